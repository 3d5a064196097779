package org.torsa.solver.codes.aci318;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.torsa.solver.codes.Beams.load;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.torsa.solver.ReferenceTable;
import org.torsa.solver.ReferenceTable.Row;
import org.torsa.solver.Steps;
import org.torsa.solver.codes.Beams;
import org.torsa.solver.material.Concrete;
import org.torsa.solver.material.Steel;
import org.torsa.solver.model.Basis;
import org.torsa.solver.model.Load;
import org.torsa.solver.model.Result;
import org.torsa.solver.model.Settings;
import org.torsa.solver.section.Bars;
import org.torsa.solver.section.Outline;
import org.torsa.solver.section.Section;
import org.torsa.solver.section.Stirrups;

class Aci318Test {
    private static final Aci318 ACI = new Aci318();

    static List<Row> referenceTable() {
        return ReferenceTable.read("aci318_torsion.csv");
    }

    @ParameterizedTest
    @MethodSource
    void referenceTable(Row row) {
        double width = row.number("b_mm");
        double height = row.number("h_mm");
        double wall = row.number("box_wall_t_mm");
        double edge = row.number("edge_to_stirrup_centre_mm");
        Section section = Section.builder(
                        wall == 0 ? Outline.rectangle(width, height) : Outline.box(width, height, wall),
                        Concrete.ofCharacteristicStrength(row.number("fc_MPa")))
                .steel(Steel.of(row.number("fy_and_fyt_MPa")))
                .cover(edge - 6)
                .stirrups(Stirrups.ofDiameter(12, 100))
                .bottomBars(Beams.row(2000, height - row.number("d_mm") - edge - 6))
                .build();

        Steps.of(
                        ACI,
                        section,
                        Settings.DEFAULT.with(Aci318.THETA, 45),
                        load(0, row.number("Tu_kNm"), row.number("Vu_kN")))
                .show("Aoh", row.number("Aoh_mm2"))
                .show("ph", row.number("ph_mm"))
                .show("φTth", row.number("phi_Tth_kNm"))
                .show("Tcr", row.number("Tcr_kNm"))
                .show("Vc", row.number("Vc_kN"))
                .show("v", row.number("combined_stress_MPa"))
                .show("vmax", row.number("stress_limit_MPa"))
                .show("At/s", row.number("At_s_one_leg_mm2_per_mm"))
                .show("Av/s", row.number("Av_s_all_legs_mm2_per_mm"))
                .show("Al", row.number("Al_mm2"))
                .show("Al,min", row.number("Al_min_mm2"))
                .show("st,max", row.number("s_max_torsion_mm"));
    }

    /** Expected values: required areas summed as in a hand design, over a grid of angles and a bisection of the load. */
    @ParameterizedTest
    @CsvSource({
        "beam, 300, 0, 0, 0.68698, bending",
        "beam, 0, 0, 200, 0.67726, inclined_section",
        "beam, 0, 30, 0, 0.87314, stirrups_and_bars",
        "beam, 200, 30, 150, 0.81787, stirrups",
        "beam, 350, 20, 0, 0.88031, stirrups_and_bars",
        "beam, 350, 4, 0, 0.80148, bending",
        "beam, 50, 20, 250, 1.05319, stirrups",
        "box, 2000, 800, 600, 1.02367, stirrups_and_bars",
        "box, 0, 600, 0, 0.86861, stirrups_and_bars",
        "box, 1000, 300, 1500, 1.45971, stirrups"
    })
    void combinedActions(String shape, double moment, double torque, double shear, double utilization, String mode) {
        Result result = solve(shape.equals("box") ? Beams.box() : Beams.ordinary(), load(moment, torque, shear));

        assertThat(result.number("utilization").orElseThrow()).isCloseTo(utilization, within(2e-5));
        assertThat(result.text("mode")).contains(mode);
    }

