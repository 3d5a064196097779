package org.torsa.jobs.study.formulas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.torsa.jobs.study.formulas.Beam.number;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.torsa.jobs.Cli;
import org.torsa.jobs.DuckDb;
import org.torsa.jobs.Studies;
import org.torsa.jobs.command.run.Jobs;
import org.torsa.jobs.command.run.Runner;
import org.torsa.jobs.compute.job.Job;
import org.torsa.jobs.compute.spark.SparkRuntime;
import org.torsa.jobs.io.input.InputFile;
import org.torsa.jobs.io.results.Json;
import org.torsa.jobs.io.storage.Location;
import org.torsa.jobs.study.cases.Catalog;

/** Formulas in every kind of study. Spark serializes its tasks even when it is embedded. */
class FormulasOnSparkTest {
    private static final SparkRuntime SPARK = new SparkRuntime(null);
    private static final String LEVER = """
            formulas:
              my_lever:
                coefficients: {share: 0.8}
                steps:
                  resistance: bottom_area_mm2 * fy_mpa * share * height_mm / 1e6
                utilization: abs(moment_knm) / resistance
            """;

    @TempDir
    Path folder;

    @AfterAll
    static void stopSpark() {
        SPARK.close();
    }

    private Path run(Path study) throws IOException {
        Path out = folder.resolve("out");
        try (Job job = Jobs.read(InputFile.of(Location.of(study.toString())), Catalog.DEFAULT)) {
            assertThat(job.warnings()).isEmpty();
            Runner.run(job, Location.of(out.toString()), false, SPARK, (done, all, of) -> {});
        }
        return out;
    }

    @Test
    void aSweepGivesTheRowsOfCheckAndContinuesOnlyWithTheSameFormulas() throws Exception {
        Beam beam = new Beam(folder);
        Files.writeString(folder.resolve("mine.yaml"), LEVER);
        Path study = beam.write("""
                  top_area_mm2: {formula: x * gross_area_mm2}
                  my_lever.share: [0.7, 0.9]
                  moment_knm: [10, 20]
                  torque_knm: [0, 5]
                variables: {x: {from: 0.001, to: 0.01, count: 3, scale: log}}
                columns: {gain: ec2_utilization / my_lever_utilization}
                formulas: mine.yaml
                """);

        Path out = run(study);

        List<Map<String, Object>> checked =
                Cli.run("check", study, "--format", "json").jsonRows();
        assertThat(DuckDb.query("select x, gain from %s order by case_id", out.resolve("cases.parquet")))
                .isEqualTo(checked.stream()
                        .map(row -> Map.of("x", row.get("x"), "gain", row.get("gain")))
                        .toList());
        JsonNode manifest = Json.MAPPER.readTree(out.resolve("manifest.json").toFile());
        assertThat(manifest.at("/study/formulas/my_lever/utilization").asText())
                .isEqualTo("abs(moment_knm) / resistance");
        assertThat(manifest.at("/study/case/top_area_mm2/formula").asText()).isEqualTo("x * gross_area_mm2");

        run(study);
        Files.writeString(folder.resolve("mine.yaml"), LEVER.replace("1e6", "2e6"));
        Cli.run("run", study, "--out", out).assertRefused("--overwrite");
        String page = Files.readString(out.resolve("report.html"));
        Files.delete(folder.resolve("mine.yaml"));
        Cli.run("report", out).assertDone();
        assertThat(out.resolve("report.html")).hasContent(page);
    }

