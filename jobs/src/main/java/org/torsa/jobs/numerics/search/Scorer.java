package org.torsa.jobs.numerics.search;

/** Scores layouts. The same question always has the same answer. */
@FunctionalInterface
public interface Scorer {
    /** The cost to beat that asks for the whole score. */
    double IN_FULL = Double.POSITIVE_INFINITY;

    /** The score; or, once it is plain that the layout cannot pass at {@code toBeat} or less, just its cost. */
    Score score(int[] levels, double toBeat);
}
