package org.torsa.solver.codes.mc2010;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.torsa.solver.codes.Beams.load;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.torsa.solver.RandomCases;
import org.torsa.solver.ReferenceTable;
import org.torsa.solver.ReferenceTable.Row;
import org.torsa.solver.Steps;
import org.torsa.solver.codes.Angles;
import org.torsa.solver.codes.Beams;
import org.torsa.solver.codes.Held;
import org.torsa.solver.material.Concrete;
import org.torsa.solver.model.Load;
import org.torsa.solver.model.Result;
import org.torsa.solver.model.Settings;
import org.torsa.solver.section.Outline;
import org.torsa.solver.section.Section;
import org.torsa.solver.section.Stirrups;

class Mc2010Test {
    private static final Mc2010 MODEL_CODE = new Mc2010();

    static List<Row> referenceTable() {
        return ReferenceTable.read("mc2010_torsion.csv");
    }

    /** The table's capacities are at its own load, so the ray is read at a multiple of 1. */
    @ParameterizedTest
    @MethodSource
    void referenceTable(Row row) {
        double height = row.number("h_mm");
        Section section = Section.builder(
                        Outline.rectangle(row.number("b_mm"), height),
                        Concrete.ofCharacteristicStrength(row.number("fck_MPa")))
                .stirrups(Stirrups.ofLegArea(row.number("Asw_all_legs_mm2") / 2, row.number("s_mm")))
                .bottomBars(Beams.row(row.number("As_mm2"), 10))
                .build();
        Settings settings = Settings.DEFAULT
                .with(Mc2010.GAMMA_C, row.number("gamma_c"))
                .with(Mc2010.GAMMA_S, row.number("gamma_s"))
                .with(
                        Mc2010.LEVER_ARM_FACTOR,
                        row.number("z_mm") / section.bottomBars().depth());
        Load load = load(row.number("MEd_kNm"), row.number("TEd_kNm"), row.number("VEd_kN"));
        boolean levelThree = row.number("level") == 3;
        Steps steps = new Steps();
        new RayCheck(
                        new Capacities(section, Held.alone(0), settings, steps),
                        load.moment(),
                        load.torque(),
                        load.shear())
                .show(1, Angles.cot(row.number("theta_deg")), levelThree, steps);

        steps.show("tef", row.number("tef_mm"))
                .show("Ak", row.number("Ak_mm2"))
                .show("εx", row.number("eps_x"))
                .show("θmin", row.number("theta_min_deg"))
                .show("TRd,max", row.number("TRd_max_kNm"))
                .show("VRd,max", row.number("VRd_max_kN"))
                .show("VRd,s", row.number("VRd_s_kN"))
                .show("u,max", Math.sqrt(row.number("strut_utilisation")));
        if (levelThree) {
            steps.show("VRd,c", row.number("VRd_c_kN"));
        }
    }

    /** Expected values: the functions of structuralcodes 0.6.4, over a grid of angles and a bisection of the load. */
    @ParameterizedTest
    @CsvSource({
        "beam, ii, 0, 40, 0, 0.63915",
        "beam, ii, 200, 40, 150, 0.81565",
        "beam, ii, 100, 50, 0, 0.69614",
        "beam, i, 200, 0, 300, 0.77856",
        "beam, ii, 200, 0, 300, 0.80757",
        "beam, iii, 200, 0, 300, 0.75737",
        "beam, iii, 150, 20, 250, 0.726",
        "beam, iii, 20, 20, 250, 0.95427",
        "box, ii, 2000, 800, 600, 1.03408",
        "box, iii, 1500, 300, 1500, 1.07985"
    })
    void combinedActions(String shape, String level, double moment, double torque, double shear, double utilization) {
        Section section = (shape.equals("box") ? Beams.box() : Beams.ordinary()).build();
        Result result = MODEL_CODE
                .prepare(section, Settings.DEFAULT.with(Mc2010.LEVEL, level).with(Mc2010.SHEAR_CHORDS, "both"))
                .solve(load(moment, torque, shear));

        assertThat(result.number("utilization").orElseThrow()).isCloseTo(utilization, within(2e-4));
    }

    @Test
    void withNoStirrupsTheConcreteCarriesShearAtItsOwnStrain() {
        Result result = MODEL_CODE
                .prepare(Beams.ordinary().stirrups(Stirrups.NONE).build(), Settings.DEFAULT)
                .solve(load(100, 0, 100));

        assertThat(result.number("utilization").orElseThrow()).isCloseTo(0.87047, within(1e-5));
        assertThat(result.text("mode")).contains("concrete_alone");
        assertThat(result.text("detailing")).contains("minimum stirrups [7.13.5.2]");
    }

    /** A fixed angle counts unless its note says that it lies below θmin. */
    @Test
    void noAllowedFixedAngleBeatsTheBestOne() {
        RandomCases cases = new RandomCases(22);
        for (int i = 0; i < 100; i++) {
            Section section = cases.section();
            Load load = cases.load(section);
            double grid = Double.POSITIVE_INFINITY;
            for (int step = 0; step <= 125; step++) {
                Settings fixed = Settings.DEFAULT.with(Mc2010.THETA, 20 + step / 5.0);
                Result result = MODEL_CODE.prepare(section, fixed).solve(load);
                if (!result.note().orElse("").contains("θmin")) {
                    grid = Math.min(grid, result.number("utilization").orElseThrow());
                }
            }
            Result best = MODEL_CODE.prepare(section, Settings.DEFAULT).solve(load);
            assertThat(best.number("utilization").orElseThrow()).isBetween(grid / 1.015, grid * (1 + 1e-9));
        }
    }

    @Test
    void theWallMayBeRaisedAndIsWholeWithTwoHoops() {
        Settings raised = Settings.DEFAULT.with(Mc2010.WALL, "raised");
        Section twoHoops =
                Beams.box().stirrups(Stirrups.ofDiameter(12, 150).withLegs(4)).build();

        Steps.of(MODEL_CODE, Beams.ordinary().build(), raised, load(0, 10, 0)).show("tef", 105);
        Steps.of(MODEL_CODE, twoHoops, raised, load(0, 10, 0)).show("tef", 200);
        Steps.of(MODEL_CODE, twoHoops, Settings.DEFAULT, load(0, 10, 0)).show("tef", 200);
        Steps.of(MODEL_CODE, Beams.box().build(), Settings.DEFAULT, load(0, 10, 0))
                .show("tef", 150);
    }
}
