package org.torsa.jobs.command.curve;

import static org.torsa.jobs.io.input.Names.word;

import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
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
    }

    private record Boundary(CaseCurves of, InteractionDiagram diagram, int arc, Limit limit) {}

    private CurveTables() {}

    static String csv(List<CaseCurves> cases, Plot plot) throws IOException {
        Listing<State> listing = new Listing<State>()
                .whole("case_id", state -> state.of().caseId())
                .text("model", state -> state.path().model().name());
        withDeformations(withLoads(listing, State::load))
                .text(
                        "event",
                        state -> state.point().event() == CurvePoint.Event.NONE
                                ? ""
                                : word(state.point().event()))
                .text("status", state -> word(state.path().curve().status()));
        return csv(
                listing, cases.stream().flatMap(of -> states(of, plot).stream()).toList());
    }

    static String interactionCsv(List<CaseCurves> cases) throws IOException {
        Listing<Boundary> listing = new Listing<Boundary>()
                .whole("case_id", point -> point.of().caseId())
                .text("model", point -> point.diagram().model().name());
        withLoads(listing, point -> point.limit().load())
                .text("mode", point -> point.limit().mode().orElse(""))
                .text("basis", point -> word(point.of().basis()))
                .whole("arc", Boundary::arc);
        return csv(
                listing, cases.stream().flatMap(of -> boundaries(of).stream()).toList());
    }

    /** Cracking, yield and failure on each ray, and where each diagram meets the axes. */
    static void printLandmarks(CaseCurves of, Writer out) throws IOException {
        boolean oneRay = Plot.TORQUE_TWIST.follows(of.load()) && Plot.MOMENT_CURVATURE.follows(of.load());
        List<State> landmarks = (oneRay ? List.of(Plot.TORQUE_TWIST) : List.of(Plot.values()))
                .stream()
                        .flatMap(plot -> states(of, plot).stream())
                        .filter(state -> state.point().event() != CurvePoint.Event.NONE)
                        .toList();
        if (!landmarks.isEmpty()) {
            out.write("Landmarks, with no safety factors\n");
            Listing<State> listing = new Listing<State>()
                    .text("model", state -> state.path().model().name())
                    .text("event", state -> word(state.point().event()));
            withDeformations(withLoads(listing, State::load)).print(landmarks, Format.TABLE, out);
        }
        if (!of.drawnDiagrams().isEmpty()) {
            out.write((landmarks.isEmpty() ? "" : "\n") + "Resistances on the " + word(of.basis()) + " basis"
                    + (of.load().shear() == 0 ? "" : ", beside the case's shear") + "\n");
            new Listing<InteractionDiagram>()
                    .text("model", diagram -> diagram.model().name())
                    .number("sagging_end_knm", diagram -> part(diagram.sagging(), Load::moment))
                    .number("hogging_end_knm", diagram -> part(diagram.hogging(), Load::moment))
                    .number("torque_at_no_moment_knm", diagram -> part(diagram.torsion(), Load::torque))
                    .print(of.drawnDiagrams(), Format.TABLE, out);
        }
    }

    private static double part(Optional<Limit> limit, ToDoubleFunction<Load> part) {
        return limit.map(found -> Unit.KNM.fromSolver(part.applyAsDouble(found.load())))
                .orElse(Double.NaN);
    }

    private static List<State> states(CaseCurves of, Plot plot) {
        return of.drawn(plot).stream()
                .flatMap(path -> path.curve().points().stream().map(point -> new State(of, path, point)))
                .toList();
    }

    private static List<Boundary> boundaries(CaseCurves of) {
        List<Boundary> boundaries = new ArrayList<>();
        for (InteractionDiagram diagram : of.diagrams()) {
            for (int arc = 0; arc < diagram.arcs().size(); arc++) {
                for (Limit limit : diagram.arcs().get(arc)) {
                    boundaries.add(new Boundary(of, diagram, arc, limit));
                }
            }
        }
        return boundaries;
    }

    private static <T> Listing<T> withLoads(Listing<T> listing, Function<T, Load> load) {
        return listing.number(
                        "moment_knm",
                        item -> Unit.KNM.fromSolver(load.apply(item).moment()))
                .number(
                        "torque_knm",
                        item -> Unit.KNM.fromSolver(load.apply(item).torque()))
                .number("shear_kn", item -> Unit.KN.fromSolver(load.apply(item).shear()));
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
