package org.torsa.jobs.numerics.search;

import io.jenetics.EliteSelector;
import io.jenetics.TournamentSelector;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.torsa.jobs.compute.workers.Workers;
import org.torsa.jobs.numerics.search.Found.Phase;
import org.torsa.jobs.numerics.search.Found.Round;
import org.torsa.jobs.numerics.search.Found.Stop;

/**
 * One search: islands evolve apart, and between rounds each sends its best to the next; a local search finishes. Every
 * task is a pure function of what the round before it left, so the workers have no say in the result. Serves one run.
 */
public final class Search {
    private static final int MOST_GENERATIONS = 600;
    private static final int SHARES_OF_AN_ENUMERATION = 16;

    /** The local search from the best of all gets this many times the tries of the others. */
    private static final int THOROUGH_TRIES = 6;

    /** By how many levels a detour raises its variable. */
    private static final List<Integer> RISES = List.of(3, 7);

    private final Problem problem;
    private final Effort effort;
    private final SplittableRandom seeds;
    private final Workers workers;
    private final ScoreCache cache;
    private final List<Round> history = new ArrayList<>();
    private @Nullable Candidate best;
    private int generation;

    public Search(Problem problem, Effort effort, long seed, Workers workers) {
        this.problem = problem;
        this.effort = effort;
        this.seeds = new SplittableRandom(seed);
        this.workers = workers;
        this.cache = new ScoreCache(problem);
    }

    /** The cheapest layout that passes, or else the nearest to passing. {@code hints} join the first generation. */
    public Found run(List<int[]> hints) throws IOException {
        Stop stop = problem.layouts() <= effort.enumerateUpTo() ? enumerate() : evolveAndDescend(hints);
        return new Found(best(), List.copyOf(history), stop, List.of());
    }

    /** As {@link #run}, and then the front of cost against {@link Score#secondObjective()}. */
    public Found runWithTradeOff() throws IOException {
        Found found = run(List.of());
        if (!found.best().score().passes()) {
            return found;
        }
        TradeOff tradeOff = new TradeOff(found.best(), effort, seeds.nextLong());
        List<Candidate> front = round(Phase.TRADE_OFF, List.of(tradeOff::front)).get(0);
        return new Found(best(), List.copyOf(history), found.stop(), front);
    }

    private Stop enumerate() throws IOException {
        long layouts = problem.layouts();
        List<Work> shares = new ArrayList<>();
        for (int share = 0; share < Math.min(layouts, SHARES_OF_AN_ENUMERATION); share++) {
            long first = share;
            shares.add(own -> List.of(LongStream.iterate(first, n -> n < layouts, n -> n + SHARES_OF_AN_ENUMERATION)
                    .mapToObj(n -> own.candidate(own.problem().layout(n)))
                    .min(Candidate::compareTo)
                    .orElseThrow()));
        }
        round(Phase.ENUMERATION, shares);
        return Stop.ENUMERATED;
    }

    private Stop evolveAndDescend(List<int[]> hints) throws IOException {
        // The lowest levels hold the least, and so are the likeliest to fit where little does.
        List<int[]> first = new ArrayList<>(hints);
        first.add(problem.layout(0));
        List<List<int[]>> starts = new ArrayList<>(Collections.nCopies(effort.islands(), List.of()));
        starts.set(0, first);
        List<List<Candidate>> islands = List.of();
        int idle = 0;
        while (idle < effort.patience() && generation < MOST_GENERATIONS) {
            Candidate before = best;
            generation += effort.generations();
            List<Work> work = new ArrayList<>();
            starts.forEach(start -> work.add(evolution(start, effort, seeds.nextLong())));
            islands = round(Phase.EVOLUTION, work);
            idle = before == null || best().score().compareTo(before.score()) < 0 ? 0 : idle + 1;
            starts = migrate(islands);
        }
        round(
                Phase.LOCAL_SEARCH,
                islands.stream()
                        .map(island -> island.get(0))
                        .distinct()
                        .map(start -> descent(start, effort.reach(), effort.tries()))
                        .toList());
        if (effort.thorough()) {
            finishThoroughly();
        }
        return idle < effort.patience() ? Stop.GENERATION_LIMIT : Stop.CONVERGED;
    }

    private void finishThoroughly() throws IOException {
        round(Phase.LOCAL_SEARCH, List.of(thoroughDescent(best(), effort)));
        Candidate before = best();
        List<Work> detours = new ArrayList<>();
        for (int variable = 0; variable < problem.variables().length; variable++) {
            for (int rise : RISES) {
                detours.add(detour(before, variable, rise, effort.tries()));
            }
        }
        round(Phase.LOCAL_SEARCH, detours);
        if (!best().equals(before)) {
            round(Phase.LOCAL_SEARCH, List.of(thoroughDescent(best(), effort)));
        }
    }

    /** Round a ring, each island's best takes the place of the next one's worst. */
    private static List<List<int[]>> migrate(List<List<Candidate>> islands) {
        List<List<int[]>> starts = new ArrayList<>();
        for (int i = 0; i < islands.size(); i++) {
            List<Candidate> island = new ArrayList<>(islands.get(i));
            List<Candidate> neighbour = islands.get(Math.floorMod(i - 1, islands.size()));
            island.set(island.size() - 1, neighbour.get(0));
            starts.add(island.stream().distinct().map(Candidate::levels).toList());
        }
        return starts;
    }

    private static Work evolution(List<int[]> start, Effort effort, long seed) {
        return own -> new Breeding<Score>(
                        own.problem().variables(),
                        effort.population(),
                        levels -> own.score(levels, Scorer.IN_FULL),
                        new EliteSelector<>(1),
                        new TournamentSelector<>(3))
                .evolve(start, effort.generations(), seed).stream()
                        .map(own::candidate)
                        .sorted()
                        .toList();
    }

    private static Work descent(Candidate start, int reach, int tries) {
        return own -> List.of(LocalSearch.from(start.levels(), own.problem().variables(), own, reach, tries));
    }

    private static Work thoroughDescent(Candidate start, Effort effort) {
        return own -> List.of(LocalSearch.thoroughlyFrom(
                start.levels(), own.problem().variables(), own, effort.reach(), THOROUGH_TRIES * effort.tries()));
    }

    private static Work detour(Candidate start, int variable, int rise, int tries) {
        return own -> List.of(
                LocalSearch.detour(start.levels(), variable, rise, own.problem().variables(), own, tries));
    }

    private List<List<Candidate>> round(Phase phase, List<Work> work) throws IOException {
        List<List<Candidate>> results = new ArrayList<>();
        for (Report report : workers.map(work.size(), "tasks of this round", tasks(work, cache))) {
            cache.merge(report.learned());
            results.add(report.candidates());
            Candidate leader = report.candidates().get(0);
            best = best == null || leader.compareTo(best) < 0 ? leader : best;
        }
        history.add(new Round(phase, generation, cache.evaluations(), best().score()));
        return results;
    }

    private static Workers.Work<Report> tasks(List<Work> work, ScoreCache cache) {
        return number -> {
            ScoreCache own = cache.branch();
            return new Report(work.get(number).apply(own), own.learned());
        };
    }

    private Candidate best() {
        return Objects.requireNonNull(best);
    }

    /** What one task does; its best layout comes first. */
    @FunctionalInterface
    private interface Work extends Serializable {
        List<Candidate> apply(ScoreCache own);
    }

    private record Report(List<Candidate> candidates, Map<Long, Score> learned) implements Serializable {}
}
