package org.torsa.jobs.calibrate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.torsa.jobs.calibrate.Run.number;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.torsa.jobs.Cli;

/** Fits and reliability under an axial force and prestress, against the plane section of EN 1992 by hand. */
class HeldLoadsTest {
    /** The steel lies at a depth of 740 and yields, and the concrete gives 17/21·fc·b·x at 99/238·x. */
    private static final String BEAM =
            "shape: rectangle, width_mm: 400, height_mm: 800, fc_mpa: 30, bottom_area_mm2: 1000, bottom_depth_mm: 740";

    private static final String TENDON = "tendon_area_mm2: 400, tendon_depth_mm: 740, tendon_stress_mpa: 1100";

    private static final String[] FIXED = {
        "fc_mpa",
        "in_situ_factor",
        "fy_mpa",
        "fyw_mpa",
        "width_mm",
        "height_mm",
        "cover_mm",
        "tendon_area_mm2",
        "tendon_depth_mm",
        "tendon_stress_mpa",
        "tendon_fpu_mpa",
        "axial_force",
        "model_error",
        "permanent_load",
        "load_effect"
    };

    @TempDir
    Path folder;

    /** Under the last load N alone takes the larger share, so the utilization there is not test ÷ predicted. */
    @Test
    void aTestIsComparedWithTheMomentAtFailureUnderItsAxialForce() throws Exception {
        Files.writeString(folder.resolve("tests.csv"), "axial_kn,moment_knm\n-800,700\n200,250\n-3000,100\n-5000,0\n");

        Run run = Run.of(folder, "model: ec2\ntests: tests.csv\ncase: {" + BEAM + "}");

        for (double axial : new double[] {-800, 200, -3000}) {
            assertThat(run.number("predicted", "predictions", "where axial_kn = " + axial))
                    .isCloseTo(moment(500e3, axial * 1e3, 30) / 1e6, within(1e-3));
        }
        assertThat(run.rows("predictions").get(3)).containsEntry("ratio", null);
    }

    /** With one random variable, the index is the distance to where the resistance falls to the permanent load. */
    @ParameterizedTest
    @CsvSource({"axial_force, 0.4", "tendon_area_mm2, 0.25", "tendon_fpu_mpa, 0.25"})
    void aHeldLoadOrATendonScatters(String random, double cov) throws Exception {
        StringBuilder variables = new StringBuilder();
        for (String name : FIXED) {
            variables.append(name + (name.equals(random) ? ": {bias: 1, cov: " + cov + "}, " : ": fixed, "));
        }
        Run run = Run.of(
                folder,
                "model: ec2\nreliability: {load_ratios: 0, samples: 0, load_factors: {permanent: 1}, variables: {"
                        + variables + "}, case: {" + BEAM + ", " + TENDON + ", axial_kn: -900, moment_knm: 1}}");

        double design = moment((500e3 + 400 * 1640) / 1.15, -900e3, 20);
        DoubleUnaryOperator real = factor -> random.equals("axial_force")
                ? moment(500e3 + 400 * 1640, -900e3 * factor, 30)
                : moment(500e3 + 400 * 1640 * factor, -900e3, 30);
        Map<String, Object> row = run.rows("reliability").get(0);
        assertThat(number(row, "design_load_factor_before")).isCloseTo(design / 1e6, within(1e-3));
        assertThat(real.applyAsDouble(1 - cov * number(row, "beta_before")) / design)
                .isCloseTo(1, within(1e-4));
        assertThat(number(row, "alpha_" + random + "_before")).isCloseTo(1, within(1e-9));
    }

    /** An unbonded tendon keeps nearly its own stress, so that counts, and its strength does not. */
    @Test
    void everyDefaultVariableOfAnUnbondedTendonActs() throws Exception {
        Run run = Run.of(
                folder,
                "model: ec2\nreliability: {load_ratios: 0.3, samples: 1000, variables: {model_error: {bias: 1, cov: 0.07}},"
                        + " case: {" + BEAM + ", " + TENDON + ", tendon_bonded: false, moment_knm: 1}}");

        Map<String, Object> row = run.rows("reliability").get(0);
        for (String name : new String[] {"area_mm2", "depth_mm", "stress_mpa"}) {
            assertThat(number(row, "alpha_tendon_" + name + "_before")).as(name).isGreaterThan(0.02);
        }
        assertThat(number(row, "beta_sampled_before")).isCloseTo(number(row, "beta_before"), within(0.1));
        assertThat(row).doesNotContainKey("alpha_axial_force_before");
    }

    @Test
    void aVariableThatNoCaseHasDrawsAWarning() throws Exception {
        Path file = Files.writeString(
                folder.resolve("study.yaml"),
                "{kind: calibrate, model: ec2, reliability: {case: {" + BEAM
                        + ", moment_knm: 1}, variables: {model_error: {bias: 1, cov: 0.1}, tendon_stress_mpa: {cov: 0.1}, fy_mpa: {cov: 0.1}}}}");

        assertThat(Cli.run("run", file, "--dry-run").assertDone().err())
                .contains("tendon_stress_mpa does nothing")
                .doesNotContain("fy_mpa");
    }

    /** About the centroid, from the force of the steel and N. */
    private static double moment(double steel, double axial, double strength) {
        double concrete = steel - axial;
        return steel * 340 + concrete * (400 - 99.0 / 238 * concrete / (17.0 / 21 * strength * 400));
    }
}
