package org.torsa.jobs.optimize.girder;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.torsa.jobs.numerics.search.Candidate;
import org.torsa.jobs.numerics.search.LocalSearch;
import org.torsa.jobs.numerics.search.Problem;
import org.torsa.jobs.numerics.search.Score;
import org.torsa.jobs.numerics.search.Scorer;
import org.torsa.jobs.optimize.layout.Layouts;
import org.torsa.jobs.optimize.limits.Checklist;
import org.torsa.jobs.study.cases.Case;

/**
 * For one set of diameters, the lightest layout of every stretch between two cuts. A layout must pass at all stations of
 * its stretch, both ends included. For one thread.
 */
final class Stretches {
    private static final int REACH = 6;
    private static final int TRIES = 60;

    /** With nothing known to pass, the search must look along whole variables. */
    private static final int REACH_OF_A_RESCUE = 60;

    private static final int TRIES_OF_A_RESCUE = 200;

    /** Bounds the memory that prepared models take. */
    private static final int MOST_REMEMBERED = 30_000;

    private final Girder girder;
    private final Layouts sections;
    private final List<Checklist> stations;
    private final int[] variables;
    private final int[] cuts;
    private final Map<Long, Optional<StationVerdicts>> trials = new HashMap<>();
    private final @Nullable Stretch[][] lightest;
    private long evaluations;
    private double shortfall;

    /** A layout between two cuts. */
    record Stretch(int first, int last, Candidate layout, Zone zone) {}

    Stretches(Girder girder, Layouts sections, List<Checklist> stations) {
        this.girder = girder;
        this.sections = sections;
        this.stations = stations;
        this.variables = sections.choices().variables();
        this.cuts = girder.cuts();
        this.lightest = new Stretch[cuts.length][cuts.length];
        if (fillBays()) {
            fillLongerStretches();
        }
    }

    int bays() {
        return cuts.length - 1;
    }

    long evaluations() {
        return evaluations;
    }

    /** The violation of the last stretch for which nothing was found to pass. */
    double shortfall() {
        return shortfall;
    }

    /** Null if nothing was found to pass there. */
    @Nullable
    Stretch lightest(int first, int last) {
        return lightest[first][last];
    }

    /** The layout near a start that is best by another measure of cost. */
    Stretch improve(Stretch start, ToDoubleFunction<Zone> cost) {
        int first = start.first();
        int last = start.last();
        Scorer scorer = scorer(first, last, trial -> cost.applyAsDouble(zone(first, last, trial.built())));
        return stretch(first, last, LocalSearch.from(start.layout().levels(), variables, scorer, REACH, TRIES));
    }

    /** A stretch's layout between other cuts, if it passes there. */
    @Nullable
    Stretch moved(Stretch stretch, int first, int last) {
        return passes(stretch.layout().levels(), first, last) ? stretch(first, last, stretch.layout()) : null;
    }

    private boolean fillBays() {
        int[] start = new int[variables.length];
        for (int bay = 0; bay < bays(); bay++) {
            Stretch found = search(bay, bay + 1, start);
            if (found == null) {
                return false;
            }
            lightest[bay][bay + 1] = found;
            start = found.layout().levels();
        }
        return true;
    }

    /** What is lightest for a stretch less one bay, and passes in that bay too, is lightest for the whole. */
    private void fillLongerStretches() {
        for (int bays = 2; bays <= bays(); bays++) {
            for (int first = 0, last = bays; last <= bays(); first++, last++) {
                Stretch left = lightest[first][last - 1];
                Stretch right = lightest[first + 1][last];
                if (left == null || right == null) {
                    continue;
                }
                boolean leftHeavier = left.layout().compareTo(right.layout()) > 0;
                Stretch found = moved(leftHeavier ? left : right, first, last);
                lightest[first][last] = found != null ? found : search(first, last, envelope(left, right));
            }
        }
    }

    private static int[] envelope(Stretch one, Stretch other) {
        int[] levels = one.layout().levels();
        int[] others = other.layout().levels();
        Arrays.setAll(levels, i -> Math.max(levels[i], others[i]));
        return levels;
    }

    private @Nullable Stretch search(int first, int last, int[] near) {
        Scorer scorer = scorer(first, last, StationVerdicts::steel);
        int[] start = near;
        // More of everything usually passes, and is found far sooner than by following the violation down.
        for (int more = 1; more <= REACH_OF_A_RESCUE && !passes(start, first, last); more *= 2) {
            start = raised(near, more);
        }
        Candidate found = passes(start, first, last)
                ? LocalSearch.from(start, variables, scorer, REACH, TRIES)
                : LocalSearch.from(near, variables, scorer, REACH_OF_A_RESCUE, TRIES_OF_A_RESCUE);
        if (!found.score().passes()) {
            shortfall = found.score().violation();
            return null;
        }
        return stretch(first, last, found);
    }

    private int[] raised(int[] levels, int by) {
        int[] raised = new int[levels.length];
        Arrays.setAll(raised, i -> Math.min(variables[i] - 1, levels[i] + by));
        return raised;
    }

    private boolean passes(int[] levels, int first, int last) {
        return trial(levels)
                .filter(trial -> trial.passes(cuts[first], cuts[last]))
                .isPresent();
    }

    private Scorer scorer(int first, int last, ToDoubleFunction<StationVerdicts> weigh) {
        return (levels, toBeat) -> {
            StationVerdicts trial = trial(levels).orElse(null);
            if (trial == null) {
                return Score.UNBUILDABLE;
            }
            double cost = weigh.applyAsDouble(trial);
            if (cost > toBeat) {
                return Score.unchecked(cost);
            }
            if (trial.passes(cuts[first], cuts[last])) {
                return Score.of(cost, 0);
            }
            return toBeat < Scorer.IN_FULL
                    ? Score.failed(cost)
                    : Score.of(cost, trial.violation(cuts[first], cuts[last]));
        };
    }

    private Stretch stretch(int first, int last, Candidate layout) {
        Case built = trial(layout.levels()).orElseThrow().built();
        return new Stretch(first, last, layout, zone(first, last, built));
    }

    private Zone zone(int first, int last, Case built) {
        return new Zone(girder.stations().get(cuts[first]), girder.stations().get(cuts[last]), built);
    }

    private Optional<StationVerdicts> trial(int[] levels) {
        long key = Problem.number(levels, variables);
        if (trials.size() > MOST_REMEMBERED) {
            trials.clear();
        }
        return trials.computeIfAbsent(key, unseen -> {
            evaluations++;
            return sections.build(levels).map(built -> new StationVerdicts(built, stations));
        });
    }
}
