package org.torsa.solver.codes;

import org.jspecify.annotations.Nullable;
import org.torsa.solver.model.Trace;
import org.torsa.solver.spi.ResultBuilder;

/** A code's rules for one section with its tension face at the bottom. No action is negative. Thread-safe. */
public interface Assessment {
    /** The governing check of a load that is not zero. Its utilization is in proportion to the load. */
    Check strength(double moment, double torque, double shear, Trace trace);

    /** Where the code states the check that governs. */
    String clause(Check check, boolean withTorque);

    /** The detailing rules that apply under a load. */
    Detailing detailing(double moment, double torque, double shear, Trace trace);

    /** Sets the outputs that only this code has, and returns a caution about them, if any. */
    default @Nullable String addOutputs(ResultBuilder result, double moment, double torque, Trace trace) {
        return null;
    }

    /** A caution about the way in which a check was made, if any. */
    default @Nullable String caution(Check check, double moment, double torque, double shear) {
        return null;
    }
}
