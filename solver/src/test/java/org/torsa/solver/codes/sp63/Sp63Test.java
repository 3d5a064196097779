package org.torsa.solver.codes.sp63;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.torsa.solver.codes.Beams.load;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.torsa.solver.ReferenceTable;
import org.torsa.solver.ReferenceTable.Row;
import org.torsa.solver.Steps;
import org.torsa.solver.codes.Beams;
import org.torsa.solver.material.Concrete;
import org.torsa.solver.model.Load;
import org.torsa.solver.model.LoadDuration;
import org.torsa.solver.model.Result;
import org.torsa.solver.model.Settings;
import org.torsa.solver.model.Status;
import org.torsa.solver.section.Bars;
import org.torsa.solver.section.Outline;
import org.torsa.solver.section.Section;
import org.torsa.solver.section.Stirrups;

class Sp63Test {
    private static final Sp63 SP63 = new Sp63();
    private static final Concrete B30 = Concrete.ofClass("B30");

    static List<Row> referenceTable() {
        return ReferenceTable.read("sp63_torsion.csv");
    }

    /** Each of the table's limits on the torque, with its moment or its shear, must use its check to exactly 1. */
    @ParameterizedTest
    @MethodSource
    void referenceTable(Row row) {
        double width = row.number("b_mm");
        double height = row.number("h_mm");
        double barForce = row.number("Rs_MPa") * row.number("As1_mm2");
        double stirrupForce = row.number("Rsw_MPa") * row.number("Asw1_mm2") / row.number("sw_mm");
        SpatialSectionRule spatial =
                SpatialSectionRule.of(row.number("Z1_mm"), row.number("Z2_mm"), barForce, stirrupForce);
        assertThat(spatial.projection()).isCloseTo(row.number("c_mm"), withinPercentage(1e-3));
        assertThat(spatial.torque() / 1e6).isCloseTo(row.number("T0_kNm"), withinPercentage(1e-3));

        // B30 and A500 give Rb = 17, Rs = 435 and Rsw = 300; areas and γb make up the row's forces.
        Stirrups stirrups = Stirrups.ofLegArea(stirrupForce / 300 * 50, 50);
        Section section = Section.builder(Outline.rectangle(width, height), B30)
                .cover(0)
                .stirrups(stirrups)
                .bottomBars(Beams.row(barForce / 435, height - row.number("h0_mm") - stirrups.diameter()))
                .build();
        Settings settings = Settings.DEFAULT.with(SP63.coefficient("gamma_b"), 1.3 * 17 / row.number("Rb_MPa"));
        Steps crushing = Steps.of(
                        SP63, section, settings, load(0, row.number("T_strut_with_Q_kNm"), row.number("Q_kN")))
                .show("T0,b", row.number("T_strut_kNm"))
                .show("u,b", 1);
        if (row.number("Z1_mm") == width) {
            double moment = row.number("M_over_M0") * crushing.value("M0");
            Steps.of(SP63, section, settings, load(moment, row.number("T_with_M_kNm"), 0))
                    .show("u,t", 1);
        }
    }

    /** Expected values: the inequalities as the code writes them, with grids over both projections. */
    @ParameterizedTest
    @CsvSource({
        "16, 300, 0, 0, 0.72676, bending",
        "16, 100, 0, 250, 0.70933, inclined_section",
        "16, 0, 30, 0, 0.93202, spatial_tension_face",
        "16, 200, 30, 0, 1.05043, spatial_tension_face",
        "16, 100, 20, 200, 0.96044, spatial_side_face",
        "8, 0, 30, 0, 1.36826, spatial_opposite_face",
        "8, 10, 30, 0, 1.15576, spatial_opposite_face"
    })
    void combinedActions(double topBars, double moment, double torque, double shear, double utilization, String mode) {
        Section.Builder section = Beams.ordinary(B30).topBars(Bars.ofCount(2, topBars));
        Result result = solve(section, load(moment, torque, shear));

        assertThat(result.number("utilization").orElseThrow()).isCloseTo(utilization, within(2e-5));
        assertThat(result.text("mode")).contains(mode);
    }

    @Test
    void theInclinedSectionShowsItsParts() {
        // Rbt·b = 345 and qsw = 314.16, so C = 3·h0 gives 0.5·345·h0 + 0.75·314.16·2·h0; equal shares give 382 kN.
        Steps.of(SP63, Beams.ordinary(B30).build(), Settings.DEFAULT, load(0, 0, 100))
                .show("C", 1642.5)
                .show("Qb", 94.44375)
                .show("Qsw", 258.0033);
    }

