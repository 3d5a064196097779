package org.torsa.jobs.calibrate;

import java.util.Optional;
import org.torsa.jobs.command.validate.Deformation;
import org.torsa.jobs.io.input.Names;
import org.torsa.solver.model.Model;

/** What a model is compared in. */
enum Quantity {
    STRENGTH,
    TWIST,
    CURVATURE;

    String word() {
        return Names.word(this);
    }

    Optional<Deformation> deformation() {
        return this == STRENGTH ? Optional.empty() : Optional.of(Deformation.valueOf(name()));
    }

    boolean isGivenBy(Model model) {
        return model.output(deformation().map(Deformation::output).orElse("utilization"))
                .isPresent();
    }
}
