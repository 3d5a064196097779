package org.torsa.jobs.calibrate;

import org.torsa.jobs.command.validate.LoadPart;
import org.torsa.jobs.command.validate.Specimen;

/**
 * One observation, and what the model made of it at each stage.
 *
 * @param after the same as {@code before} where nothing was fitted, or where it took no part
 * @param crossValidated its ratio under a fit that did not see it; NaN if there is none
 */
record Compared(Observation observation, Ratio before, Ratio after, double crossValidated) {
    /** The measured value, in the unit of {@link #measure}; NaN if there is none. */
    double test() {
        if (!observation.objection().isEmpty()) {
            return Double.NaN;
        }
        Specimen specimen = observation.specimen();
        double stated = observation
                .quantity()
                .deformation()
                .map(kind -> kind.unit().fromSolver(Math.abs(observation.measured())))
                .orElseGet(() -> LoadPart.leading(specimen.load()).of(specimen.load()));
        return stated / before.reference();
    }

    /** What {@link #test} is, with its unit, such as {@code torque_knm}. */
    String measure() {
        if (!observation.objection().isEmpty()) {
            return "";
        }
        LoadPart part = LoadPart.leading(observation.specimen().load());
        return observation
                .quantity()
                .deformation()
                .map(kind -> kind.output() + kind.unit().suffix())
                .orElse(part.word() + part.unit().suffix());
    }
}
