package org.torsa.jobs.numerics.fit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.torsa.jobs.compute.phases.Phases;

/**
 * How often a 95 % interval holds the truth, on synthetic tests of a resistance that is the lesser of two modes,
 * min(a·x, b). With {@code -Dtorsa.trials=1000} it prints the figures of docs/calibrate.md.
 */
class CoverageTest {
    private static final int TRIALS = Integer.getInteger("torsa.trials", 100);
    private static final double[] TRUTH = {0.7, 1.3};
    private static final List<Unknown> UNKNOWNS = List.of(new Unknown("a", 0.6, 0.05, 5), new Unknown("b", 1, 0.05, 5));

    /** The last series has the sizes of those in data/torsion_tests.csv. */
    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "40 tests each alone, 1, 40, 0",
        "8 series of 5, 5, 8, 0.07",
        "11 unequal series, 12 8 13 35 3 3 8 1 6 1 10, 1, 0.07"
    })
    void intervalsCoverTheTruthAbout95TimesIn100(String name, String sizes, int repeats, double seriesError)
            throws IOException {
        List<Integer> series = new ArrayList<>();
        String[] eachSize = (sizes + " ").repeat(repeats).strip().split(" ", -1);
        for (int group = 0; group < eachSize.length; group++) {
            series.addAll(Collections.nCopies(Integer.parseInt(eachSize[group]), group));
        }
        int covered = 0;
        int intervals = 0;
        Random random = new Random(1);
        for (int trial = 0; trial < TRIALS; trial++) {
            Fit fit = Fit.of(synthetic(series, seriesError, random), Phases.HERE);
            List<Estimate> estimates = Determination.of(fit, "tests", Phases.HERE)
                    .estimates(Bootstrap.of(fit, Groups.of(series), 200, trial, Phases.HERE), Phases.HERE);
            for (int j = 0; j < TRUTH.length; j++) {
                Estimate estimate = estimates.get(j);
                if (estimate.status() == Estimate.Status.FITTED) {
                    intervals++;
                    covered += estimate.low().orElseThrow() <= TRUTH[j]
                                    && TRUTH[j] <= estimate.high().orElseThrow()
                            ? 1
                            : 0;
                }
            }
        }
        double coverage = (double) covered / intervals;
        if (TRIALS > 100) {
            System.out.printf("%s: %.1f %% of %d intervals%n", name, 100 * coverage, intervals);
        }

        assertThat(intervals).isGreaterThan(TRIALS * TRUTH.length * 95 / 100);
        // Three standard errors of 200 intervals.
        assertThat(coverage).isBetween(0.905, 0.995);
    }

    private static FitProblem synthetic(List<Integer> series, double seriesError, Random random) {
        double[] shared = random.doubles(series.size())
                .map(unused -> seriesError * random.nextGaussian())
                .toArray();
        double[] x = random.doubles(series.size(), 0.7, 3).toArray();
        double[] tested = new double[x.length];
        Arrays.setAll(
                tested, i -> resistance(x[i], TRUTH) * Math.exp(shared[series.get(i)] + 0.1 * random.nextGaussian()));
        double[] weights = new double[x.length];
        Arrays.fill(weights, 1);
        return new FitProblem(UNKNOWNS, (i, values) -> Math.log(tested[i] / resistance(x[i], values)), weights);
    }

    private static double resistance(double x, double[] values) {
        return Math.min(values[0] * x, values[1]);
    }
}
