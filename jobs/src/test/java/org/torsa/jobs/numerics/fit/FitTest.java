package org.torsa.jobs.numerics.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.torsa.jobs.numerics.fit.Estimate.Status.AT_BOUND;
import static org.torsa.jobs.numerics.fit.Estimate.Status.FITTED;
import static org.torsa.jobs.numerics.fit.Estimate.Status.NOT_CONVERGED;
import static org.torsa.jobs.numerics.fit.Estimate.Status.ONE_SIDED;
import static org.torsa.jobs.numerics.fit.Estimate.Status.UNDETERMINED;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.torsa.jobs.compute.phases.Phases;

class FitTest {
    private static final int COUNT = 40;
    private static final Groups EACH_ALONE =
            Groups.of(IntStream.range(0, COUNT).boxed().toList());
    private static final double[] NOISE = noise();

    private static final Unknown A = new Unknown("a", 1, 0.1, 10);
    private static final Unknown B = new Unknown("b", 0.5, 0, 2);

    @Test
    void aLineInTheLogarithmsHasTheTextbookSolution() throws IOException {
        Residuals line = (i, v) -> Math.log(2) + 0.7 * x(i) + NOISE[i] - Math.log(v[0]) - v[1] * x(i);
        double meanX =
                IntStream.range(0, COUNT).mapToDouble(FitTest::x).average().orElseThrow();
        double spread = IntStream.range(0, COUNT)
                .mapToDouble(i -> Math.pow(x(i) - meanX, 2))
                .sum();
        double tilt = IntStream.range(0, COUNT)
                        .mapToDouble(i -> (x(i) - meanX) * NOISE[i])
                        .sum()
                / spread;
        Fit fit = fit(line, A, B);

        assertThat(fit.values()).containsExactly(new double[] {2 * Math.exp(-tilt * meanX), 0.7 + tilt}, within(1e-6));
        assertThat(Bootstrap.of(fit, EACH_ALONE, 500, 1, Phases.HERE)
                        .correlation(0, 1)
                        .orElseThrow())
                .isCloseTo(-meanX / Math.sqrt(meanX * meanX + spread / COUNT), within(0.06));
    }

    @Test
    void leavesAPlateauThatItStartsOn() throws IOException {
        Residuals weaker = (i, v) -> Math.log(Math.min(0.3 * (1 + x(i)), 0.5) / Math.min(v[0] * (1 + x(i)), 0.5));

        Estimate estimate = estimates(weaker, A).get(0);

        assertThat(estimate.status()).isEqualTo(FITTED);
        assertThat(estimate.used()).isCloseTo(0.3, within(1e-7));
    }

    @Test
    void findsTheDeeperOfTwoValleys() throws IOException {
        Residuals valleys =
                (i, v) -> Math.min(0.3 + Math.pow(Math.log(v[0]), 2), 0.1 + Math.pow(Math.log(v[0] / 6), 2));

        assertThat(fit(valleys, A).values()[0]).isCloseTo(6, within(0.02));
    }

    @Test
    void anUnknownOnItsBoundDoesNotHoldTheOthersBack() throws IOException {
        List<Estimate> estimates = estimates((i, v) -> 3 * x(i) - Math.log(v[0]) - v[1] * x(i), A, B);

        assertThat(estimates.get(1).status()).isEqualTo(AT_BOUND);
        assertThat(estimates.get(1).value()).hasValue(2);
        assertThat(estimates.get(1).low()).isEmpty();
        // With b = 2, ln a is the mean of x.
        assertThat(estimates.get(0).used()).isCloseTo(Math.exp(0.5), within(1e-6));
    }

    @Test
    void anUnknownWithNoEffectIsUndeterminedAndStaysWhereItWas() throws IOException {
        List<Estimate> estimates = estimates((i, v) -> NOISE[i] + Math.log(2 / v[0]), A, B);

        assertThat(estimates).extracting(Estimate::status).containsExactly(FITTED, UNDETERMINED);
        assertThat(estimates.get(1).value()).isEmpty();
        assertThat(estimates.get(1).used()).isEqualTo(0.5);
    }

    @Test
    void twoFactorsOfOneProductAreBothUndetermined() throws IOException {
        List<Estimate> estimates =
                estimates((i, v) -> NOISE[i] + Math.log(2 / (v[0] * v[1])), A, new Unknown("c", 1, 0.9, 1.1));

        assertThat(estimates).extracting(Estimate::status).containsOnly(UNDETERMINED);
    }

    @Test
    void aMinimumAtTheEdgeOfAPlateauIsUndetermined() throws IOException {
        Residuals capped = (i, v) -> NOISE[i] + 0.1 + Math.log(3 / Math.min(v[0], 3));

        assertThat(estimates(capped, A).get(0).status()).isEqualTo(UNDETERMINED);
    }

