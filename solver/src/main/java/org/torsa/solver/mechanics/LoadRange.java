package org.torsa.solver.mechanics;

import java.util.function.DoubleUnaryOperator;
import org.torsa.solver.numerics.RootSearch;

/**
 * The multiples of M, T and V under which a section passes a check while its axial force and prestress are held. They need
 * not begin at 0: a prestressed section may need its dead load.
 *
 * @param least 0 if the held loads pass alone
 * @param greatest infinite if no multiple fails
 */
public record LoadRange(double least, double greatest) {
    /** No multiple passes. */
    public static final LoadRange EMPTY = new LoadRange(Double.POSITIVE_INFINITY, 0);

    private static final double TOLERANCE = 1e-12;
    private static final double NEGLIGIBLE = 1e-15;
    private static final double BOUNDLESS = 1e30;

    /**
     * Finds the range round the load as given, or else round no load, or else round the first of the trials that passes.
     *
     * @param ratio of the check at a multiple: at most 1 where it passes; it may step, and be infinite
     * @param trials multiples that may pass where neither 0 nor 1 does
     */
    public static LoadRange of(DoubleUnaryOperator ratio, double... trials) {
        boolean standsAlone = ratio.applyAsDouble(0) <= 1;
        double given = ratio.applyAsDouble(1);
        if (given <= 1) {
            return new LoadRange(standsAlone ? 0 : edge(ratio, 1, 0), above(ratio, 1));
        }
        if (standsAlone) {
            return new LoadRange(0, edge(ratio, 0, 1));
        }
        for (double trial : trials) {
            if (trial > 0 && trial < BOUNDLESS && ratio.applyAsDouble(trial) <= 1) {
                return trial > 1
                        ? new LoadRange(edge(ratio, trial, 1), above(ratio, trial))
                        : new LoadRange(edge(ratio, trial, 0), edge(ratio, trial, 1));
            }
        }
        return EMPTY;
    }

    private static double above(DoubleUnaryOperator ratio, double passing) {
        double last = passing;
        for (double next = 2 * passing; next < BOUNDLESS; next *= 4) {
            if (!(ratio.applyAsDouble(next) <= 1)) {
                return edge(ratio, last, next);
            }
            last = next;
        }
        return Double.POSITIVE_INFINITY;
    }

    /** The last multiple that passes, on the way to one that fails. It is never the one that fails. */
    private static double edge(DoubleUnaryOperator ratio, double passing, double failing) {
        // Rises from −1 to 1, so that an infinite ratio can be interpolated. The search takes its points ever nearer.
        double[] nearest = {passing};
        DoubleUnaryOperator excess = multiple -> {
            double value = ratio.applyAsDouble(multiple);
            if (value <= 1 && (failing > passing ? multiple > nearest[0] : multiple < nearest[0])) {
                nearest[0] = multiple;
            }
            return value <= 1 ? (value - 1) / 2 - NEGLIGIBLE : value < BOUNDLESS ? 1 - 2 / (1 + value) + NEGLIGIBLE : 1;
        };
        double low = Math.max(Math.min(passing, failing), NEGLIGIBLE * Math.max(passing, failing));
        double high = Math.max(passing, failing);
        if (excess.applyAsDouble(low) > 0 == excess.applyAsDouble(high) > 0) {
            return passing == 0 ? 0 : low;
        }
        RootSearch.between(excess, low, high, TOLERANCE, 0);
        return nearest[0];
    }

    /** At most 1 exactly when the load as given lies in the range. */
    public double utilization() {
        return Math.max(least, 1 / greatest);
    }

    /** Whether the load is nearer to being too small than too great. */
    public boolean isGovernedByLeast() {
        return least > 1 / greatest;
    }
}
