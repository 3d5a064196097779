package org.torsa.solver.mechanics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LoadRangeTest {
    @ParameterizedTest
    @CsvSource({
        "-1, 3",
        "-1, 0.25",
        "0.5, 3",
        "0.9, 1.05",
        "2, 5",
        "0.1, 0.4",
        "-1e-9, 1e-9",
        "-1e9, 1e9",
        "1, 3",
        "0, 1"
    })
    void findsBothEndsOfASmoothCheckAndOfOneThatSteps(double least, double greatest) {
        double middle = (least + greatest) / 2;
        for (LoadRange range : new LoadRange[] {
            LoadRange.of(multiple -> Math.abs(multiple - middle) / (greatest - middle), middle),
            LoadRange.of(multiple -> multiple >= least && multiple <= greatest ? 0.5 : Double.POSITIVE_INFINITY, middle)
        }) {
            assertThat(range.least()).isCloseTo(Math.max(0, least), within(1e-10 * Math.abs(least)));
            assertThat(range.greatest()).isCloseTo(greatest, within(1e-10 * greatest));
            assertThat(range.utilization() <= 1).isEqualTo(least <= 1 && greatest >= 1);
        }
    }

    @Test
    void aLoadThatJustFailsHasAUtilizationAboveOne() {
        assertThat(LoadRange.of(multiple -> multiple * (1 + 1e-14)).utilization())
                .isGreaterThan(1);
    }

    @Test
    void aCheckMayNeverFailOrNeverPass() {
        assertThat(LoadRange.of(multiple -> 0.5)).isEqualTo(new LoadRange(0, Double.POSITIVE_INFINITY));
        assertThat(LoadRange.of(multiple -> 2, 0.5, 3).utilization()).isInfinite();
        assertThat(LoadRange.of(multiple -> multiple > 0 ? 2 : 0).utilization()).isInfinite();
    }

    @Test
    void theNearerEndGoverns() {
        assertThat(new LoadRange(0.8, 2).isGovernedByLeast()).isTrue();
        assertThat(new LoadRange(0.4, 2).utilization()).isEqualTo(0.5);
    }
}
