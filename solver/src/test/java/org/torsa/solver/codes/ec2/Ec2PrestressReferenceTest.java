package org.torsa.solver.codes.ec2;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.torsa.solver.codes.Beams.load;

import java.util.List;
import java.util.Locale;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.torsa.solver.Models;
import org.torsa.solver.ReferenceTable;
import org.torsa.solver.ReferenceTable.Row;
import org.torsa.solver.Steps;
import org.torsa.solver.material.Concrete;
import org.torsa.solver.model.Load;
import org.torsa.solver.model.Model;
import org.torsa.solver.model.Settings;
import org.torsa.solver.section.Bars;
import org.torsa.solver.section.Duct;
import org.torsa.solver.section.Outline;
import org.torsa.solver.section.Section;
import org.torsa.solver.section.Stirrups;
import org.torsa.solver.section.Tendon;

/** Axial force and prestress against structuralcodes. */
class Ec2PrestressReferenceTest {
    private static final Model EC2 = Models.named("ec2");

    static List<Row> bending() {
        return ReferenceTable.read("axial_bending.csv");
    }

    static List<Row> shear() {
        return ReferenceTable.read("ec2_prestressed_shear.csv");
    }

    /** The library is 0.05 % off for C70, where the table's two other integrations agree; so the quadrature is held closer. */
    @ParameterizedTest
    @MethodSource
    void bending(Row row) {
        Section.Builder section = steel(row, Outline.polygon(row.text("outline_wkt")));
        if (row.has("top_area_mm2")) {
            section.topBars(Bars.ofArea(row.number("top_area_mm2"))).topDepth(row.number("top_depth_mm"));
        }
        Load load = load(row.number("moment_sign"), 0, 0).withAxial(1e3 * row.number("axial_kn"));
        Steps steps = Steps.of(EC2, section.build(), factors(row), load);

        steps.show("M alone", row.number("quadrature_moment_knm"));
        assertThat(steps.value("M alone")).isCloseTo(row.number("ec2_moment_resistance_knm"), withinPercentage(0.1));
        assertThat(steps.value("x")).isCloseTo(row.number("compression_depth_mm"), withinPercentage(0.2));
        if (row.has("tendon_area_mm2")) {
            steps.show("σp", row.number("tendon_ultimate_stress_mpa"));
            // The table takes the concrete's shortening on the outline alone, and Torsa with the bars.
            assertThat(Steps.of(EC2, section.build(), factors(row).with(Ec2.PRESTRAIN, "decompression"), load)
                            .value("M alone"))
                    .isCloseTo(row.number("moment_with_decompression_knm"), withinPercentage(0.1));
        }
    }

    @ParameterizedTest
    @MethodSource
    void shear(Row row) {
        Stirrups stirrups = Stirrups.ofLegArea(row.number("stirrup_area_mm2"), row.number("stirrup_spacing_mm"))
                .withLegs((int) row.number("stirrup_legs"));
        Section section = steel(row, outline(row)).stirrups(stirrups).build();
        Settings settings = factors(row).with(Ec2.COT_THETA, row.number("ec2.cot_theta"));

        Steps steps = Steps.of(EC2, section, settings, load(1, 0, 2000).withAxial(1e3 * row.number("axial_kn")))
                .show("d", row.number("effective_depth_mm"))
                .show("Asl", row.number("tension_area_mm2"))
                .show("σcp", row.number("mean_compression_mpa"))
                .show("Vp", row.number("tendon_shear_kn"))
                .show("bw,nom", row.number("nominal_web_width_mm"))
                .show("αcw", row.number("alpha_cw"))
                .show("VRd,c", row.number("vrd_c_cracked_kn"))
                .show("VRd,c,u", row.number("vrd_c_uncracked_kn"))
                .show("VRd,s", row.number("vrd_s_kn"))
                .show("VRd,max", row.number("vrd_max_kn"));
        // Row 6 is in net tension and has no top bars, so its chords give way first.
        if (row.number("axial_kn") <= 0) {
            double truss = Math.min(row.number("vrd_s_kn"), row.number("vrd_max_kn"));
            steps.show("V alone", truss + row.number("tendon_shear_kn"));
        }
    }

    private static Outline outline(Row row) {
        double width = row.number("width_mm");
        double height = row.number("height_mm");
        return switch (row.text("shape")) {
            case "rectangle" -> Outline.rectangle(width, height);
            case "tee" -> Outline.tee(width, height, row.number("top_flange_width_mm"), row.number("top_flange_mm"));
            case "box" ->
                Outline.box(
                        width,
                        height,
                        row.number("wall_mm"),
                        row.number("top_flange_mm"),
                        row.number("bottom_flange_mm"));
            default ->
                Outline.ibeam(
                        width,
                        height,
                        row.number("top_flange_width_mm"),
                        row.number("top_flange_mm"),
                        row.number("bottom_flange_width_mm"),
                        row.number("bottom_flange_mm"));
        };
    }

    private static Section.Builder steel(Row row, Outline outline) {
        Section.Builder section = Section.builder(outline, Concrete.ofCharacteristicStrength(row.number("fc_mpa")));
        if (row.has("bottom_area_mm2")) {
            section.bottomBars(Bars.ofArea(row.number("bottom_area_mm2"))).bottomDepth(row.number("bottom_depth_mm"));
        }
        if (row.has("tendon_area_mm2")) {
            Tendon.Builder tendon = Tendon.builder(
                    row.number("tendon_area_mm2"), row.number("tendon_depth_mm"), row.number("tendon_stress_mpa"));
            if (row.has("tendon_slope_deg")) {
                tendon.slope(row.number("tendon_slope_deg")).bonded(Boolean.parseBoolean(row.text("tendon_bonded")));
            }
            if (row.has("duct_mm")) {
                Duct.Kind kind = Duct.Kind.valueOf(row.text("duct_kind").toUpperCase(Locale.ROOT));
                tendon.duct(new Duct(kind, row.number("duct_mm"), (int) row.number("duct_count")));
            }
            section.tendon(tendon.build());
        }
        return section;
    }

    private static Settings factors(Row row) {
        return Settings.DEFAULT
                .with(Ec2.GAMMA_C, row.number("ec2.gamma_c"))
                .with(Ec2.GAMMA_S, row.number("ec2.gamma_s"))
                .with(Ec2.ALPHA_CC, row.number("ec2.alpha_cc"));
    }
}
