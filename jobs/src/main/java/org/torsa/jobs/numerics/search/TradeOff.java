package org.torsa.jobs.numerics.search;

import io.jenetics.DoubleGene;
import io.jenetics.Selector;
import io.jenetics.TournamentSelector;
import io.jenetics.ext.moea.NSGA2Selector;
import io.jenetics.ext.moea.Vec;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.LongStream;

/** The layouts that pass and that no other beats in both cost and second objective: by NSGA-II, then by their neighbours. */
record TradeOff(Candidate cheapest, Effort effort, long seed) implements Serializable {
    private static final int GENERATIONS = 60;

    /** Jenetics ranks a population through a table of all its pairs. */
    private static final int MOST_POPULATION = 500;

    private static final int REACH = 6;
    private static final int REACH_OF_PAIRS = 2;

    /** Past any cost and any second objective, so that every layout that passes dominates every one that does not. */
    private static final double FAILING = 1e9;

    /** Cheapest first. */
    List<Candidate> front(ScoreCache cache) {
        Problem problem = cache.problem();
        Front front = new Front(cache);
        front.offer(cheapest.levels());
        if (problem.layouts() <= effort.enumerateUpTo()) {
            LongStream.range(0, problem.layouts()).forEach(n -> front.offer(problem.layout(n)));
            return front.members();
        }
        new Breeding<Vec<double[]>>(
                        problem.variables(),
                        Math.min(MOST_POPULATION, effort.islands() * effort.population()),
                        levels -> aims(front.offer(levels)),
                        survivors(),
                        new TournamentSelector<>(2))
                .evolve(List.of(cheapest.levels()), GENERATIONS, seed);
        Set<Candidate> explored = new HashSet<>();
        while (!explored.containsAll(front.members())) {
            for (Candidate member : front.members()) {
                if (front.holds(member) && explored.add(member)) {
                    explore(member.levels(), problem.variables(), front);
                }
            }
        }
        return front.members();
    }

    /** {@code NSGA2Selector.ofVec()} has signed distances, and when it minimizes they switch its crowding off. */
    static Selector<DoubleGene, Vec<double[]>> survivors() {
        return new NSGA2Selector<>(
                Vec::dominance, Vec::compare, (one, other, aim) -> Math.abs(one.distance(other, aim)), Vec::length);
    }

    private static Vec<double[]> aims(Score score) {
        double failing = FAILING + Math.min(FAILING, score.violation());
        return score.passes() ? Vec.of(score.cost(), score.secondObjective()) : Vec.of(failing, failing);
    }

    private static void explore(int[] centre, int[] variables, Front front) {
        for (int first = 0; first < variables.length; first++) {
            along(centre, first, REACH, variables).forEach(front::offer);
            for (int[] moved : along(centre, first, REACH_OF_PAIRS, variables)) {
                for (int second = first + 1; second < variables.length; second++) {
                    along(moved, second, REACH_OF_PAIRS, variables).forEach(front::offer);
                }
            }
        }
    }

    private static List<int[]> along(int[] centre, int variable, int reach, int[] variables) {
        List<int[]> line = new ArrayList<>();
        int highest = Math.min(variables[variable] - 1, centre[variable] + reach);
        for (int level = Math.max(0, centre[variable] - reach); level <= highest; level++) {
            int[] moved = centre.clone();
            moved[variable] = level;
            line.add(moved);
        }
        return line;
    }

    /** By rising cost, and so by falling second objective. */
    private static final class Front {
        private final NavigableMap<Double, Candidate> byCost = new TreeMap<>();
        private final ScoreCache cache;

        Front(ScoreCache cache) {
            this.cache = cache;
        }

        Score offer(int[] levels) {
            Candidate candidate = cache.candidate(levels);
            Score score = candidate.score();
            Map.Entry<Double, Candidate> cheaper = byCost.floorEntry(score.cost());
            if (score.passes()
                    && (cheaper == null || cheaper.getValue().score().secondObjective() > score.secondObjective())) {
                byCost.tailMap(score.cost(), true)
                        .values()
                        .removeIf(dearer -> dearer.score().secondObjective() >= score.secondObjective());
                byCost.put(score.cost(), candidate);
            }
            return score;
        }

        boolean holds(Candidate candidate) {
            return byCost.containsValue(candidate);
        }

        List<Candidate> members() {
            return List.copyOf(byCost.values());
        }
    }
}
