package org.torsa.jobs.numerics.search;

import java.io.Serializable;

/**
 * How good a layout is; less is better. Any layout that passes comes before any that does not.
 *
 * @param cost infinite if the layout cannot be built
 * @param violation how far it breaks the limits: 0 if it passes, NaN if they were not checked, and infinite if the check
 *     stopped at the first that it broke
 * @param secondObjective what a Pareto front trades against the cost, where there is one
 * @param evaluations how many sections were laid out to find this
 */
public record Score(double cost, double violation, double secondObjective, long evaluations)
        implements Comparable<Score>, Serializable {
    /** Worse than any layout that can be built. */
    public static final Score UNBUILDABLE = of(Double.POSITIVE_INFINITY, Double.MAX_VALUE);

    public static Score of(double cost, double violation) {
        return new Score(cost, violation, 0, 1);
    }

    /** A layout whose limits were not checked, since it costs more than one that is known to pass. */
    public static Score unchecked(double cost) {
        return of(cost, Double.NaN);
    }

    /** A layout whose check stopped at the first broken limit. */
    public static Score failed(double cost) {
        return of(cost, Double.POSITIVE_INFINITY);
    }

    public boolean passes() {
        return violation == 0;
    }

    public boolean isBuildable() {
        return Double.isFinite(cost);
    }

    boolean isComplete() {
        return Double.isFinite(violation);
    }

    /** Whether this stored score can serve a call of {@link Scorer#score} with this cost to beat, or is too incomplete. */
    boolean answers(double toBeat) {
        return isComplete() || cost > toBeat || (Double.isInfinite(violation) && toBeat < Scorer.IN_FULL);
    }

    @Override
    public int compareTo(Score other) {
        int order = Double.compare(violation, other.violation);
        return order != 0 ? order : Double.compare(cost, other.cost);
    }
}