    @Test
    void anUnknownThatOneObservationSetsIsUndetermined() throws IOException {
        Estimate estimate =
                estimates((i, v) -> i == 0 ? Math.log(2 / v[0]) : NOISE[i], A).get(0);

        assertThat(estimate.status()).isEqualTo(UNDETERMINED);
        assertThat(estimate.note()).contains("one test");
    }

    @Test
    void anIntervalThatRunsIntoABoundHasOneEnd() throws IOException {
        Estimate estimate = estimates((i, v) -> NOISE[i] + Math.log(2 / v[0]), new Unknown("a", 1, 1, 2.02))
                .get(0);

        assertThat(estimate.status()).isEqualTo(ONE_SIDED);
        assertThat(estimate.low().orElseThrow()).isBetween(1.9, 1.99);
        assertThat(estimate.high()).isEmpty();
    }

    @Test
    void anObservationCannotDropOutToFlatterTheFit() throws IOException {
        Residuals losesOneAbove = (i, v) -> i == 0 && v[0] > 1.5 ? Double.NaN : NOISE[i] + Math.log(2 / v[0]);

        Estimate estimate = estimates(losesOneAbove, A).get(0);

        assertThat(estimate.used()).isBetween(1.499, 1.5);
        assertThat(estimate.status()).isEqualTo(AT_BOUND);
        assertThat(estimate.note()).contains("no longer assess");
    }

    @Test
    void crossValidationNeverSeesTheGroupThatItPredicts() throws IOException {
        Fit fit = fit((i, v) -> (i < 10 ? 0.3 : 0) - Math.log(v[0]), A);
        Groups folds = Groups.of(IntStream.range(0, COUNT).mapToObj(i -> i / 10).toList());

        double[] residuals = CrossValidation.residuals(fit, folds, Phases.HERE);

        assertThat(residuals[0]).isCloseTo(0.3, within(1e-4));
        assertThat(residuals[COUNT - 1]).isCloseTo(-0.1, within(1e-4));
    }

    @Test
    void crossValidationForgetsAnUnknownThatOnlyTheGroupLeftOutDetermines() throws IOException {
        Fit fit = fit((i, v) -> i < 10 ? Math.log(2 / v[0]) : NOISE[i], A);
        Groups folds = Groups.of(IntStream.range(0, COUNT).mapToObj(i -> i / 10).toList());

        // The other groups leave a at its start, 1.
        assertThat(CrossValidation.residuals(fit, folds, Phases.HERE)[0]).isCloseTo(Math.log(2), within(1e-9));
    }

    @Test
    void aCorrelationLeavesOutTheResamplesThatSayNothingOfAnUnknown() throws IOException {
        // Only the first observation depends on b, and wherever it is drawn it makes b equal to a.
        Fit fit = fit((i, v) -> i == 0 ? v[1] - v[0] : NOISE[i] - Math.log(v[0]), A, B);

        assertThat(Bootstrap.of(fit, EACH_ALONE, 100, 1, Phases.HERE)
                        .correlation(0, 1)
                        .orElseThrow())
                .isCloseTo(1, within(1e-3));
    }

    @Test
    void aSearchThatRunsOutOfStepsGivesNoValue() throws IOException {
        Fit fit = fit(FitTest::windingValley, A, B);
        Groups folds = Groups.of(IntStream.range(0, COUNT).mapToObj(i -> i / 10).toList());

        assertThat(Determination.of(fit, "tests", Phases.HERE).estimates())
                .allMatch(estimate ->
                        estimate.status() == NOT_CONVERGED && estimate.value().isEmpty());
        assertThat(CrossValidation.residuals(fit, folds, Phases.HERE)[0]).isNaN();
    }

    /** So narrow that a descent creeps along it. */
    private static double windingValley(int i, double[] v) {
        return i % 2 == 0 ? 3000 * (v[1] - 1 - Math.sin(3 * Math.log(v[0])) / 2) : Math.log(7 / v[0]);
    }

    private static double x(int i) {
        return (i + 0.5) / COUNT;
    }

    /** With a mean of exactly 0. */
    private static double[] noise() {
        Random random = new Random(1);
        double[] noise = IntStream.range(0, COUNT)
                .mapToDouble(i -> 0.1 * random.nextGaussian())
                .toArray();
        double mean = Arrays.stream(noise).average().orElseThrow();
        return Arrays.stream(noise).map(value -> value - mean).toArray();
    }

    private static Fit fit(Residuals residuals, Unknown... unknowns) throws IOException {
        double[] weights = new double[COUNT];
        Arrays.fill(weights, 1);
        return Fit.of(new FitProblem(List.of(unknowns), residuals, weights), Phases.HERE);
    }

    private static List<Estimate> estimates(Residuals residuals, Unknown... unknowns) throws IOException {
        Fit fit = fit(residuals, unknowns);
        return Determination.of(fit, "tests", Phases.HERE)
                .estimates(Bootstrap.of(fit, EACH_ALONE, 200, 1, Phases.HERE), Phases.HERE);
    }
}
