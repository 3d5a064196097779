package org.torsa.jobs.numerics.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnnexDTest {
    /** EN 1990, Tables D1 and D2, for an unknown coefficient of variation. */
    @ParameterizedTest
    @CsvSource({
        "4, 2.63, 11.40",
        "5, 2.33, 7.85",
        "6, 2.18, 6.36",
        "8, 2.00, 5.07",
        "10, 1.92, 4.51",
        "20, 1.76, 3.64",
        "30, 1.73, 3.44"
    })
    void theFactorsAreThoseOfTheTables(int count, double characteristic, double design) {
        assertThat(AnnexD.characteristicFactor(count)).isCloseTo(characteristic, withinPercentage(1));
        assertThat(AnnexD.designFactor(count)).isCloseTo(design, withinPercentage(1));
    }

    /**
     * Worked separately, with kn = 2.33 and kd,n = 7.85 from the tables: b = 580 000 ÷ 550 000; the logarithms have a mean of
     * 0.05541 and sΔ = 0.08969. With Vrt = 0.05, Qrt = 0.04997 and Q = 0.10267.
     */
    @Test
    void followsTheStandardProcedure() {
        AnnexD model = AnnexD.of(new double[] {110, 190, 360, 400, 526}, new double[] {100, 200, 300, 400, 500});

        assertThat(model.slope()).isCloseTo(1.05455, within(1e-5));
        assertThat(model.scatter()).isCloseTo(0.08987, within(1e-5));
        assertThat(model.characteristic(0)).isCloseTo(0.8522, within(0.001));
        assertThat(model.characteristic(0.05)).isCloseTo(0.8398, within(0.001));
        assertThat(model.design(0.05).orElseThrow()).isCloseTo(0.5267, within(0.001));
        assertThat(model.characteristicOfRatios()).isCloseTo(0.8576, within(0.001));
        assertThat(model.designOfRatios().orElseThrow()).isCloseTo(0.5227, within(0.001));
    }

    @Test
    void threeTestsGiveNoDesignValue() {
        AnnexD model = AnnexD.of(new double[] {110, 190, 360}, new double[] {100, 200, 300});

        assertThat(model.design(0)).isEmpty();
        assertThat(model.designOfRatios()).isEmpty();
    }
}
