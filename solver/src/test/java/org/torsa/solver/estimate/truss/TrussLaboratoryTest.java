package org.torsa.solver.estimate.truss;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.junit.jupiter.api.Test;
import org.torsa.solver.model.Basis;
import org.torsa.solver.model.Coefficient;
import org.torsa.solver.model.Settings;

/** The model against measurements. It prints the figures that the manual quotes. */
class TrussLaboratoryTest {
    private static final Settings NOMINAL = Settings.DEFAULT.withBasis(Basis.NOMINAL);

    /** Tulonen and Laaksonen's twists were read off plots to this, in rad/mm. */
    private static final double READING_ERROR = 0.0014e-3;

    @Test
    void pureTorsionIsPredictedWithoutBiasAndWithLittleScatter() {
        double[] ratios = Fit.ratios(Specimen.read("torsion_tests.csv"), NOMINAL);

        assertThat(ratios).hasSize(100);
        assertAccuracy("all beams", ratios, 0.12);
    }

    @Test
    void aSeriesLeftOutOfTheFitIsPredictedNearlyAsWell() {
        double[] ratios = Fit.leavingEachSeriesOut(Fit.beams());

        assertThat(ratios).hasSize(100);
        assertAccuracy("each series left out", ratios, 0.13);
    }

    @Test
    void theAccuracyDoesNotRestOnThePinnedBeam() {
        assertAccuracy(
                "each series left out, no pinned beam",
                Fit.leavingEachSeriesOut(Specimen.read("torsion_tests.csv")),
                0.13);
    }

    @Test
    void theDefaultsAreThoseThatTheFitFinds() {
        Settings fitted = Fit.to(Fit.beams());

        for (Coefficient coefficient : Fit.FITTED) {
            System.out.printf("%s fits as %.3f%n", coefficient, fitted.value(coefficient));
            assertThat(NOMINAL.value(coefficient)).isCloseTo(fitted.value(coefficient), withinPercentage(2));
        }
    }

    @Test
    void eachTestWithBendingIsWithinFifteenPercent() {
        assertThat(Specimen.read("combined_tests.csv")).isNotEmpty().allSatisfy(beam -> {
            double ratio = beam.ratio(NOMINAL);
            System.out.printf("%s: test / predicted %.2f%n", beam.id(), ratio);
            assertThat(ratio).isBetween(1 / 1.15, 1.15);
        });
    }

    @Test
    void eachTwistIsWithinAQuarterBeyondTheReadingError() {
        assertThat(Specimen.read("deformations.csv")).isNotEmpty().allSatisfy(point -> {
            double twist = point.solve(NOMINAL).number("twist").orElseThrow();
            double readingError = point.series().startsWith("Tulonen") ? READING_ERROR : 0;
            System.out.printf("%s: twist %.4f, measured %.4f rad/m%n", point.id(), 1e3 * twist, 1e3 * point.twist());
            assertThat(twist).isCloseTo(point.twist(), within(0.25 * point.twist() + readingError));
        });
    }

    private static void assertAccuracy(String what, double[] ratios, double greatestVariation) {
        DescriptiveStatistics statistics = new DescriptiveStatistics(ratios);
        double variation = statistics.getStandardDeviation() / statistics.getMean();
        System.out.printf("%s: mean %.3f, CoV %.1f %%%n", what, statistics.getMean(), 100 * variation);
        assertThat(statistics.getMean()).isBetween(0.97, 1.06);
        assertThat(variation).isLessThanOrEqualTo(greatestVariation);
    }
}
