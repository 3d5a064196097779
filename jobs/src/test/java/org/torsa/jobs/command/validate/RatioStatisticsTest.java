package org.torsa.jobs.command.validate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RatioStatisticsTest {
    @Test
    void fiveRatiosWorkedByHand() {
        RatioStatistics statistics = RatioStatistics.of(1.2, 0.8, 1.0, 1.4, 1.1).orElseThrow();

        assertThat(statistics.count()).isEqualTo(5);
        assertThat(statistics.mean()).isCloseTo(1.1, within(1e-12));
        // The squared deviations sum to 0.2.
        assertThat(statistics.cov()).hasValueCloseTo(Math.sqrt(0.2 / 4) / 1.1, within(1e-12));
        // A fifth of the way from the least ratio to the next.
        assertThat(statistics.fractile5()).hasValueCloseTo(0.84, within(1e-12));
        assertThat(statistics.shareBelowOne()).isEqualTo(0.2);
        assertThat(statistics.min()).isEqualTo(0.8);
        assertThat(statistics.max()).isEqualTo(1.4);
    }

    @Test
    void oneTestHasNoScatterAndNoTestHasNothing() {
        RatioStatistics one = RatioStatistics.of(0.9).orElseThrow();

        assertThat(one.cov()).isEmpty();
        assertThat(one.fractile5()).isEmpty();
        assertThat(RatioStatistics.of()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, -1, Double.NaN, Double.POSITIVE_INFINITY})
    void whatIsNoRatioIsRefused(double ratio) {
        assertThatIllegalArgumentException().isThrownBy(() -> RatioStatistics.of(1, ratio));
    }
}
