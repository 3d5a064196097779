package org.torsa.solver.codes.ec2;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.torsa.solver.codes.Beams.load;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.torsa.solver.ReferenceTable;
import org.torsa.solver.ReferenceTable.Row;
import org.torsa.solver.Steps;
import org.torsa.solver.codes.Beams;
import org.torsa.solver.material.Concrete;
import org.torsa.solver.material.Steel;
import org.torsa.solver.model.LoadDuration;
import org.torsa.solver.model.Settings;
import org.torsa.solver.section.Bars;
import org.torsa.solver.section.Outline;
import org.torsa.solver.section.Section;
import org.torsa.solver.section.Stirrups;

/** Every row of the EN 1992-1-1 tables, through the model. */
class Ec2ReferenceTest {
    private static final Ec2 EC2 = new Ec2();

    static List<Row> bending() {
        return ReferenceTable.read("bending_ultimate.csv");
    }

    static List<Row> shear() {
        return ReferenceTable.read("ec2_shear.csv");
    }

    static List<Row> torsion() {
        return ReferenceTable.read("ec2_torsion.csv");
    }

    static List<Row> crackWidth() {
        return ReferenceTable.read("ec2_crack_width.csv");
    }

    @ParameterizedTest
    @MethodSource
    void bending(Row row) {
        double width = row.number("b_mm");
        double height = row.number("h_mm");
        double topWidth = row.number("top_flange_b_mm");
        double topFlange = row.number("top_flange_h_mm");
        Outline outline = switch (row.text("shape")) {
            case "T" -> Outline.tee(width, height, topWidth, topFlange);
            case "I" ->
                Outline.ibeam(
                        width,
                        height,
                        topWidth,
                        topFlange,
                        row.number("bottom_flange_b_mm"),
                        row.number("bottom_flange_h_mm"));
            default -> rectangleOrBox(row);
        };
        Section.Builder section = Section.builder(outline, concrete(row))
                .steel(Steel.of(row.number("fyk_MPa")))
                .cover(0)
                .bottomBars(Beams.row(area(row, "bottom_bars", "bottom_bar_dia_mm"), height - row.number("d_mm")));
        if (row.number("top_bars") > 0) {
            section.topBars(Beams.row(area(row, "top_bars", "top_bar_dia_mm"), row.number("d_top_mm")));
        }
        Steps steps = Steps.of(EC2, section.build(), factors(row), load(row.number("MRd_kNm"), 0, 0));

        steps.show("M alone", row.number("MRd_kNm")).show("u", 1);
        assertThat(steps.value("x")).isCloseTo(row.number("x_mm"), within(0.006));
        assertThat(steps.result().text("mode")).contains("bending");
    }

    @ParameterizedTest
    @MethodSource
    void shear(Row row) {
        double width = row.number("bw_mm");
        double height = row.number("h_mm");
        Stirrups stirrups = Stirrups.ofLegArea(row.number("Asw_all_legs_mm2") / 2, row.number("s_mm"));
        Section section = Section.builder(Outline.rectangle(width, height), concrete(row))
                .steel(Steel.of(row.number("fywk_MPa")))
                .cover(0)
                .stirrups(stirrups)
                .bottomBars(Beams.row(row.number("Asl_mm2"), height - row.number("d_mm") - stirrups.diameter()))
                .build();
        Settings settings = factors(row).with(Ec2.COT_THETA, row.number("cot_theta"));

        Steps.of(EC2, section, settings, load(1, 0, 100).withAxial(-1e3 * row.number("NEd_compression_kN")))
                .show("VRd,c", row.number("VRd_c_kN"))
                .show("VRd,s", row.number("VRd_s_kN"))
                .show("VRd,max", row.number("VRd_max_kN"));
    }

    @ParameterizedTest
    @MethodSource
    void torsion(Row row) {
        Section section = Section.builder(rectangleOrBox(row), concrete(row))
                .steel(Steel.of(row.number("fyk_MPa")))
                .cover(row.number("edge_to_bar_centre_mm") - 16)
                .stirrups(Stirrups.ofDiameter(8, 100))
                .bottomBars(Bars.ofArea(1000, 16))
                .build();
        // The table's d and its distance to the bars are independent.
        double leverArmFactor = 0.9 * row.number("d_mm") / section.bottomBars().depth();
        Settings settings =
                factors(row).with(Ec2.COT_THETA, row.number("cot_theta")).with(Ec2.LEVER_ARM_FACTOR, leverArmFactor);
        double torque = row.number("TEd_kNm");
        double legArea = section.stirrups().legAreaPerLength();

        Steps steps = Steps.of(EC2, section, settings, load(0, torque, row.number("VEd_kN")))
                .show("tef", Math.min(row.number("tef_web_mm"), row.number("tef_slab_mm")))
                .show("Ak", row.number("Ak_mm2"))
                .show("uk", row.number("uk_mm"))
                .show("fctd", row.number("fctd_MPa"))
                .show("TRd,c", row.number("TRd_c_kNm"))
                .show("TRd,max", row.number("TRd_max_kNm"))
                .show("ΣAsl", row.number("Asl_required_mm2"))
                .show("TRd,s", torque * legArea / row.number("Asw_one_leg_required_mm2_per_mm"))
                .show("u,max", row.number("strut_utilisation"));
        if (row.number("VEd_kN") > 0) {
            steps.show("VRd,max", row.number("VRd_max_kN"));
        }
    }

    @ParameterizedTest
    @MethodSource
    void crackWidth(Row row) {
        Section section = Section.builder(Outline.rectangle(row.number("b_mm"), row.number("h_mm")), concrete(row))
                .cover(row.number("cover_to_bar_mm"))
                .bottomBars(Bars.ofCount((int) row.number("bars"), row.number("bar_dia_mm")))
                .build();
        Settings settings = Settings.DEFAULT
                .withDuration(row.number("kt") == 0.4 ? LoadDuration.LONG : LoadDuration.SHORT)
                .with(Ec2.CRACK_K1, row.number("k1"));

        Steps steps = Steps.of(EC2, section, settings, load(row.number("M_kNm"), 0, 0))
                .show("xII", row.number("x_mm"))
                .show("σs", row.number("sigma_s_MPa"))
                .show("ρp,eff", row.number("rho_p_eff"))
                .show("sr,max", row.number("sr_max_mm"));
        assertThat(steps.result().number("crack_width").orElseThrow())
                .isCloseTo(row.number("wk_mm"), withinPercentage(1e-3));
    }

    private static Outline rectangleOrBox(Row row) {
        double slab = row.number("box_slab_t_mm");
        return slab == 0
                ? Outline.rectangle(row.number("b_mm"), row.number("h_mm"))
                : Outline.box(row.number("b_mm"), row.number("h_mm"), row.number("box_web_t_mm"), slab, slab);
    }

    private static Concrete concrete(Row row) {
        return Concrete.ofCharacteristicStrength(row.number("fck_MPa"));
    }

    private static double area(Row row, String count, String diameter) {
        return row.number(count) * Math.PI * row.number(diameter) * row.number(diameter) / 4;
    }

    private static Settings factors(Row row) {
        return Settings.DEFAULT
                .with(Ec2.ALPHA_CC, row.number("alpha_cc"))
                .with(Ec2.GAMMA_C, row.number("gamma_c"))
                .with(Ec2.GAMMA_S, row.number("gamma_s"));
    }
}
