package org.torsa.jobs.numerics.fit;

import java.io.IOException;
import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.random.SobolSequenceGenerator;
import org.torsa.jobs.compute.phases.Phases;

/**
 * The least sum of squares within the bounds. A descent alone would stop on a plateau or in a side valley, so the whole
 * range is scanned first. The scan keeps its residuals, and so gives any resample of the data its own best start free.
 */
public final class Fit implements Serializable {
    private static final long serialVersionUID = 1;

    private static final int SCANNED_PER_UNKNOWN = 32;
    private static final int STARTS = 4;
    private static final double TOLERANCE = 1e-12;

    /** Puts a refit within about a hundredth of a standard error of its minimum. */
    private static final double REFIT_TOLERANCE = 1e-6;

    /** Costs that differ by less than this share are one cost. */
    private static final double SAME_COST = 1e-6;

    final FitProblem problem;
    final TrialFit best;
    final boolean converged;
    private final List<TrialFit> scan;

    private record Ending(TrialFit trial, boolean converged) implements Serializable {}

    private Fit(FitProblem problem, Ending ending, List<TrialFit> scan) {
        this.problem = problem;
        this.best = ending.trial;
        this.converged = ending.converged;
        this.scan = scan;
    }

    /** Fits a problem that has at least one unknown. */
    public static Fit of(FitProblem problem, Phases phases) throws IOException {
        List<TrialFit> scan = phases.run(
                scanSize(problem.unknowns.size()),
                "trial values",
                TrialFit.class,
                k -> problem.at(scanned(problem, k)));
        List<TrialFit> starts = starts(problem, scan);
        List<Ending> endings =
                phases.run(starts.size(), "descents", Ending.class, k -> descend(problem, starts.get(k), TOLERANCE));
        return new Fit(problem, lowest(problem, endings), scan);
    }

    /** How many sets of values are scanned for this many unknowns. */
    public static int scanSize(int unknowns) {
        return SCANNED_PER_UNKNOWN * unknowns;
    }

    /** The values of the unknowns at the minimum, whether or not the data determine them. */
    public double[] values() {
        return problem.values(best.positions);
    }

    /** The fit with other weights, from this one or from a better point of the scan. */
    LevenbergMarquardt refit(double[] weights) {
        FitProblem other = problem.weighted(weights);
        TrialFit start = Stream.concat(Stream.of(best), scan.stream())
                .min(Comparator.comparingDouble(other::cost))
                .orElseThrow();
        return LevenbergMarquardt.from(other, start, LevenbergMarquardt.NONE, REFIT_TOLERANCE);
    }

    /**
     * The values with other weights, by a whole search that knows nothing of this fit; empty if it does not settle. A
     * {@link #refit} would keep whatever the observations of no weight alone had determined.
     */
    Optional<double[]> valuesAfresh(double[] weights) {
        FitProblem other = problem.weighted(weights);
        Ending ending = lowest(
                other,
                starts(other, scan).stream()
                        .map(start -> descend(other, start, REFIT_TOLERANCE))
                        .toList());
        return ending.converged ? Optional.of(other.values(ending.trial.positions)) : Optional.empty();
    }

    /** The fit with one unknown held at a position. */
    LevenbergMarquardt holding(int unknown, double position) {
        return LevenbergMarquardt.from(problem, problem.moved(best, unknown, position), unknown, REFIT_TOLERANCE);
    }

    static boolean isBelow(double cost, double other) {
        return cost < other * (1 - SAME_COST) - 1e-18;
    }

    private static double[] scanned(FitProblem problem, int number) {
        return number == 0
                ? problem.unknowns.stream().mapToDouble(Unknown::startPosition).toArray()
                : new SobolSequenceGenerator(problem.unknowns.size()).skipTo(number);
    }

    /** The user's own values, and then the best others of the scan. */
    private static List<TrialFit> starts(FitProblem problem, List<TrialFit> scan) {
        return Stream.concat(
                        Stream.of(scan.get(0)),
                        scan.stream()
                                .skip(1)
                                .sorted(Comparator.comparingDouble(problem::cost))
                                .limit(STARTS))
                .toList();
    }

    private static Ending descend(FitProblem problem, TrialFit start, double tolerance) {
        LevenbergMarquardt descent = LevenbergMarquardt.from(problem, start, LevenbergMarquardt.NONE, tolerance);
        return new Ending(withIdleAtStart(problem, descent.best()), descent.converged());
    }

    /** Among equal minima, the first. */
    private static Ending lowest(FitProblem problem, List<Ending> endings) {
        Ending best = endings.get(0);
        for (Ending ending : endings) {
            if (isBelow(problem.cost(ending.trial), problem.cost(best.trial))) {
                best = ending;
            }
        }
        return best;
    }

    /** An unknown that gains nothing by having moved goes back. */
    private static TrialFit withIdleAtStart(FitProblem problem, TrialFit trial) {
        for (int j = 0; j < trial.positions.length; j++) {
            TrialFit back = problem.moved(trial, j, problem.unknowns.get(j).startPosition());
            if (problem.cost(back) <= problem.cost(trial) * (1 + 1e-12)) {
                trial = back;
            }
        }
        return trial;
    }
}
