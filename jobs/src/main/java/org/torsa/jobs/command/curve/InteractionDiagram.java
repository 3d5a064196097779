package org.torsa.jobs.command.curve;

import java.util.List;
import java.util.Optional;
import org.torsa.solver.model.Load;
import org.torsa.solver.model.Model;

/**
 * The loads at which a model's utilization is 1, in one {@link Plane} of two loads while the others stay as they are.
 *
 * @param arcs in order round the edge; several where the model leaves gaps
 * @param gaps why it does so
 * @param cautions what the model remarks of any of its points
 * @param landmarks the same for every diagram of a plane that has arcs
 */
record InteractionDiagram(
        Model model, List<List<Limit>> arcs, List<String> gaps, List<String> cautions, List<Landmark> landmarks) {
    /** A load that exhausts the section, with what governs there. */
    record Limit(Load load, Optional<String> mode) {}

    /** A figure of a diagram, in the unit that its column names; NaN where the model gives none. */
    record Landmark(String column, double value) {}
}
