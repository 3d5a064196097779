package org.torsa.jobs.command.validate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.torsa.jobs.command.validate.Trend.Observation;

class TrendTest {
    @Test
    void aPowerLawIsRecovered() {
        Trend trend = Trend.of(inverselyProportional(20, 30, 45, 60, 90)).orElseThrow();

        assertThat(trend.perDoubling()).isCloseTo(-0.5, within(1e-9));
        assertThat(trend.interval().orElseThrow().excludesZero()).isTrue();
    }

    @Test
    void beamsThatAreFewOrAlikeShowNoTrend() {
        assertThat(Trend.of(inverselyProportional(20, 40, 60, 80))).isEmpty();
        assertThat(Trend.of(inverselyProportional(30, 30, 31, 31, 32))).isEmpty();
    }

    @Test
    void aTrendThatRestsOnOneBeamHasNoInterval() {
        assertThat(Trend.of(inverselyProportional(30, 30, 30, 30, 60))
                        .orElseThrow()
                        .interval())
                .isEmpty();
    }

    /** An interval that took the 100 beams as independent would find a trend in about half of these trials. */
    @Test
    void laboratoriesThatDifferRarelyFakeATrend() {
        Random random = new Random(1);
        int falseTrends = 0;
        for (int trial = 0; trial < 400; trial++) {
            List<Observation> beams = new ArrayList<>();
            for (int laboratory = 0; laboratory < 10; laboratory++) {
                double size = random.nextDouble(200, 600);
                double bias = Math.exp(0.15 * random.nextGaussian());
                for (int beam = 0; beam < 10; beam++) {
                    beams.add(new Observation(size, bias * Math.exp(0.05 * random.nextGaussian()), "L" + laboratory));
                }
            }
            falseTrends +=
                    Trend.of(beams).orElseThrow().interval().orElseThrow().excludesZero() ? 1 : 0;
        }

        assertThat(falseTrends / 400.0).isBetween(0.02, 0.09);
    }

    private static List<Observation> inverselyProportional(double... properties) {
        return DoubleStream.of(properties)
                .mapToObj(property -> new Observation(property, 40 / property, ""))
                .toList();
    }
}
