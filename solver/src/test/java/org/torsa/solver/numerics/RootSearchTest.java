package org.torsa.solver.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class RootSearchTest {
    private final RootSearch root = new RootSearch(1e-10, 1, 1);

    @Test
    void crossesLevelStretchesAndEndsOnThePointItReturns() {
        double[] last = new double[1];
        double found = root.find(
                x -> {
                    last[0] = x;
                    return Math.max(-1, Math.min(1, 50 * (x - 700)));
                },
                0,
                -1e6,
                1e6);

        assertThat(found).isCloseTo(700, within(1e-9)).isEqualTo(last[0]);
    }

    @Test
    void stopsAtTheEndBeyondWhichTheRootLies() {
        assertThat(root.find(x -> x - 9, 0, -5, 5)).isEqualTo(5);
        assertThat(root.find(x -> x + 9, 0, -5, 5)).isEqualTo(-5);
    }

    @Test
    void aValueThatIsNotANumberFailsTheSearch() {
        assertThatThrownBy(() -> root.find(Math::sqrt, -1, -5, 5)).isInstanceOf(NotConverged.class);
    }
}
