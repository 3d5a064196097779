package org.torsa.jobs.command.curve;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.torsa.jobs.io.input.Names;
import org.torsa.jobs.study.cases.Case;
import org.torsa.jobs.study.cases.Fields;
import org.torsa.jobs.study.cases.Quantity;
import org.torsa.solver.model.Basis;
import org.torsa.solver.model.Curve;
import org.torsa.solver.model.CurvePoint;
import org.torsa.solver.model.Load;
import org.torsa.solver.model.Model;
import org.torsa.solver.model.Status;

/**
 * All that the chosen models say of one case.
 *
 * @param name what tells the case from others; may be empty
 * @param paths for each plot and model, also where the model has no curve
 * @param diagrams for each model that has a resistance; in N and M only if the case states an axial force or has tendons
 */
record CaseCurves(
        long caseId,
        String name,
        Load load,
        Case built,
        List<Path> paths,
        Map<Plane, List<InteractionDiagram>> diagrams) {
    /** One model's way from no load to failure. */
    record Path(Plot plot, Model model, Load ray, Curve curve) {
        /** In 1/mm: what an axial force leaves in a symmetric section. */
        private static final double ROUND_OFF = 1e-12;

        /** What happens at a point, or nothing. Where the held loads alone bend the section, the curve starts at its camber. */
        String event(CurvePoint point) {
            if (point.event() != CurvePoint.Event.NONE) {
                return Names.word(point.event());
            }
            return point.loadFactor() == 0 && Math.abs(point.curvature()) > ROUND_OFF ? "camber" : "";
        }
    }

    static CaseCurves of(long caseId, String name, Case built, Load load, List<Model> models) {
        List<Path> paths = new ArrayList<>();

        for (Model model : models) {
            for (Plot plot : Plot.values()) {
                Load ray = plot.ray(load);
                paths.add(new Path(plot, model, ray, model.curve(built.section(), built.settings(), ray)));
            }
        }
        boolean holdsLoads =
                built.filledIn().has(Fields.AXIAL) || !built.section().tendons().isEmpty();
        Map<Plane, List<InteractionDiagram>> diagrams = new EnumMap<>(Plane.class);
        for (Plane plane : holdsLoads ? List.of(Plane.values()) : List.of(Plane.TORQUE_MOMENT)) {
            diagrams.put(
                    plane,
                    models.stream()
                            .filter(Quantity.UTILIZATION::isGivenBy)
                            .map(model -> plane.diagram(model, built.section(), built.settings(), load))
                            .toList());
        }
        return new CaseCurves(caseId, name, load, built, paths, diagrams);
    }

    Basis basis() {
        return built.settings().basis();
    }

    boolean hasTendons() {
        return !built.section().tendons().isEmpty();
    }

    boolean has(Plane plane) {
        return diagrams.containsKey(plane);
    }

    List<InteractionDiagram> diagrams(Plane plane) {
        return diagrams.getOrDefault(plane, List.of());
    }

    /** Whether no chosen model even tries. */
    boolean isBeyondTheModels() {
        return diagrams(Plane.TORQUE_MOMENT).isEmpty()
                && paths.stream().allMatch(path -> path.curve().status() == Status.NOT_APPLICABLE);
    }

    /** The paths that have points. */
    List<Path> drawn(Plot plot) {
        return paths.stream()
                .filter(path -> path.plot() == plot && !path.curve().points().isEmpty())
                .toList();
    }

    /** The diagrams that have points. */
    List<InteractionDiagram> drawn(Plane plane) {
        return diagrams(plane).stream()
                .filter(diagram -> !diagram.arcs().isEmpty())
                .toList();
    }

    /** What the models say of these curves: why one is missing or cut short, or a caution. */
    static List<String> notes(List<Path> of) {
        return of.stream()
                .filter(path -> !path.curve().note().isEmpty())
                .map(path -> {
                    Status status = path.curve().status();
                    String ending = status == Status.OK || status == Status.NOT_APPLICABLE
                            ? ""
                            : " (" + Names.word(status) + ")";
                    String note = path.curve().note();
                    return (note.startsWith(path.model() + " ") ? "" : path.model() + ": ") + note + ending;
                })
                .distinct()
                .toList();
    }

    /** Why diagrams are missing or broken. */
    List<String> gaps(Plane plane) {
        return diagrams(plane).stream()
                .flatMap(diagram -> diagram.gaps().stream()
                        .limit(1)
                        .map(gap -> diagram.model()
                                + (diagram.arcs().isEmpty()
                                        ? " has no " + plane.noun + ": "
                                        : "'s " + plane.noun + " is incomplete: ")
                                + gap))
                .toList();
    }
}