    @Test
    void anOptimizerHoldsAFormulasLimitsWhileFieldsFollowItsChoice() throws Exception {
        // Strength needs 750 mm², and the crack width 850.
        Path out = run(Studies.write(folder, LEVER + """
                  my_cracks: {steps: {crack_width_mm: 2.55 * moment_knm / bottom_area_mm2}}
                kind: optimize
                case: {shape: rectangle, width_mm: 300, height_mm: 500, fc_mpa: 30, top_area_mm2: {formula: bottom_area_mm2 / 4}}
                choose: {bottom_area_mm2: [700, 800, 900, 1000]}
                loads: [{moment_knm: 150}, {moment_knm: 100, limit_state: service}]
                limits: {strength: my_lever, detailing: none, crack_model: my_cracks, crack_width_mm: 0.3}
                """));

        assertThat(DuckDb.rows(out.resolve("designs.parquet")))
                .extracting("bottom_area_mm2", "top_area_mm2")
                .containsExactly(tuple(900.0, 225.0));
        assertThat(out.resolve("manifest.json")).content().contains("2.55 * moment_knm");
    }

    @Test
    void anOptimizerIsAsStrictWithAFormulaAsWithTheCodeThatItReads() throws Exception {
        // By (6.31) three bars would do; the truss needs four.
        Path out = run(Studies.write(folder, """
                kind: optimize
                formulas: {same: {utilization: ec2_utilization}}
                case: {shape: rectangle, width_mm: 300, height_mm: 600, concrete: C30/37, top_bars: 2Ø12, stirrup_mm: 8, bottom_bar_mm: 16}
                choose: {bottom_bar_count: [2, 3, 4, 5], stirrup_spacing_mm: [100, 200, 300]}
                loads: [{moment_knm: 122, torque_knm: 14, shear_kn: 20}]
                limits: {strength: same, detailing: none}
                """));

        assertThat(number(DuckDb.rows(out.resolve("designs.parquet")).get(0), "bottom_bar_count"))
                .isEqualTo(4);
    }

    @Test
    void aReliabilityStudyReadsTheDrawingAndRefusesALoadThatTheFormulaLeavesOut() throws Exception {
        String study = """
                kind: calibrate
                formulas:
                  f:
                    safety_factors: {g: 1.5}
                    applies: fc_mpa <= 50 and concrete != 'C20/25'
                    utilization: abs(torque_knm) * g / (%s * sqrt(fc_mpa))
                model: f
                reliability:
                  samples: 0
                  load_ratios: 0.3
                  variables: {model_error: {bias: 1.1, cov: 0.15}}
                  case: {shape: rectangle, width_mm: 300, height_mm: 600, concrete: [C50/60, C20/25], bottom_bars: 4Ø20, torque_knm: 1, moment_knm: [0, 3]}
                """;
        List<Map<String, Object>> counted = DuckDb.rows(
                run(Studies.write(folder, study.formatted("bottom_bar_count"))).resolve("reliability.parquet"));
        Files.move(folder.resolve("out"), folder.resolve("first"));
        List<Map<String, Object>> stated =
                DuckDb.rows(run(Studies.write(folder, study.formatted("4"))).resolve("reliability.parquet"));

        assertThat(counted)
                .extracting("status_before")
                .containsExactly("ok", "not_applicable", "not_applicable", "not_applicable");
        assertThat(number(counted.get(0), "beta_before")).isEqualTo(number(stated.get(0), "beta_before"));
    }

    @Test
    void aFitTakesTheTestsThatMeetItsConditionAndHaveNoOtherLoad() throws Exception {
        Files.writeString(folder.resolve("tests.csv"), "torque_knm,moment_knm\n20,0\n40,0\n50,0\n62.5,0\n45,100\n");
        Path out = run(Studies.write(folder, """
                kind: calibrate
                formulas: {f: {coefficients: {k: 20}, applies: torque_knm > 30, utilization: torque_knm / k}}
                model: f
                tests: tests.csv
                case: {shape: rectangle, width_mm: 300, height_mm: 600, fc_mpa: 30}
                fit: f.k
                resamples: 40
                """));

        // The geometric mean of 40, 50 and 62.5.
        assertThat(number(DuckDb.rows(out.resolve("coefficients.parquet")).get(0), "value"))
                .isCloseTo(50, within(1e-4));
    }

