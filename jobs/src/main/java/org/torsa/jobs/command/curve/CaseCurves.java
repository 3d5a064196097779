package org.torsa.jobs.command.curve;

import java.util.ArrayList;
import java.util.List;
import org.torsa.jobs.io.input.Names;
import org.torsa.jobs.study.cases.Case;
import org.torsa.jobs.study.cases.Quantity;
import org.torsa.solver.model.Basis;
import org.torsa.solver.model.Curve;
import org.torsa.solver.model.Load;
import org.torsa.solver.model.Model;
import org.torsa.solver.model.Status;

/**
 * All that the chosen models say of one case.
 *
 * @param name what tells the case from others; may be empty
 * @param paths for each plot and model, also where the model has no curve
 * @param diagrams for each model that has a resistance
 */
record CaseCurves(
        long caseId, String name, Load load, Basis basis, List<Path> paths, List<InteractionDiagram> diagrams) {
    /** One model's way from no load to failure. */
    record Path(Plot plot, Model model, Load ray, Curve curve) {}

    static CaseCurves of(long caseId, String name, Case built, Load load, List<Model> models) {
        List<Path> paths = new ArrayList<>();
        List<InteractionDiagram> diagrams = new ArrayList<>();
        for (Model model : models) {
            for (Plot plot : Plot.values()) {
                Load ray = plot.ray(load);
                paths.add(new Path(plot, model, ray, model.curve(built.section(), built.settings(), ray)));
            }
            if (Quantity.UTILIZATION.isGivenBy(model)) {
                diagrams.add(InteractionDiagram.of(model, built.section(), built.settings(), load.shear()));
            }
        }
        return new CaseCurves(caseId, name, load, built.settings().basis(), paths, diagrams);
    }

    /** Whether no chosen model even tries. */
    boolean isBeyondTheModels() {
        return diagrams.isEmpty()
                && paths.stream().allMatch(path -> path.curve().status() == Status.NOT_APPLICABLE);
    }

    /** The paths that have points. */
    List<Path> drawn(Plot plot) {
        return paths.stream()
                .filter(path -> path.plot() == plot && !path.curve().points().isEmpty())
                .toList();
    }

    /** The diagrams that have points. */
    List<InteractionDiagram> drawnDiagrams() {
        return diagrams.stream().filter(diagram -> !diagram.arcs().isEmpty()).toList();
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
    List<String> gaps() {
        return diagrams.stream()
                .flatMap(diagram -> diagram.gaps().stream()
                        .limit(1)
                        .map(gap -> diagram.model()
                                + (diagram.arcs().isEmpty() ? " has no diagram: " : "'s diagram is incomplete: ")
                                + gap))
                .toList();
    }
}
