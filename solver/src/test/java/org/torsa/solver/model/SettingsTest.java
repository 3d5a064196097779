package org.torsa.solver.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;
import org.torsa.solver.spi.Declarations;

class SettingsTest {
    private enum Rule {
        OLD,
        NEW
    }

    private final Declarations toy = new Declarations("toy", "a toy");
    private final Coefficient ratio = toy.coefficient("ratio", 0.6, 0.1, 2, "ratio");
    private final Coefficient gamma = toy.safetyFactor("gamma", 1.5, 0.5, 5, "gamma");
    private final Coefficient angle = toy.override("angle", 1, 3, "angle");
    private final Coefficient rule = toy.choice("rule", Rule.class, "rule");

    @Test
    void aChangeLeavesTheOriginalAndTheRestAlone() {
        Settings first = Settings.DEFAULT.with(ratio, 0.8);
        Settings second =
                first.withDuration(LoadDuration.LONG).with(rule, "new").withBasis(Basis.NOMINAL);

        assertThat(Settings.DEFAULT.value(ratio)).isEqualTo(0.6);
        assertThat(first.choice(rule, Rule.class)).isEqualTo(Rule.OLD);
        assertThat(second.value(ratio)).isEqualTo(0.8);
        assertThat(second.choice(rule, Rule.class)).isEqualTo(Rule.NEW);
        assertThat(second.duration()).isEqualTo(LoadDuration.LONG);
    }

    @Test
    void aSafetyFactorIsOneOnTheNominalBasis() {
        Settings set = Settings.DEFAULT.with(gamma, 1.3);

        assertThat(set.value(gamma)).isEqualTo(1.3);
        assertThat(set.withBasis(Basis.NOMINAL).value(gamma)).isEqualTo(1);
    }

    @Test
    void anOverrideHasNoValueUntilItIsGiven() {
        assertThat(Settings.DEFAULT.given(angle)).isEmpty();
        assertThat(Settings.DEFAULT.with(angle, 1).given(angle)).hasValue(1);
        assertThat(Settings.DEFAULT.with(angle, 3).given(angle)).hasValue(3);
        assertThatIllegalArgumentException().isThrownBy(() -> Settings.DEFAULT.value(angle));
    }

    @Test
    void aValueOutsideItsRangeIsRefused() {
        for (double value : new double[] {0.09, 2.01, Double.NaN}) {
            assertThatIllegalArgumentException().isThrownBy(() -> Settings.DEFAULT.with(ratio, value));
        }
        assertThatIllegalArgumentException().isThrownBy(() -> Settings.DEFAULT.with(rule, 0.5));
        assertThatIllegalArgumentException().isThrownBy(() -> Settings.DEFAULT.with(rule, 2));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Settings.DEFAULT.with(rule, "newer"))
                .withMessageContaining("[old, new]");
    }
}
