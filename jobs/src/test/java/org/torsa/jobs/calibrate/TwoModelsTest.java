package org.torsa.jobs.calibrate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.torsa.jobs.calibrate.Run.number;

import java.nio.file.Path;
import java.util.Map;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.torsa.jobs.Cli;

/** Sections that are designed by one model and resist by another, and model errors that differ by mode. */
class TwoModelsTest {
    /** For EN 1992, tef is 200 mm and Ak is 600²; for ACI 318, Aoh is 720². Only fyw, θR and G are random, all lognormal. */
    private static final String BOX = """
            model: ec2
            reliability:
              case: {shape: box, width_mm: 800, height_mm: 800, wall_mm: 200, hoop_width_mm: 720, hoop_height_mm: 720,
                     bottom_area_mm2: 6000, top_area_mm2: 6000, stirrup_spacing_mm: 100, torque_knm: 100, ec2.cot_theta: 1,
                     ec2.concrete_torsion: never, %s}
              load_ratios: 0
              variables:
                fyw_mpa: {fractile: 0.05, cov: 0.06}
                model_error: {bias: 1.1, cov: 0.12}
                permanent_load: {distribution: lognormal, bias: 1, cov: 0.1}
                load_effect: fixed
                fc_mpa: fixed
                in_situ_factor: fixed
                width_mm: fixed
                height_mm: fixed
                wall_mm: fixed
                cover_mm: fixed
            """;

    private static final double STEEL = spread(0.06);
    private static final double LOAD = spread(0.1);
    /** The median of fyw over its characteristic value. */
    private static final double MEDIAN = Math.exp(1.644854 * STEEL);

    private static final NormalDistribution NORMAL = new NormalDistribution();

    @TempDir
    Path folder;

    @Test
    void oneCodeSetsTheLoadAndItsFactorIsFound() throws Exception {
        Run run = Run.of(
                folder, BOX.formatted("fc_mpa: 40, fyw_mpa: 400, aci318.theta_deg: 45, stirrup_area_mm2: 100") + """
                  design_by: aci318
                  find: aci318.phi_torsion
                  target: 3.5
                  samples: 0
                """);

        // φ·2·0.85·Aoh·At·fyt/s by 22.7.6.1, and 2·Ak·Asw·fyw/s by EN 1992.
        double design = 0.75 * 2 * 0.85 * 720 * 720 * 400;
        double reserve = 2 * 600 * 600 * 400 * MEDIAN / design;
        double total = Math.sqrt(STEEL * STEEL + LOAD * LOAD + spread(0.12) * spread(0.12));
        double index = logMargin(reserve, 1.1, 0.12) / total;
        Map<String, Object> row = run.rows("reliability").get(0);
        assertThat(number(row, "design_load_factor_before")).isCloseTo(design / 100e6, within(1e-9));
        assertThat(number(row, "reserve_before")).isCloseTo(reserve, within(1e-6));
        assertThat(number(row, "beta_before")).isCloseTo(index, within(1e-4));
        assertThat(run.number("value", "coefficients", ""))
                .isCloseTo(0.75 * Math.exp((index - 3.5) * total), within(1e-4));
        assertThat(run.summary()).contains("Designed by aci318, and resisting as ec2 predicts");
    }

    /**
     * The struts take ν·fc·Ak·tef = 0.552 · 20 · 600² · 200 = 794.88 kN·m, and with γc they govern the design. The stirrups
     * take as much at fyw = 540, just below its median, so the section may fail either way.
     */
    @Test
    void eachModeHasItsOwnErrorAndSamplingCountsThemTogether() throws Exception {
        Run run = Run.of(folder, BOX.formatted("fc_mpa: 20, stirrup_area_mm2: 204.444444") + """
                  mode_errors: {stirrups: {bias: 0.95, cov: 0.15}, strut: fixed}
                  samples: 10000
                """);

        double reserve = 1.5 * 500 * MEDIAN / 540;
        double probability = 0;
        double step = 1e-3;
        for (double steel = -8; steel < 8; steel += step) {
            double ofStirrups = reserve * Math.exp(STEEL * steel);
            double index = ofStirrups < 1.5
                    ? logMargin(ofStirrups, 0.95, 0.15) / Math.hypot(LOAD, spread(0.15))
                    : logMargin(1.5, 1.1, 0.12) / Math.hypot(LOAD, spread(0.12));
            probability += NORMAL.density(steel) * step * NORMAL.cumulativeProbability(-index);
        }
        Map<String, Object> row = run.rows("reliability").get(0);
        assertThat(row).containsEntry("design_mode_before", "struts").containsEntry("error_mode_before", "stirrups");
        assertThat(number(row, "beta_before"))
                .isCloseTo(
                        logMargin(reserve, 0.95, 0.15) / Math.hypot(STEEL, Math.hypot(LOAD, spread(0.15))),
                        within(1e-4));
        assertThat(number(row, "beta_sampled_before"))
                .isCloseTo(-NORMAL.inverseCumulativeProbability(probability), within(0.02));
        assertThat(run.summary()).contains("No index rests on the error stated for 'strut'");
    }

    @Test
    void theErrorOfAModeIsThatOfTheTestsPredictedToFailSo() throws Exception {
        String tests = "tests: '" + Cli.ROOT.resolve("data/torsion_tests.csv") + "'\n";
        String box = BOX.formatted("fc_mpa: 40, stirrup_area_mm2: 100")
                .replaceAll(",\\s+ec2\\.\\w+: \\w+", "")
                .replaceAll("(fyw_mpa|permanent_load): .*", "$1: fixed");
        Run run = Run.of(folder, tests + box.replace("ec2", "truss") + "  design_by: ec2\n  mode_errors: tests\n");

        Map<String, Object> row = run.rows("reliability").get(0);
        String alike = "where predicted_mode = '" + row.get("error_mode_before") + "'";
        double count = run.number("count(*)", "predictions", alike);
        double doubt =
                new TDistribution(count - 1).inverseCumulativeProbability(0.999) * Math.sqrt(1 + 1 / count) / 3.0902;
        assertThat(count).isBetween(10.0, 90.0);
        assertThat(number(row, "beta_before"))
                .isCloseTo(
                        (Math.log(1.35 * number(row, "reserve_before"))
                                        + run.number("avg(ln(ratio))", "predictions", alike))
                                / (doubt * run.number("stddev(ln(ratio))", "predictions", alike)),
                        within(1e-3));
    }

    /** ln(θR·R ÷ G) at the medians, with R in design resistances. */
    private static double logMargin(double resistance, double bias, double cov) {
        return Math.log(resistance * bias * 1.35) - spread(cov) * spread(cov) / 2 + LOAD * LOAD / 2;
    }

    private static double spread(double cov) {
        return Math.sqrt(Math.log(1 + cov * cov));
    }
}