    /** The count of bars that stands for an area steps within this range; the corner bars stay two of 16 mm. */
    @ParameterizedTest
    @CsvSource({"490", "510", "690", "710"})
    void theSideFaceKeepsItsCornerBarsAsAnAreaGrows(double area) {
        Section section = Beams.ordinary(B30).bottomBars(Bars.ofArea(area)).build();

        Steps.of(SP63, section, Settings.DEFAULT, load(0, 10, 0)).show("As1,s", 402.124);
    }

    @Test
    void theWorstInclinedSectionIsTheLeastOfAFineGrid() {
        SplittableRandom random = new SplittableRandom(5);
        for (int i = 0; i < 300; i++) {
            double stirrups = i == 0 ? 0 : Math.pow(10, random.nextDouble(-2, 1));
            double least = Double.POSITIVE_INFINITY;
            for (int step = 1; step <= 3000; step++) {
                double projection = step / 1000.0;
                double concrete = Math.min(2.5, Math.max(0.5, 1.5 * Math.min(1, 4 * stirrups) / projection));
                least = Math.min(least, concrete + 0.75 * stirrups * Math.min(2, Math.max(1, projection)));
            }
            assertThat(InclinedSection.of(1, stirrups, 1, 1.5, 0.75).shear()).isCloseTo(least, withinPercentage(0.05));
        }
    }

    @Test
    void anOverReinforcedSectionStopsAtTheLimitingZone() {
        Section.Builder heavy =
                Beams.ordinary(B30).bottomBars(Bars.ofArea(6000, 25)).topBars(Bars.NONE);

        // ξR = 0.8/(1 + 435/700) = 0.493392, so 0.371674 · 17 · 300 · 547.5²
        assertThat(solve(heavy, load(1, 0, 0)).number("moment_resistance").orElseThrow())
                .isCloseTo(568.199e6, withinPercentage(1e-3));
    }

    /** By hand: Mcrc = 31.405, σs = 267.07, ls = 400 and ψs = 0.74876. */
    @Test
    void crackWidth() {
        Section section = Section.builder(Outline.rectangle(300, 500), B30)
                .cover(40)
                .bottomBars(Bars.ofCount(3, 20))
                .build();

        Steps.of(SP63, section, Settings.DEFAULT, load(100, 0, 0))
                .show("Mcrc", 31.40535)
                .show("σs", 267.0689)
                .show("acrc", 0.1999698);
        Result sustained = SP63.prepare(section, Settings.DEFAULT.withDuration(LoadDuration.LONG))
                .solve(load(100, 0, 0));
        assertThat(sustained.number("crack_width").orElseThrow()).isCloseTo(0.279958, within(1e-6));
        assertThat(SP63.prepare(section, Settings.DEFAULT).solve(load(31, 0, 0)).number("crack_width"))
                .hasValue(0);
    }

    @Test
    void aBoxIsAssessedOnlyWithoutTorque() {
        Result bent = solve(Beams.box(), load(2000, 0, 500));
        Result twisted = solve(Beams.box(), load(2000, 1, 500));

        assertThat(bent.status()).isEqualTo(Status.OK);
        assertThat(bent.number("torque_resistance")).isEmpty();
        assertThat(twisted.status()).isEqualTo(Status.NOT_APPLICABLE);
        assertThat(twisted.number("utilization")).isEmpty();
    }

    @Test
    void stirrupsMustStandCloserOnceTheyAreNeeded() {
        Section.Builder sparse = Beams.ordinary(B30).stirrups(Stirrups.ofDiameter(10, 350));

        assertThat(solve(sparse, load(100, 0, 90)).text("detailing")).contains("ok");
        assertThat(solve(sparse, load(100, 0, 100)).text("detailing")).contains("stirrup spacing [10.3.13]");
        assertThat(solve(Beams.ordinary(B30), load(100, 0, 700)).text("detailing"))
                .contains("stirrup spacing for this shear [8.1.33]");
        assertThat(solve(Beams.ordinary(B30).bottomBars(Bars.ofCount(1, 12)), load(10, 0, 0))
                        .text("detailing"))
                .contains("minimum tension bars [10.3.6]; two tension bars [10.3.9]");
    }

    private static Result solve(Section.Builder section, Load load) {
        return SP63.prepare(section.build(), Settings.DEFAULT).solve(load);
    }
}