    @ParameterizedTest
    @CsvSource({"0.002, 0.65", "0.0021, 0.65", "0.0036, 0.775", "0.0051, 0.9", "0.02, 0.9"})
    void phiFollowsTheStrainOfTheBars(double strain, double phi) {
        assertThat(Clauses.flexureFactor(strain, 0.0021, 0.65, 0.9)).isCloseTo(phi, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({"20, 0.85", "28, 0.85", "42, 0.75", "55, 0.65", "80, 0.65"})
    void theBlockShortensWithStrength(double fc, double beta) {
        assertThat(Clauses.blockDepthFactor(fc)).isCloseTo(beta, within(1e-12));
    }

    @Test
    void withNoStirrupsShearHasASizeEffectAndTorqueEndsAtItsThreshold() {
        Result result = solve(Beams.ordinary().stirrups(Stirrups.NONE), load(0, 3, 0));

        // 0.75 · 0.66 · √(2/3.23) · ∛(1963.5/167250) · √30 · 167250, and 0.75 · 0.083 · √30 · 180000²/1800
        assertThat(result.number("shear_resistance").orElseThrow()).isCloseTo(81.094e3, withinPercentage(0.01));
        assertThat(result.number("torque_resistance").orElseThrow()).isCloseTo(6.1372e6, withinPercentage(0.01));
        assertThat(result.text("mode")).contains("concrete_alone");
    }

    @Test
    void eachHoopOfABoxWorksAtItsOwnArea() {
        Result result = ACI.prepare(Beams.thickBox().build(), Settings.DEFAULT.with(Aci318.THETA, 45))
                .solve(load(0, 100, 0));

        // 0.75 · 2 · 0.85 · (630² + 250²) · 78.54/200 · 420
        assertThat(result.number("torque_resistance").orElseThrow()).isCloseTo(96.607e6, withinPercentage(0.01));
    }

    @Test
    void aNeglectedTorqueIsNoted() {
        // φTth is 6.1 kN·m.
        assertThat(solve(Beams.ordinary(), load(350, 4, 0)).note().orElseThrow())
                .contains("neglected");
        assertThat(solve(Beams.ordinary(), load(350, 20, 0)).note()).isEmpty();
    }

    @Test
    void theYieldStrengthIsCappedInDesignAndAsGivenInTests() {
        Section section = Beams.ordinary().build();
        Settings nominal = Settings.DEFAULT.withBasis(Basis.NOMINAL);

        Steps.of(ACI, section, Settings.DEFAULT, load(0, 0, 1)).show("fyt", 420);
        Steps.of(ACI, section, nominal, load(0, 0, 1)).show("fyt", 500).show("φ", 1);
        Steps.of(ACI, section, nominal.with(Aci318.FY_MAX, 420), load(0, 0, 1)).show("fyt", 420);
    }

    @Test
    void heavyBarsMayRaiseVcByTheSecondFormula() {
        Section section = Beams.ordinary().bottomBars(Bars.ofArea(4434.75, 25)).build();

        // ρw = 0.027, so 0.66 · 0.3 · √30 · 300 · 547.5
        Steps.of(ACI, section, Settings.DEFAULT.with(Aci318.VC_FORMULA, "greater"), load(0, 0, 1))
                .show("Vc", 178.1276);
    }

    @Test
    void detailingFollowsTheLoad() {
        Section.Builder sparse = Beams.ordinary().stirrups(Stirrups.ofDiameter(10, 250));

        assertThat(solve(sparse, load(100, 5, 100)).text("detailing")).contains("ok");
        assertThat(solve(sparse, load(100, 0, 400)).text("detailing")).contains("stirrup spacing [9.7.6.2.2]");
        assertThat(solve(sparse, load(100, 20, 100)).text("detailing"))
                .contains("torsion stirrup spacing [9.7.6.3.3]; torsion bar spacing [9.7.5.1]");
        assertThat(solve(Beams.ordinary().stirrups(Stirrups.NONE), load(100, 0, 50))
                        .text("detailing"))
                .contains("ok");
        assertThat(solve(Beams.ordinary().stirrups(Stirrups.NONE), load(100, 0, 60))
                        .text("detailing"))
                .contains("minimum stirrups [9.6.3.4, 9.6.4.2]");
        assertThat(solve(Beams.ordinary().bottomBars(Bars.ofArea(4000)), load(100, 0, 0))
                        .text("detailing"))
                .contains("tension-controlled section [9.3.3.1]");
        assertThat(solve(Beams.ordinary().bottomBars(Bars.ofCount(2, 16)), load(50, 0, 0))
                        .text("detailing"))
                .contains("minimum tension bars [9.6.1.2]");
    }

    private static Result solve(Section.Builder section, Load load) {
        return ACI.prepare(section.build(), Settings.DEFAULT).solve(load);
    }
}
