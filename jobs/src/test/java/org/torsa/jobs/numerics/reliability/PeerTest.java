package org.torsa.jobs.numerics.reliability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.torsa.jobs.numerics.reliability.Distribution.GUMBEL;
import static org.torsa.jobs.numerics.reliability.Distribution.LOGNORMAL;
import static org.torsa.jobs.numerics.reliability.Distribution.NORMAL;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.random.MersenneTwister;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvFileSource;

/** Against OpenTURNS 1.28. The figures are what {@code scripts/benchmarks/peers/form.py values} prints. */
class PeerTest {
    private static final int FC = 0;
    private static final int FY = 1;
    private static final int WIDTH = 2;

    @ParameterizedTest(name = "{0}")
    @CsvFileSource(resources = "/reliability/openturns.csv", numLinesToSkip = 1)
    void agreesWithOpenTurns(ArgumentsAccessor peer) {
        LimitState limitState = switch (peer.getString(0)) {
            case "bending" -> limitState(PeerTest::bending, 120);
            case "struts" -> limitState(PeerTest::struts, 75);
            default -> limitState(x -> Math.min(stirrups(x), struts(x)), 75);
        };

        List<DesignPoint> points = Form.designPoints(limitState);

        assertThat(points).hasSize(peer.get(2) == null ? 1 : 2);
        for (int mode = 0; mode < points.size(); mode++) {
            assertThat(points.get(mode).index()).isCloseTo(peer.getDouble(1 + mode), within(1e-4));
        }
        for (int variable = 0; variable < 6; variable++) {
            assertThat(points.get(0).sensitivity(variable)).isCloseTo(peer.getDouble(4 + variable), within(0.003));
        }
        assertThat(ImportanceSampling.around(points, limitState, 50_000, new MersenneTwister(1))
                        .orElseThrow()
                        .index())
                .isCloseTo(peer.getDouble(3), within(0.01));
    }

    @Test
    void theNearerOfTheTwoModesIsNotTheOneThatGovernsAtTheMedians() {
        LimitState both = limitState(x -> Math.min(stirrups(x), struts(x)), 75);
        double[] medians = both.valuesAt(new double[6]);
        double[] failure = both.valuesAt(Form.designPoints(both).get(0).point());

        assertThat(stirrups(medians)).isLessThan(struts(medians));
        assertThat(struts(failure)).isLessThan(stirrups(failure));
    }

    private static LimitState limitState(ToDoubleFunction<double[]> resistance, double load) {
        return new LimitState(
                List.of(
                        LOGNORMAL.of(38, 7.6),
                        LOGNORMAL.of(550, 25),
                        NORMAL.of(300, 6),
                        LOGNORMAL.of(1.1, 0.11),
                        NORMAL.of(load, 0.1 * load),
                        GUMBEL.of(0.6 * load, 0.15 * load)),
                x -> x[3] * resistance.applyAsDouble(x) - x[4] - x[5]);
    }

    private static double bending(double[] x) {
        return 1500 * x[FY] * (450 - 1500 * x[FY] / (1.7 * x[FC] * x[WIDTH])) / 1e6;
    }

    private static double stirrups(double[] x) {
        return 2 * (x[WIDTH] - 90) * 410 * 1.18 * x[FY] * 2 / 1e6;
    }

    private static double struts(double[] x) {
        return 0.6 * (1 - x[FC] / 250) * x[FC] * (x[WIDTH] - 90) * 410 * 170 / 1e6;
    }
}