    @Test
    void theVariablesOfACoefficientsFormulaAreFittedAndActOnTheReliability() throws Exception {
        // Struts govern these beams, whose torques are ec2's own for ν = 1.5/√fc.
        String beams =
                "shape: rectangle, width_mm: 300, height_mm: 300, bottom_area_mm2: 4000, top_area_mm2: 4000, side_area_mm2: 2000, stirrup_mm: 16, stirrup_spacing_mm: 40";
        StringBuilder tests = new StringBuilder("fc_mpa,torque_knm\n");
        for (int fc = 20; fc <= 60; fc += 5) {
            String study = "{kind: sweep, models: ec2, case: {" + beams + ", basis: nominal, torque_knm: 100, fc_mpa: "
                    + fc + ", ec2.nu_factor: " + 1.5 / Math.sqrt(fc) + "}}";
            tests.append(fc + ","
                    + 100 / number(new Beam(folder).checkWhole(study).jsonRows().get(0), "ec2_utilization") + "\n");
        }
        Files.writeString(folder.resolve("tests.csv"), tests);
        String calibration = """
                kind: calibrate
                model: ec2
                tests: tests.csv
                variables: {a: %s, b: %s}
                case: {%s, ec2.nu_factor: {formula: a / fc_mpa^b}}
                resamples: 40
                reliability:
                  case: {%3$s, fc_mpa: 36, torque_knm: 100}
                  load_ratios: 0.3
                  samples: 0
                  variables: {model_error: {bias: 1, cov: 0.1}}
                """;

        Path out = run(Studies.write(folder, calibration.formatted(0.8, 0.3, beams) + "fit: [a, b]"));

        List<Map<String, Object>> fitted = DuckDb.rows(out.resolve("coefficients.parquet"));
        assertThat(number(fitted.get(0), "value")).isCloseTo(1.5, within(1e-4));
        assertThat(number(fitted.get(1), "value")).isCloseTo(0.5, within(1e-4));
        assertThat(out.resolve("calibrated.yaml"))
                .content()
                .contains("variables:\n  a: 1.5", "case:\n  ec2.nu_factor: {formula: \"a / fc_mpa^b\"}");
        // The strength now grows as √fc, so fc weighs about half as much as with a fixed ν.
        Map<String, Object> byFormula =
                DuckDb.rows(out.resolve("reliability.parquet")).get(0);
        Files.move(out, folder.resolve("first"));
        String fixed = calibration.formatted(0.25, 0, beams);
        Map<String, Object> byValue = DuckDb.rows(
                        run(Studies.write(folder, fixed)).resolve("reliability.parquet"))
                .get(0);
        assertThat(number(byFormula, "alpha_fc_mpa_before") / number(byValue, "alpha_fc_mpa_before"))
                .isBetween(0.35, 0.65);
        Cli.run("run", Studies.write(folder, fixed + "fit: ec2.nu_factor"), "--dry-run")
                .assertRefused("has a formula");
        Cli.run(
                        "run",
                        Studies.write(
                                folder,
                                fixed.replace("}}\nresamples", "}, fy_mpa: {formula: 2000 * a}}\nresamples")
                                        + "fit: a"),
                        "--dry-run")
                .assertRefused("fy_mpa follows a");
    }

    @Test
    void theExampleMapsEveryModeAtOneShareOfFailure() throws Exception {
        Path rows = run(Cli.ROOT.resolve("configs/failure-map.yaml")).resolve("cases.parquet");

        assertThat(DuckDb.query(
                        "select count(*) as amiss from %s where not coalesce(abs(truss_utilization - 0.6) < 1e-4, false)",
                        rows))
                .containsExactly(Map.of("amiss", 0L));
        assertThat(DuckDb.query("select distinct truss_mode from %s", rows))
                .extracting("truss_mode")
                .contains("cracking", "tension_bars", "bars_and_stirrups", "strut_crushing");
    }
}
