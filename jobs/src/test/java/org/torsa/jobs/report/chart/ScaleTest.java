package org.torsa.jobs.report.chart;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScaleTest {
    @ParameterizedTest
    @CsvSource({
        "0, 0.3, 0 0.05 0.1 0.15 0.2 0.25 0.3",
        "0, 912, 0 200 400 600 800 1000",
        "-130, 410, −200 −100 0 100 200 300 400 500",
        "0, 0, 0 0.2 0.4 0.6 0.8 1",
        "30, 30, 27 28 29 30 31 32 33",
        "0, 3e-9, 0 5E−10 1E−9 1.5E−9 2E−9 2.5E−9 3E−9"
    })
    void evenTicksAreRoundNumbers(double least, double greatest, String ticks) {
        assertThat(texts(Scale.linear(least, greatest))).isEqualTo(ticks);
    }

    @ParameterizedTest
    @CsvSource({"9, 521, 5 10 20 50 100 200 500 1000", "10, 10, 10 20", "0.3, 4000, 0.1 1 10 100 1000 10000"})
    void logarithmicTicksAreRoundNumbers(double least, double greatest, String ticks) {
        assertThat(texts(Scale.logarithmic(least, greatest))).isEqualTo(ticks);
    }

    @Test
    void anyRangeFitsWithFewTicks() {
        Random random = new Random(1);
        for (int i = 0; i < 2000; i++) {
            double one = Math.pow(10, random.nextDouble(-12, 12));
            double other = one * (1 + Math.pow(10, random.nextDouble(-14, 9)));
            assertHolds(Scale.linear(one, other), one, other);
            assertHolds(Scale.linear(-other, -one), -other, -one);
            assertHolds(Scale.linear(-one, other), -one, other);
            assertHolds(Scale.logarithmic(one, other), one, other);
        }
    }

    @Test
    void aLogarithmicAxisRefusesZero() {
        assertThatIllegalArgumentException().isThrownBy(() -> Scale.logarithmic(0, 1));
    }

    private static void assertHolds(Scale scale, double least, double greatest) {
        assertThat(scale.ticks()).hasSizeBetween(2, 10);
        assertThat(scale.fraction(least)).isBetween(-1e-5, 1.0);
        assertThat(scale.fraction(greatest)).isBetween(0.0, 1 + 1e-5);
    }

    private static String texts(Scale scale) {
        return scale.ticks().stream().map(Scale::text).collect(Collectors.joining(" "));
    }
}
