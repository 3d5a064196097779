package org.torsa.jobs.study.formulas;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * Where a formula of the load reaches 1 as M, T and V scale together. The utilization is the load ÷ that load, which is
 * the formula's own value only if it is proportional to the load.
 */
final class Ray {
    private static final double EXACT = 1e-13;
    private static final double FURTHEST = 1e15;
    private static final double FINE_STRIDE = 1.2;
    private static final double MOST_NEEDED = 1e4;

    /** A formula that comes this near to 1 where its values end has reached it. */
    private static final double REACHED = 1e-3;

    private final DoubleUnaryOperator formula;

    /** {@code formula} takes a multiple of the load, and gives NaN where it has no value. */
    Ray(DoubleUnaryOperator formula) {
        this.formula = formula;
    }

    /**
     * At most 1 exactly when {@code atLoad} is. It is 0 if no greater load fails, infinite if every lesser one does, and
     * NaN if the formula's values end before it reaches 1.
     */
    double utilization(double atLoad) {
        if (atLoad > 1 / FURTHEST && atLoad < FURTHEST && Math.abs(formula.applyAsDouble(1 / atLoad) - 1) <= EXACT) {
            return atLoad;
        }
        boolean stands = atLoad <= 1;
        double stride = stands ? 2 : 0.5;
        for (double near = 1, far = stride; far > 1 / FURTHEST && far < FURTHEST; near = far, far *= stride) {
            if ((formula.applyAsDouble(far) <= 1) != stands) {
                double utilization = 1 / crossing(Math.min(near, far), Math.max(near, far));
                return stands ? Math.min(1, utilization) : Math.max(Math.nextUp(1.0), utilization);
            }
        }
        return stands ? 0 : Double.isNaN(atLoad) ? Double.NaN : Double.POSITIVE_INFINITY;
    }

    /** For a load that fails, as every lesser one does: the least multiple that stands; infinite if none is found. */
    double leastThatStands() {
        for (double near = 1, far = FINE_STRIDE; far < MOST_NEEDED; near = far, far *= FINE_STRIDE) {
            if (formula.applyAsDouble(far) <= 1) {
                double needed = crossing(near, far);
                return Double.isNaN(needed) ? far : Math.max(Math.nextUp(1.0), needed);
            }
        }
        return Double.POSITIVE_INFINITY;
    }

    /** The least utilization that the held loads allow a load that stands: their own, or the share of it that they need. */
    double ofHeldLoads(boolean hasAxialForce) {
        double unloaded = formula.applyAsDouble(0);
        if (unloaded > 1) {
            double needed = crossing(0, 1);
            return Double.isNaN(needed) ? 0 : Math.min(1, needed);
        }
        return hasAxialForce && unloaded > 0 ? unloaded : 0;
    }

    /** Between a multiple that stands and one that does not. */
    private double crossing(double low, double high) {
        double root = new BrentSolver(1e-15, 1e-30, 0)
                .solve(1000, factor -> excess(formula.applyAsDouble(factor)), low, high);
        boolean endsThere = Double.isNaN(formula.applyAsDouble(root * (1 + 1e-12)));
        return endsThere && !(formula.applyAsDouble(root * (1 - 1e-12)) > 1 - REACHED) ? Double.NaN : root;
    }

    private static double excess(double value) {
        return value < 10 ? Math.max(-10, value - 1) : 9;
    }
}
