package org.torsa.jobs.search;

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

/** The layouts that pass and that no other beats in both cost and rival: by NSGA-II, then by their neighbours. */
record TradeOff(Candidate cheapest, Effort effort, long seed) implements Serializable {
    private static final int GENERATIONS = 60;

    /** Jenetics ranks a population through a table of all its pairs. */
    private static final int MOST_POPULATION = 500;

    private static final int REACH = 6;
    private static final int REACH_OF_PAIRS = 2;

    /** Past any cost and any rival, so that every layout that passes dominates every one that does not. */
    private static final double FAILING = 1e9;

    /** Cheapest first. */
    List<Candidate> front(Ledger ledger) {
        Problem problem = ledger.problem();
        Front front = new Front(ledger);
        front.offer(cheapest.rungs());
        if (problem.layouts() <= effort.enumerateUpTo()) {
            LongStream.range(0, problem.layouts()).forEach(n -> front.offer(problem.layout(n)));
            return front.members();
        }
        new Breeding<Vec<double[]>>(
                        problem.ladders(),
                        Math.min(MOST_POPULATION, effort.islands() * effort.population()),
                        rungs -> aims(front.offer(rungs)),
                        survivors(),
                        new TournamentSelector<>(2))
                .evolve(List.of(cheapest.rungs()), GENERATIONS, seed);
        Set<Candidate> explored = new HashSet<>();
        while (!explored.containsAll(front.members())) {
            for (Candidate member : front.members()) {
                if (front.holds(member) && explored.add(member)) {
                    explore(member.rungs(), problem.ladders(), front);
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
        return score.passes() ? Vec.of(score.cost(), score.rival()) : Vec.of(failing, failing);
    }

    private static void explore(int[] centre, int[] ladders, Front front) {
        for (int first = 0; first < ladders.length; first++) {
            along(centre, first, REACH, ladders).forEach(front::offer);
            for (int[] moved : along(centre, first, REACH_OF_PAIRS, ladders)) {
                for (int second = first + 1; second < ladders.length; second++) {
                    along(moved, second, REACH_OF_PAIRS, ladders).forEach(front::offer);
                }
            }
        }
    }

    private static List<int[]> along(int[] centre, int ladder, int reach, int[] ladders) {
        List<int[]> line = new ArrayList<>();
        int highest = Math.min(ladders[ladder] - 1, centre[ladder] + reach);
        for (int rung = Math.max(0, centre[ladder] - reach); rung <= highest; rung++) {
            int[] moved = centre.clone();
            moved[ladder] = rung;
            line.add(moved);
        }
        return line;
    }

    /** By rising cost, and so by falling rival. */
    private static final class Front {
        private final NavigableMap<Double, Candidate> byCost = new TreeMap<>();
        private final Ledger ledger;

        Front(Ledger ledger) {
            this.ledger = ledger;
        }

        Score offer(int[] rungs) {
            Candidate candidate = ledger.candidate(rungs);
            Score score = candidate.score();
            Map.Entry<Double, Candidate> cheaper = byCost.floorEntry(score.cost());
            if (score.passes() && (cheaper == null || cheaper.getValue().score().rival() > score.rival())) {
                byCost.tailMap(score.cost(), true)
                        .values()
                        .removeIf(dearer -> dearer.score().rival() >= score.rival());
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
