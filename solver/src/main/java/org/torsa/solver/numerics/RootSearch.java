package org.torsa.solver.numerics;

import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * Finds where a function of one variable crosses zero.
 *
 * <p>The static methods need a bracket. An instance needs only a guess, and serves a rising function whose search is
 * nested in others and repeated when it has hardly changed. It takes secant steps from the slope that it last saw,
 * guarded by a bracket once there is one. That takes two or three evaluations, where the solvers of Commons Math spend
 * three before their first step.
 */
public final class RootSearch {
    /** Brent's method takes about ten; this is its worst case, the square of what halving takes. */
    private static final int MOST_EVALUATIONS = 10_000;

    private static final int MOST_STEPS = 200;

    private final double tolerance;
    private final double firstReach;
    private double slope;

    /**
     * Sets up a search.
     *
     * @param tolerance on the function's value
     * @param slope a guess at its slope
     * @param firstReach the longest first step; later ones may double
     */
    public RootSearch(double tolerance, double slope, double firstReach) {
        this.tolerance = tolerance;
        this.slope = slope;
        this.firstReach = firstReach;
    }

    /**
     * The root between two points at which the function has opposite signs, by Brent's method.
     *
     * @param tolerance as a share of the root
     * @param residual a value of the function that counts as zero
     */
    public static double between(
            DoubleUnaryOperator function, double low, double high, double tolerance, double residual) {
        return new BrentSolver(tolerance, 0, residual).solve(MOST_EVALUATIONS, function::applyAsDouble, low, high);
    }

    /** A point just before a change of state, which has no value to interpolate and is found by halving. */
    public static double lastBefore(DoublePredicate hasChanged, double before, double after, double tolerance) {
        while (after - before > tolerance * after) {
            double middle = (before + after) / 2;
            if (hasChanged.test(middle)) {
                after = middle;
            } else {
                before = middle;
            }
        }
        return before;
    }

    /** The slope near the last root. */
    public double slope() {
        return slope;
    }

    /** The root, or the end of the range beyond which it lies. The last evaluation is at the point returned. */
    public double find(DoubleUnaryOperator function, double guess, double least, double greatest) {
        double below = Double.NEGATIVE_INFINITY;
        double above = Double.POSITIVE_INFINITY;
        double x = Math.max(least, Math.min(greatest, guess));
        double reach = firstReach;
        double lastValue = 0;
        double lastStep = 0;
        double stepBefore = Double.POSITIVE_INFINITY;
        for (int count = 0; count < MOST_STEPS; count++) {
            double value = function.applyAsDouble(x);
            if (Double.isNaN(value)) {
                break;
            }
            if (Math.abs(value) <= tolerance || x == (value < 0 ? greatest : least)) {
                return x;
            }
            if (value < 0) {
                below = x;
            } else {
                above = x;
            }
            if (above - below <= tolerance * 1e-3 * (1 + Math.abs(x))) {
                return x;
            }
            double secant = count == 0 ? slope : (value - lastValue) / lastStep;
            if (secant > 0 && secant < Double.POSITIVE_INFINITY) {
                slope = secant;
            }
            double step = -value / slope;
            if (Double.isInfinite(above - below)) {
                // Yielding steel makes level stretches, which only growing steps get across.
                boolean stalled = count > 1 && Math.abs(value) > Math.abs(lastValue) / 2;
                double length = Math.max(Math.abs(step), stalled || secant <= 0 ? 2 * Math.abs(lastStep) : 0);
                step = Math.copySign(Math.min(length, reach), step);
                reach *= 2;
            } else if (!(x + step > below && x + step < above) || Math.abs(step) > Math.abs(stepBefore) / 2) {
                step = (below + above) / 2 - x;
            }
            double next = Math.max(least, Math.min(greatest, x + step));
            if (next == x) {
                return x;
            }
            stepBefore = count == 0 ? Double.POSITIVE_INFINITY : lastStep;
            lastStep = next - x;
            lastValue = value;
            x = next;
        }
        throw new NotConverged("a search for equilibrium did not settle");
    }
}
