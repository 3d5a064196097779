package org.torsa.jobs.calibrate;

import java.util.Optional;
import org.torsa.jobs.command.validate.Deformation;
import org.torsa.jobs.io.input.Names;
import org.torsa.jobs.study.cases.Quantity;
import org.torsa.solver.model.Model;

/** What a model is compared in. */
enum Measure {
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
        return deformation()
                .map(Deformation::quantity)
                .orElse(Quantity.UTILIZATION)
                .isGivenBy(model);
    }
}
