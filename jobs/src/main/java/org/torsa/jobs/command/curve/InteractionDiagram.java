package org.torsa.jobs.command.curve;

import java.util.List;
import java.util.Optional;
import org.torsa.solver.model.Load;
import org.torsa.solver.model.Model;
import org.torsa.solver.model.Settings;
import org.torsa.solver.section.Section;

/**
 * The moments and torques at which a model's utilization is 1 while the shear force stays as it is.
 *
 * @param arcs from pure sagging over pure torsion to pure hogging; several where the model leaves gaps
 * @param gaps why it does so
 * @param cautions what the model remarks of any of its points
 * @param sagging the sagging end of the diagram; like the next two, absent where the model gives none
 * @param torsion its point with no moment
 * @param hogging its hogging end
 */
record InteractionDiagram(
        Model model,
        List<List<Limit>> arcs,
        List<String> gaps,
        List<String> cautions,
        Optional<Limit> sagging,
        Optional<Limit> torsion,
        Optional<Limit> hogging) {
    /** A load that exhausts the section, with what governs there. */
    record Limit(Load load, Optional<String> mode) {}

    /** The diagram of a model that has a utilization. */
    static InteractionDiagram of(Model model, Section section, Settings settings, double shear) {
        return new Tracer(model, section, settings, shear).trace();
    }
}
