package org.torsa.jobs.numerics.search;

import java.util.List;

/**
 * The end of a search.
 *
 * @param history the best so far after each round
 * @param front the layouts of a trade-off, cheapest first; empty if none was asked for
 */
public record Found(Candidate best, List<Round> history, Stop stop, List<Candidate> front) {
    /** What a round of the search did. */
    public enum Phase {
        ENUMERATION,
        EVOLUTION,
        LOCAL_SEARCH,
        TRADE_OFF
    }

    /** Why the search ended. */
    public enum Stop {
        ENUMERATED,
        CONVERGED,
        GENERATION_LIMIT
    }

    /** The state after a round; generations and evaluations are counted from the start. */
    public record Round(Phase phase, int generation, long evaluations, Score best) {}

    public long evaluations() {
        return history.get(history.size() - 1).evaluations();
    }
}
