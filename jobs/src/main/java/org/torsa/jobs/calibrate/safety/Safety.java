package org.torsa.jobs.calibrate.safety;

import java.io.Serializable;
import java.util.List;

/**
 * How safe one situation is with one set of partial factors. What was not computed is NaN or empty.
 *
 * @param status {@code ok}, {@code invalid}, {@code no_resistance}, {@code not_converged} or the model's own
 * @param resistance the design resistance, in multiples of the case's load
 * @param reserve the median resistance as built ÷ the design resistance, with no model error
 * @param indexPerLog how fast the index falls with the logarithm of the design resistance
 * @param sensitivities by the variables' positions
 * @param failureMode what governs at the nearest design point
 * @param errorMode the mode whose model error gives the index
 */
record Safety(
        String status,
        String reason,
        double resistance,
        String designMode,
        double reserve,
        double index,
        double indexPerLog,
        List<Double> sensitivities,
        String failureMode,
        String errorMode,
        int designPoints,
        double sampledIndex,
        double samplingError)
        implements Serializable {
    static final String OK = "ok";

    /** Beyond three standard errors, FORM and sampling may differ by this before the user is told. */
    private static final double AGREEMENT = 0.1;

    static Safety failed(String status, String reason) {
        return failed(status, reason, Double.NaN, "");
    }

    static Safety failed(String status, String reason, double resistance, String designMode) {
        return new Safety(
                status,
                reason,
                resistance,
                designMode,
                Double.NaN,
                Double.NaN,
                Double.NaN,
                List.of(),
                "",
                "",
                0,
                Double.NaN,
                Double.NaN);
    }

    /** Along the tangent, at another design resistance. */
    Safety movedTo(double other) {
        double moved = index - indexPerLog * StrictMath.log(other / resistance);
        return new Safety(
                status,
                reason,
                other,
                "",
                Double.NaN,
                moved,
                indexPerLog,
                sensitivities,
                "",
                "",
                0,
                Double.NaN,
                Double.NaN);
    }

    boolean isOk() {
        return status.equals(OK);
    }

    double sensitivity(Variable variable) {
        return isOk() ? sensitivities.get(variable.position()) : Double.NaN;
    }

    boolean samplingDisagrees() {
        return Math.abs(index - sampledIndex) > AGREEMENT + 3 * samplingError;
    }
}
