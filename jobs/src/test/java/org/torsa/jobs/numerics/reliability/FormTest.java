package org.torsa.jobs.numerics.reliability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.torsa.jobs.numerics.reliability.Distribution.GUMBEL;
import static org.torsa.jobs.numerics.reliability.Distribution.LOGNORMAL;
import static org.torsa.jobs.numerics.reliability.Distribution.NORMAL;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.random.MersenneTwister;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormTest {
    @ParameterizedTest
    @CsvSource({"300, 0.1, 100, 0.25", "150, 0.05, 100, 0.1", "900, 0.3, 100, 0.2", "80, 0.15, 100, 0.2"})
    void lognormalResistanceAndLoadGiveTheClosedForm(double r, double covR, double e, double covE) {
        double spreadR = Math.log(1 + covR * covR);
        double spreadE = Math.log(1 + covE * covE);
        double exact = (Math.log(r / e) + (spreadE - spreadR) / 2) / Math.sqrt(spreadR + spreadE);
        LimitState margin =
                new LimitState(List.of(LOGNORMAL.of(r, r * covR), LOGNORMAL.of(e, e * covE)), x -> x[0] - x[1]);

        List<DesignPoint> points = Form.designPoints(margin);
        ImportanceSampling sampled = sample(margin).orElseThrow();

        assertThat(points).hasSize(1);
        assertThat(points.get(0).index()).isCloseTo(exact, within(1e-5));
        assertThat(points.get(0).sensitivity(0)).isCloseTo(Math.sqrt(spreadR / (spreadR + spreadE)), within(1e-3));
        assertThat(points.get(0).sensitivity(1)).isNegative();
        assertThat(sampled.index()).isCloseTo(exact, within(3 * sampled.standardError()));
        assertThat(sampled.standardError()).isLessThan(0.02);
    }

    @Test
    void aGumbelLoadAloneGivesItsOwnTail() {
        // Mode 0 and scale 1, so P(X > 20) = 1 − exp(−exp(−20)) = 2.06115e-9 = Φ(−5.87921).
        LimitState margin = new LimitState(List.of(GUMBEL.of(0.5772156649, Math.PI / Math.sqrt(6))), x -> 20 - x[0]);

        assertThat(Form.designPoints(margin).get(0).index()).isCloseTo(5.87921, within(1e-4));
    }

    @ParameterizedTest
    @CsvSource({"0.5, 0", "1e-4, 3.719016", "1e-9, 5.997807", "1e-20, 9.262340", "1e-100, 21.273454"})
    void theIndexOfAProbabilityHoldsFarIntoTheTail(double probability, double index) {
        assertThat(StandardNormal.index(probability)).isCloseTo(index, within(1e-5));
    }

    @Test
    void findsADesignPointOnACrease() {
        // Both x ≥ 3 and y ≥ 2 are needed to fail.
        List<DesignPoint> points = Form.designPoints(standard(2, x -> Math.max(3 - x[0], 2 - x[1])));

        assertThat(points.get(0).index()).isCloseTo(Math.sqrt(13), within(1e-4));
        assertThat(points.get(0).point()).containsExactly(new double[] {3, 2}, within(0.01));
    }

    /** The nearest point of a curve y(x) is found by brute force. */
    @ParameterizedTest
    @CsvSource({"weakest", "strongest"})
    void findsTheNearestPointOfRandomSurfacesOfThreeParts(String governing) {
        Random random = new Random(1);
        for (int trial = 0; trial < 300; trial++) {
            double[][] parts = new double[3][];
            for (int i = 0; i < parts.length; i++) {
                parts[i] = new double[] {
                    3.5 + random.nextDouble(), 1.6 * random.nextDouble() - 0.8, 0.06 * random.nextDouble() - 0.03
                };
            }
            DoubleBinaryOperator pick = governing.equals("weakest") ? Math::min : Math::max;
            ToDoubleFunction<double[]> margin = x -> pick.applyAsDouble(
                    parabola(parts[0], x), pick.applyAsDouble(parabola(parts[1], x), parabola(parts[2], x)));
            double nearest = Double.POSITIVE_INFINITY;
            for (int step = -5000; step <= 5000; step++) {
                double x = step / 1000.0;
                nearest = Math.min(nearest, Math.hypot(x, margin.applyAsDouble(new double[] {x, 0})));
            }

            List<DesignPoint> points = Form.designPoints(standard(2, margin));

            assertThat(points).as("trial %d", trial).isNotEmpty();
            assertThat(points.get(0).index()).as("trial %d", trial).isCloseTo(nearest, within(0.005));
        }
    }

    @Test
    void convergesWhereTheSurfaceCurvesSharplyAway() {
        List<DesignPoint> points = Form.designPoints(standard(
                3, x -> 3 - (x[0] + x[1]) / Math.sqrt(2) + Math.pow(x[0] - x[1], 2) + x[2] * x[2] / 2));

        assertThat(points.get(0).index()).isCloseTo(3, within(0.003));
    }

    @Test
    void samplingCountsBothOfTwoEqualModes() {
        LimitState either = standard(2, x -> Math.min(3.5 - x[0], 3.5 - x[1]));

        // 2·Φ(−3.5) − Φ(−3.5)² = 4.652e-4.
        assertThat(sample(either).orElseThrow().index()).isCloseTo(3.3108, within(0.015));
    }

    @Test
    void aSearchThatCannotSucceedGivesNoPoint() {
        assertThat(Form.designPoints(standard(2, x -> 1))).isEmpty();
        assertThat(Form.designPoints(standard(2, x -> 1 + Math.exp(x[0])))).isEmpty();
        assertThat(Form.designPoints(standard(2, x -> x[0] > 2 ? Double.NaN : 4 - x[0])))
                .isEmpty();
    }

    @Test
    void aNearerModeThatTheSearchCannotReachGivesNoPoint() {
        // The margin jumps at y = 3.2, so the index is not the 5 of the smooth mode.
        assertThat(Form.designPoints(standard(2, x -> x[1] > 3.2 ? -1 : 5 - x[0])))
                .isEmpty();
    }

    @Test
    void samplingGivesNothingWhenItsSamplesCannotBeAssessed() {
        assertThat(sample(standard(2, x -> x[1] > 1 ? Double.NaN : 4 - x[0]))).isEmpty();
    }

    private static double parabola(double[] part, double[] x) {
        return part[0] + part[1] * x[0] + part[2] * x[0] * x[0] - x[1];
    }

    private static LimitState standard(int size, ToDoubleFunction<double[]> margin) {
        return new LimitState(Collections.nCopies(size, NORMAL.of(0, 1)), margin);
    }

    private static Optional<ImportanceSampling> sample(LimitState limitState) {
        return ImportanceSampling.around(Form.designPoints(limitState), limitState, 10_000, new MersenneTwister(1));
    }
}
