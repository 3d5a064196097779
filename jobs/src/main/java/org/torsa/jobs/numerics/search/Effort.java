package org.torsa.jobs.numerics.search;

import java.io.Serializable;

/**
 * How hard a search tries.
 *
 * @param enumerateUpTo with no more layouts than this, all are tried
 * @param population layouts on each island
 * @param generations between migrations
 * @param patience migrations with no gain, after which evolution has converged
 * @param reach how many levels up and down the local search looks
 * @param tries how many exchanges it tries before it gives up
 * @param thorough whether a wider local search and detours follow
 */
public record Effort(
        long enumerateUpTo,
        int islands,
        int population,
        int generations,
        int patience,
        int reach,
        int tries,
        boolean thorough)
        implements Serializable {
    public static final int DEFAULT_ISLANDS = 4;
    public static final int DEFAULT_POPULATION = 24;

    /** For layouts that are quickly scored. A larger space gets a wider local search. */
    public static Effort ofSection(Problem problem, int islands, int population) {
        int tries = (int) Math.max(160, Math.min(1500, problem.layouts() / 550));
        return new Effort(2000, islands, population, 3, 2, 60, tries, true);
    }

    /** For layouts whose score is itself the result of many searches. */
    public static Effort ofGirder(int islands, int population) {
        return new Effort(64, islands, Math.max(4, population / 6), 1, 2, 2, 12, false);
    }
}
