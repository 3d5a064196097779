package org.torsa.jobs.numerics.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Improves a layout by changing one variable at a time, and then by exchanges. An exchange changes a few variables, and
 * lowers one more, the <em>balancer</em>, until the whole costs less than the best layout so far.
 *
 * <p>Exchanges are tried nearest first. Their distance is the product of (1 + levels moved) over the variables, so that
 * long moves of two variables are tried as early as short moves of many.
 */
public final class LocalSearch {
    private static final int NO_BALANCER = -1;
    private static final double ANY = Double.POSITIVE_INFINITY;
    private static final double WEIGH_ONLY = Double.NEGATIVE_INFINITY;
    private static final int DISTANCE_PER_REACH = 4;
    private static final int REACH_OF_A_DETOUR = 8;

    /** Later rounds skip the levels that alone break a limit by more than this, so that the same tries reach further. */
    private static final List<Double> TOLERANCES = List.of(0.3, 0.1);

    /** Costs that differ by less are the same sum, rounded in another order. */
    private static final double ROUNDING = 1e-12;

    private final int[] variables;
    private final Scorer scorer;
    private final int reach;
    private final int tries;
    private Candidate best;

    private LocalSearch(int[] variables, Scorer scorer, int reach, int tries, int[] start) {
        this.variables = variables;
        this.scorer = scorer;
        this.reach = reach;
        this.tries = tries;
        this.best = new Candidate(start, scorer.score(start, Scorer.IN_FULL));
    }

    /** The best layout reached from a start, which need not pass. See {@link Effort} for the two numbers. */
    public static Candidate from(int[] start, int[] variables, Scorer scorer, int reach, int tries) {
        return new LocalSearch(variables, scorer, reach, tries, start).descend(List.of());
    }

    /** As {@link #from}, with further exchanges that need the whole score of every neighbour. */
    static Candidate thoroughlyFrom(int[] start, int[] variables, Scorer scorer, int reach, int tries) {
        return new LocalSearch(variables, scorer, reach, tries, start).descend(TOLERANCES);
    }

    /**
     * Holds one variable on a higher level while the others settle, and then lets it go. This finds an optimum of another
     * kind, such as one in which side bars do the work of both chords.
     */
    static Candidate detour(int[] start, int variable, int rise, int[] variables, Scorer scorer, int tries) {
        int held = Math.min(variables[variable] - 1, start[variable] + rise);
        Scorer holding = (levels, toBeat) -> scorer.score(with(levels, variable, held), toBeat);
        Candidate settled = thoroughlyFrom(
                with(start, variable, 0), with(variables, variable, 1), holding, REACH_OF_A_DETOUR, tries);
        return from(with(settled.levels(), variable, held), variables, scorer, REACH_OF_A_DETOUR, tries);
    }

    private static int[] with(int[] numbers, int position, int number) {
        int[] changed = numbers.clone();
        changed[position] = number;
        return changed;
    }

    private Candidate descend(List<Double> tolerances) {
        boolean gained = true;
        while (gained) {
            gained = moveAlongEachVariable()
                    || new Exchanges(ANY).findGain()
                    || (best.score().passes()
                            && tolerances.stream().anyMatch(tolerance -> new Exchanges(tolerance).findGain()));
        }
        return best;
    }

    private boolean moveAlongEachVariable() {
        boolean gained = false;
        for (int variable = 0; variable < variables.length; variable++) {
            int[] levels = best.levels();
            int centre = levels[variable];
            for (int level = lowest(centre); level <= highest(variable, centre); level++) {
                levels[variable] = level;
                gained |= offer(levels);
            }
        }
        return gained;
    }

    private boolean offer(int[] levels) {
        Score score = scorer.score(levels, best.score().passes() ? best.score().cost() : Scorer.IN_FULL);
        Candidate candidate = new Candidate(levels, score);
        if (candidate.compareTo(best) >= 0) {
            return false;
        }
        best = candidate;
        return true;
    }

    private int lowest(int centre) {
        return Math.max(0, centre - reach);
    }

    private int highest(int variable, int centre) {
        return Math.min(variables[variable] - 1, centre + reach);
    }

    /** A level, and what moving to it alone adds to the cost. */
    private record Move(int level, double extra) {}

    /** The exchanges near the best layout. While that breaks a limit, cost does not matter and there is no balancer. */
    private final class Exchanges {
        private final int[] centre = best.levels();
        private final int[] levels = best.levels();
        private final boolean balancing = best.score().passes();
        private final List<List<Move>> moves = new ArrayList<>();
        private final List<List<Move>> costliestFirst = new ArrayList<>();
        private final int[] standing = new int[variables.length];
        private int tried;

        /** Keeps the levels that, with no other variable changed, break the limits by no more than this. */
        Exchanges(double tolerance) {
            double cost = best.score().cost();
            for (int variable = 0; variable < variables.length; variable++) {
                List<Move> kept = new ArrayList<>();
                int[] moved = centre.clone();
                for (int level = lowest(centre[variable]); level <= highest(variable, centre[variable]); level++) {
                    moved[variable] = level;
                    standing[variable] = level == centre[variable] ? kept.size() : standing[variable];
                    Score score = scorer.score(moved, tolerance == ANY ? WEIGH_ONLY : Scorer.IN_FULL);
                    if (tolerance == ANY || score.violation() <= tolerance) {
                        kept.add(new Move(level, score.cost() - cost));
                    }
                }
                moves.add(kept);
                costliestFirst.add(kept.stream()
                        .sorted(Comparator.comparingDouble(Move::extra).reversed())
                        .toList());
            }
        }

        boolean findGain() {
            for (int distance = 2; distance <= DISTANCE_PER_REACH * (reach + 1) && tried < tries; distance++) {
                for (int balancer = balancing ? 0 : NO_BALANCER;
                        balancer < (balancing ? variables.length : 0);
                        balancer++) {
                    if (visit(0, distance, balancer, 0)) {
                        return true;
                    }
                }
            }
            return false;
        }

        /** Tries every way to split a distance into factors, one for each variable from this one on. The balancer gets the last. */
        private boolean visit(int variable, int distance, int balancer, double extra) {
            if (tried >= tries) {
                return false;
            }
            if (variable == variables.length) {
                return balancer == NO_BALANCER ? distance == 1 && attempt() : balance(balancer, distance, extra);
            }
            if (variable == balancer) {
                return visit(variable + 1, distance, balancer, extra);
            }
            List<Move> options = moves.get(variable);
            for (int factor = 1; factor <= Math.min(distance, options.size()); factor++) {
                for (int sign = factor == 1 ? 1 : -1; sign <= 1 && distance % factor == 0; sign += 2) {
                    int position = standing[variable] + sign * (factor - 1);
                    if (position >= 0 && position < options.size()) {
                        levels[variable] = options.get(position).level();
                        if (visit(
                                variable + 1,
                                distance / factor,
                                balancer,
                                extra + options.get(position).extra())) {
                            return true;
                        }
                    }
                }
            }
            return false;
        }

        /** Of the balancer's levels that make the whole cheaper, tries the n-th most costly. */
        private boolean balance(int balancer, int nth, double extra) {
            for (Move move : costliestFirst.get(balancer)) {
                if (extra + move.extra() < -ROUNDING * best.score().cost() && --nth == 0) {
                    levels[balancer] = move.level();
                    return attempt();
                }
            }
            return false;
        }

        private boolean attempt() {
            tried++;
            return offer(levels);
        }
    }
}
