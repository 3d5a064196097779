package org.torsa.jobs.command.curve;

import static org.torsa.jobs.io.input.Names.word;

import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.torsa.jobs.command.curve.CaseCurves.Path;
import org.torsa.jobs.command.curve.InteractionDiagram.Limit;
import org.torsa.jobs.io.print.Format;
import org.torsa.jobs.io.print.Listing;
import org.torsa.solver.model.CurvePoint;
import org.torsa.solver.model.Load;
import org.torsa.solver.model.Unit;

/** The points of the curves as CSV, and their landmarks for a reader. */
final class CurveTables {
    private record State(CaseCurves of, Path path, CurvePoint point) {
        Load load() {
            return path.ray().times(point.loadFactor());
        }

        String event() {
            return path.event(point);
        }
    }

    private record Boundary(CaseCurves of, InteractionDiagram diagram, int arc, Limit limit) {}

    private CurveTables() {}

    static String csv(List<CaseCurves> cases, Plot plot) throws IOException {
        Listing<State> listing = new Listing<State>()
                .whole("case_id", state -> state.of().caseId())
                .text("model", state -> state.path().model().name());
        withDeformations(withLoads(listing, State::load, cases))
                .text("event", State::event)
                .text("status", state -> word(state.path().curve().status()));
        return csv(
                listing, cases.stream().flatMap(of -> states(of, plot).stream()).toList());
    }

    static String csv(List<CaseCurves> cases, Plane plane) throws IOException {
        Listing<Boundary> listing = new Listing<Boundary>()
                .whole("case_id", point -> point.of().caseId())
                .text("model", point -> point.diagram().model().name());
        withLoads(listing, point -> point.limit().load(), cases)
                .text("mode", point -> point.limit().mode().orElse(""))
                .text("basis", point -> word(point.of().basis()))
                .whole("arc", Boundary::arc);
        return csv(
                listing,
                cases.stream().flatMap(of -> boundaries(of, plane).stream()).toList());
    }

    /** Camber, cracking, yield and failure on each ray, and the ends of each diagram. */
    static void printLandmarks(CaseCurves of, Writer out) throws IOException {
        boolean oneRay = Plot.TORQUE_TWIST.follows(of.load()) && Plot.MOMENT_CURVATURE.follows(of.load());
        List<State> landmarks = (oneRay ? List.of(Plot.TORQUE_TWIST) : List.of(Plot.values()))
                .stream()
                        .flatMap(plot -> states(of, plot).stream())
                        .filter(state -> !state.event().isEmpty())
                        .toList();
        if (!landmarks.isEmpty()) {
            out.write("Landmarks, with no safety factors\n");
            Listing<State> listing = new Listing<State>()
                    .text("model", state -> state.path().model().name())
                    .text("event", State::event);
            withDeformations(withLoads(listing, State::load, List.of(of))).print(landmarks, Format.TABLE, out);
        }
        String gap = landmarks.isEmpty() ? "" : "\n";
        for (Plane plane : Plane.values()) {
            if (!of.drawn(plane).isEmpty()) {
                out.write(gap + heading(of, plane) + "\n");
                printLandmarks(of.drawn(plane), out);
                gap = "\n";
            }
        }
    }

    private static String heading(CaseCurves of, Plane plane) {
        Load load = plane.held(of.load());
        List<String> held = Stream.of(
                        load.torque() == 0 ? "" : "torque",
                        load.shear() == 0 ? "" : "shear",
                        load.axial() == 0 ? "" : "axial force",
                        of.hasTendons() ? "prestress" : "")
                .filter(part -> !part.isEmpty())
                .toList();
        return (plane == Plane.TORQUE_MOMENT ? "Resistances" : "Ends of the N–M diagram") + " on the "
                + word(of.basis()) + " basis"
                + (held.isEmpty()
                        ? ""
                        : ", beside the case's " + String.join(", ", held).replaceFirst(", ([^,]*)$", " and $1"));
    }

    private static void printLandmarks(List<InteractionDiagram> diagrams, Writer out) throws IOException {
        Listing<InteractionDiagram> listing = new Listing<InteractionDiagram>()
                .text("model", diagram -> diagram.model().name());
        List<InteractionDiagram.Landmark> first = diagrams.get(0).landmarks();
        IntStream.range(0, first.size())
                .forEach(i -> listing.number(
                        first.get(i).column(),
                        diagram -> diagram.landmarks().get(i).value()));
        listing.print(diagrams, Format.TABLE, out);
    }

    private static List<State> states(CaseCurves of, Plot plot) {
        return of.drawn(plot).stream()
                .flatMap(path -> path.curve().points().stream().map(point -> new State(of, path, point)))
                .toList();
    }

    private static List<Boundary> boundaries(CaseCurves of, Plane plane) {
        List<Boundary> boundaries = new ArrayList<>();
        for (InteractionDiagram diagram : of.diagrams(plane)) {
            for (int arc = 0; arc < diagram.arcs().size(); arc++) {
                for (Limit limit : diagram.arcs().get(arc)) {
                    boundaries.add(new Boundary(of, diagram, arc, limit));
                }
            }
        }
        return boundaries;
    }

    /** The axial force has a column only beside a case that has an N–M diagram. */
    private static <T> Listing<T> withLoads(Listing<T> listing, Function<T, Load> load, List<CaseCurves> cases) {
        listing.number(
                        "moment_knm",
                        item -> Unit.KNM.fromSolver(load.apply(item).moment()))
                .number(
                        "torque_knm",
                        item -> Unit.KNM.fromSolver(load.apply(item).torque()))
                .number("shear_kn", item -> Unit.KN.fromSolver(load.apply(item).shear()));
        return cases.stream().anyMatch(of -> of.has(Plane.AXIAL_MOMENT))
                ? listing.number(
                        "axial_kn", item -> Unit.KN.fromSolver(load.apply(item).axial()))
                : listing;
    }

    private static Listing<State> withDeformations(Listing<State> listing) {
        return listing.number(
                        "twist_rad_per_m",
                        state -> Unit.RAD_PER_M.fromSolver(state.point().twist()))
                .number(
                        "curvature_per_m",
                        state -> Unit.PER_M.fromSolver(state.point().curvature()));
    }

    private static <T> String csv(Listing<T> listing, List<T> items) throws IOException {
        StringWriter text = new StringWriter();
        listing.print(items, Format.CSV, text);
        return text.toString();
    }
}
