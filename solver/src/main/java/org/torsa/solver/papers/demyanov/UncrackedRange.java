package org.torsa.solver.papers.demyanov;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.torsa.solver.mechanics.LoadRange;
import org.torsa.solver.model.Load;

/**
 * The multiples of a load's M, T and V that leave a section uncracked while its axial force and prestress are held. The
 * greatest σeq is convex in the multiple, so they form one range.
 *
 * @param inner a multiple within the range; if that is empty, the one that comes nearest to leaving no crack
 */
public record UncrackedRange(LoadRange multiples, double inner) {
    private static final double TOLERANCE = 1e-9;

    /** For a load that has M, T or V. */
    public static UncrackedRange of(FirstCrack search, Load load) {
        DoubleUnaryOperator ratio =
                multiple -> 1 / search.at(load.times(multiple)).factor();
        double inner = ratio.applyAsDouble(0) <= 1
                ? 0
                : ratio.applyAsDouble(1) <= 1 ? 1 : leastStressed(ratio, search.telling(load));
        return new UncrackedRange(LoadRange.of(ratio, inner), inner);
    }

    private static double leastStressed(DoubleUnaryOperator ratio, double guess) {
        double beyond = guess;
        while (ratio.applyAsDouble(beyond) < ratio.applyAsDouble(beyond / 2)) {
            beyond *= 2;
        }
        return new BrentOptimizer(TOLERANCE, TOLERANCE * beyond)
                .optimize(
                        new MaxEval(1000),
                        new UnivariateObjectiveFunction(ratio::applyAsDouble),
                        GoalType.MINIMIZE,
                        new SearchInterval(0, beyond))
                .getPoint();
    }

    public boolean isEmpty() {
        return Double.isInfinite(multiples.least());
    }

    /** The multiple at which the cracks of a load outside the range begin. */
    public double nearestEnd() {
        return isEmpty() ? inner : multiples.least() > 1 ? multiples.least() : multiples.greatest();
    }
}
