package org.torsa.jobs.study.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.torsa.jobs.FormulaModel;
import org.torsa.solver.Models;
import org.torsa.solver.material.Concrete;
import org.torsa.solver.model.Analysis;
import org.torsa.solver.model.Load;
import org.torsa.solver.model.Model;
import org.torsa.solver.model.Settings;
import org.torsa.solver.section.Bars;
import org.torsa.solver.section.Outline;
import org.torsa.solver.section.Section;

class ResistanceTest {
    private static final Section SECTION = Section.builder(Outline.rectangle(300, 600), Concrete.ofClass("C30/37"))
            .bottomBars(Bars.ofCount(3, 20))
            .build();
    private static final Load LOAD = Load.of(100e6, 0, 0).withAxial(-500e3);

    private final AtomicInteger solves = new AtomicInteger();

    @Test
    void withNothingHeldItIsOneOverTheUtilizationOfOneSolve() {
        Model ec2 = Models.named("ec2");
        Analysis analysis = ec2.prepare(SECTION, Settings.DEFAULT);
        Load load = LOAD.withAxial(0);

        Resistance resistance = Resistance.of(ec2, counted(analysis), SECTION, load);

        double utilization = analysis.solve(load).number("utilization").orElseThrow();
        assertThat(resistance.ratio()).isEqualTo(utilization);
        assertThat(resistance.factor()).isEqualTo(1 / utilization);
        assertThat(solves).hasValue(1);
    }

    @ParameterizedTest
    @CsvSource({
        "0, 3, 0.1",
        "0, 0.4, 0.1",
        "0, 3, 0.9",
        "0, 3, 0.999",
        "0.8, 3, 0.1",
        "1, 3, 0.1",
        "1.7, 3, 0.1",
        "2.9, 3, 0.1",
        "0.39, 0.4, 0.5",
        "0, 1, 0.5",
        "0, 700, 0.5"
    })
    void itIsTheUpperEndOfTheRangeWhateverSetsTheUtilization(double least, double greatest, double axialRatio) {
        Resistance resistance = resistance(held(least, greatest, axialRatio));

        assertThat(resistance.exists()).isTrue();
        assertThat(resistance.factor()).isCloseTo(greatest, withinPercentage(1e-12));
        assertThat(solves.get()).isLessThanOrEqualTo(greatest > 10 ? 12 : 6);
    }

    @ParameterizedTest
    @CsvSource({"0, 3, 1.2", "3, 2, 0.1", "0, 0, 0.1"})
    void thereIsNoneIfNoMultipleStands(double least, double greatest, double axialRatio) {
        Resistance resistance = resistance(held(least, greatest, axialRatio));

        assertThat(resistance.factor()).isZero();
        assertThat(resistance.reason()).isEqualTo("the model finds no resistance at all");
    }

    @ParameterizedTest
    @CsvSource({"0.3, 2", "3, 2", "0.3, 0.5", "3, 0.5"})
    void aFormulaNeedNotBeProportional(double limit, double power) {
        assertThat(resistance(multiple -> Math.pow(multiple / limit, power)).factor())
                .isCloseTo(limit, withinPercentage(1e-10));
    }

    @Test
    void anAxialForceThatIsJustResistedHidesNothing() {
        assertThat(resistance(held(0, 3, 1)).factor()).isCloseTo(3, withinPercentage(1e-10));
    }

    @Test
    void aModelMaySetNoLimit() {
        Resistance resistance = resistance(multiple -> 0.4);

        assertThat(resistance.factor()).isInfinite();
        assertThat(resistance.reason()).isEqualTo("the model sets no limit to this load");
    }

    @Test
    void theEndOfAModelsDomainIsNotAResistance() {
        Resistance resistance = resistance(multiple -> multiple > 2 ? Double.NaN : multiple / 3);

        assertThat(resistance.factor()).isNaN();
        assertThat(resistance.reason()).isEqualTo("not_applicable: not this load");
        assertThat(resistance(multiple -> multiple > 3.5 ? Double.NaN : multiple / 3)
                        .factor())
                .isCloseTo(3, withinPercentage(1e-10));
    }

    @Test
    void anAxialForceAloneHasNothingToScale() {
        Model model = FormulaModel.of(load -> 0.5);
        Analysis analysis = model.prepare(SECTION, Settings.DEFAULT);

        assertThat(Resistance.of(model, analysis, SECTION, LOAD.times(0)).reason())
                .isEqualTo("there is no M, T or V to scale");
    }

    private static DoubleUnaryOperator held(double least, double greatest, double axialRatio) {
        return multiple -> Math.max(axialRatio, Math.max(least / multiple, multiple / greatest));
    }

    private Resistance resistance(DoubleUnaryOperator utilizationAtMultiple) {
        Model model = FormulaModel.of(load ->
                load.axial() == LOAD.axial() ? utilizationAtMultiple.applyAsDouble(load.moment() / LOAD.moment()) : 0);
        return Resistance.of(model, counted(model.prepare(SECTION, Settings.DEFAULT)), SECTION, LOAD);
    }

    private Analysis counted(Analysis analysis) {
        return load -> {
            solves.incrementAndGet();
            return analysis.solve(load);
        };
    }
}
