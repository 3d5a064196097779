package org.torsa.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.torsa.solver.model.Basis;
import org.torsa.solver.model.Coefficient;
import org.torsa.solver.model.Load;
import org.torsa.solver.model.Model;
import org.torsa.solver.model.Settings;
import org.torsa.solver.section.Section;

class EveryModelTest {
    private static final String MODELS = "org.torsa.solver.Models#all";

    @ParameterizedTest
    @MethodSource(MODELS)
    void noCaseStopsItOnAnError(Model model) {
        RandomCases cases = new RandomCases(44);
        for (int i = 0; i < 300; i++) {
            assertNoError(model, cases, Settings.DEFAULT.withBasis(i % 2 == 0 ? Basis.DESIGN : Basis.NOMINAL));
        }
    }

    @ParameterizedTest
    @MethodSource(MODELS)
    void norDoesACoefficientAtEitherEndOfItsRange(Model model) {
        RandomCases cases = new RandomCases(45);
        for (Coefficient coefficient : model.coefficients()) {
            for (int i = 0; i < 20; i++) {
                double end = i % 2 == 0 ? coefficient.min() : coefficient.max();
                assertNoError(model, cases, Settings.DEFAULT.with(coefficient, end));
            }
        }
    }

    @ParameterizedTest
    @MethodSource(MODELS)
    void eachPartOfALoadChangesAValueOrIsRemarkedOn(Model model) {
        RandomCases cases = new RandomCases(46);
        Set<String> noticed = new HashSet<>();
        for (int i = 0; i < 100; i++) {
            Section section = cases.section();
            Load load = cases.load(section);
            Function<Load, String> answer =
                    any -> model.prepare(section, Settings.DEFAULT).solve(any).toString();
            String whole = answer.apply(load);
            Map.of(
                            "M", Load.of(0, load.torque(), load.shear()),
                            "T", Load.of(load.moment(), 0, load.shear()),
                            "V", Load.of(load.moment(), load.torque(), 0))
                    .forEach((part, without) -> {
                        if (!without.isZero() && !answer.apply(without).equals(whole)) {
                            noticed.add(part);
                        }
                    });
        }
        assertThat(noticed).containsExactlyInAnyOrder("M", "T", "V");
    }

    /** An exception in a model becomes a status, so this looks for its note. */
    private static void assertNoError(Model model, RandomCases cases, Settings settings) {
        Section section = cases.section();
        Load load = cases.load(section);
        assertThat(model.prepare(section, settings).solve(load).note().orElse(""))
                .as("%s, %s", section, load)
                .doesNotContain("stopped on an error");
    }
}
