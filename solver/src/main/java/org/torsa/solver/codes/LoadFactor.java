package org.torsa.solver.codes;

import java.util.function.DoubleUnaryOperator;
import org.torsa.solver.numerics.RootSearch;

/** The resistance by a check whose capacity depends on the load. */
public final class LoadFactor {
    /** A resistance this far below the bound is none at all. */
    private static final double NEGLIGIBLE = 1e-12;

    private LoadFactor() {}

    /**
     * The greatest multiple of the load, up to a bound, that passes a check; 0 if none does.
     *
     * @param utilization of the check at a multiple: continuous, finite, and never falling
     */
    public static double greatest(DoubleUnaryOperator utilization, double bound) {
        if (bound == 0 || utilization.applyAsDouble(bound) <= Check.TIE) {
            return bound;
        }
        // Searched as a share of the bound, so that the size of the load does not change the accuracy.
        DoubleUnaryOperator excess = share -> utilization.applyAsDouble(share * bound) - 1;
        if (excess.applyAsDouble(NEGLIGIBLE) > 0) {
            return 0;
        }
        return bound * RootSearch.between(excess, NEGLIGIBLE, 1, 1e-13, 0);
    }
}
