package org.torsa.solver.codes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.torsa.solver.codes.Beams.load;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.torsa.solver.Models;
import org.torsa.solver.material.Concrete;
import org.torsa.solver.model.Basis;
import org.torsa.solver.model.Load;
import org.torsa.solver.model.Model;
import org.torsa.solver.model.Result;
import org.torsa.solver.model.Settings;
import org.torsa.solver.section.Bars;
import org.torsa.solver.section.Outline;
import org.torsa.solver.section.Section;
import org.torsa.solver.section.Stirrups;

/** A torque goes uncharged only where a clause says so, and the note says no more than is true. */
class TorqueWaiverTest {
    @Test
    void aFlangedSectionIsNoSolidRectangle() {
        for (Outline outline : List.of(Outline.tee(300, 600, 900, 150), Outline.ibeam(300, 600, 700, 120, 500, 120))) {
            Section.Builder beam =
                    Section.builder(outline, Concrete.ofClass("C30/37")).bottomBars(Bars.ofCount(4, 25));

            assertThat(solve("ec2", beam, load(0, 10, 0)).number("torque_resistance"))
                    .hasValue(0);
            beam.topBars(Bars.ofCount(2, 16)).stirrups(Stirrups.ofDiameter(10, 150));
            assertThat(solve("ec2", beam, load(350, 15, 0)).text("mode")).contains("tension_bars");
        }
    }

    /** As,min = 0.26 · 2.896/500 · 300 · 562 = 253.9 mm², and TRd,c = 2 · 200 · 500 · 100 · 1.3517 = 27.03 kN·m. */
    @ParameterizedTest
    @CsvSource({"DESIGN, 0, 0", "DESIGN, 250, 0", "DESIGN, 258, 27.0337", "NOMINAL, 0, 0", "NOMINAL, 250, 40.5505"})
    void theMinimumBarsThatTheClausePresumesMustBeThere(Basis basis, double bars, double resistance) {
        Section.Builder beam =
                Beams.ordinary().stirrups(Stirrups.NONE).topBars(Bars.NONE).bottomBars(Bars.ofArea(bars));

        Result result = Models.named("ec2")
                .prepare(beam.build(), Settings.DEFAULT.withBasis(basis))
                .solve(load(0, 10, 0));

        assertThat(result.number("torque_resistance").orElseThrow())
                .isCloseTo(resistance * 1e6, withinPercentage(1e-3));
    }

    /** TRd,c is 27.4 kN·m and φTth 6.1; three times the load keeps the ray, and so the check that governs. */
    @ParameterizedTest
    @CsvSource({"ec2, 15, (6.31)", "aci318, 4, 22.7.1.1"})
    void aTorquePastTheLimitIsNotSaidToBeWithinIt(String code, double torque, String clause) {
        Result within = solve(code, Beams.ordinary(), load(350, torque, 0));
        Result past = solve(code, Beams.ordinary(), load(350, torque, 0).times(3));

        assertThat(within.note().orElseThrow()).contains(clause);
        assertThat(past.text("mode")).contains("bending");
        assertThat(past.note().orElseThrow()).doesNotContain(clause).contains("measured from a lower load");
    }

    /** At 45°, Al = 4e6 · 1520/(0.75 · 2 · 0.85 · 121900 · 420) = 93.14 mm², of which half joins the 1963.5 mm². */
    @Test
    void aci318ChargesASmallTorqueOnRequestAndAsksNoTorsionDetailingForIt() {
        Model aci = Models.named("aci318");
        Settings at45 = Settings.DEFAULT.with(aci.coefficient("theta_deg"), 45);
        Section beam = Beams.ordinary().build();
        Result neglected = aci.prepare(beam, at45).solve(load(350, 4, 0));
        Result charged = aci.prepare(beam, at45.with(aci.coefficient("concrete_torsion"), "never"))
                .solve(load(350, 4, 0));

        assertThat(charged.number("utilization").orElseThrow()
                        - neglected.number("utilization").orElseThrow())
                .isCloseTo(93.14 / 2 / 1963.5, withinPercentage(0.01));
        assertThat(charged.note()).isEmpty();
        assertThat(charged.text("detailing")).isEqualTo(neglected.text("detailing"));
    }

    private static Result solve(String code, Section.Builder section, Load load) {
        return Models.named(code).prepare(section.build(), Settings.DEFAULT).solve(load);
    }
}
