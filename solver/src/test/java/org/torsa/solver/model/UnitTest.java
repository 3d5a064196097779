package org.torsa.solver.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnitTest {
    @ParameterizedTest
    @CsvSource({
        "KN, 2000, 2",
        "KNM, 3e6, 3",
        "KNM2, 4e9, 4",
        "KN_PER_M, 5, 5",
        "KG_PER_M, 0.03, 30",
        "PER_M, 2e-6, 0.002",
        "RAD_PER_M, 7e-6, 0.007"
    })
    void convertsBothWays(Unit unit, double inSolver, double shown) {
        assertThat(unit.fromSolver(inSolver)).isCloseTo(shown, withinPercentage(1e-12));
        assertThat(unit.toSolver(shown)).isCloseTo(inSolver, withinPercentage(1e-12));
    }
}
