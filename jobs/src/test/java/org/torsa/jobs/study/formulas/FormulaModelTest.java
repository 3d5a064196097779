package org.torsa.jobs.study.formulas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.torsa.jobs.study.formulas.Beam.number;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.torsa.jobs.Cli;
import org.torsa.jobs.study.cases.Field;
import org.torsa.jobs.study.cases.Fields;

class FormulaModelTest {
    private static final String TENDON = "  tendon_area_mm2: 500\n  tendon_depth_mm: 400\n  tendon_stress_mpa: 1000\n";

    private final Path folder;
    private final Beam beam;

    FormulaModelTest(@TempDir Path folder) {
        this.folder = folder;
        beam = new Beam(folder);
    }

    private Map<String, Object> solve(String fields, String utilization) throws IOException {
        String lines = fields.contains("\n") ? fields : "  " + fields.replace(", ", "\n  ") + "\n";
        return beam.rows(lines + "models: f\nformulas:\n  f:\n    utilization: " + utilization)
                .get(0);
    }

    @Test
    void coefficientsSweepAndSafetyFactorsAreOneOnTheNominalBasis() throws IOException {
        List<Map<String, Object>> rows = beam.rows("""
                  basis: [design, nominal]
                  my_lever.share: [0.8, 0.9]
                  moment_knm: [100, -100]
                models: my_lever
                formulas:
                  my_lever:
                    coefficients: {share: {value: 0.85, from: 0.5, to: 1}}
                    safety_factors: {gamma: 1.25}
                    applies: moment_knm >= 0
                    steps:
                      resistance: bottom_area_mm2 * fy_mpa * share * effective_depth_mm / gamma / 1e6
                    utilization: moment_knm / resistance
                """);

        assertThat(rows).hasSize(8).allSatisfy(row -> {
            if (number(row, "moment_knm") < 0) {
                assertThat(row)
                        .containsEntry("my_lever_status", "not_applicable")
                        .containsEntry("my_lever_note", "it applies only where moment_knm >= 0")
                        .containsEntry("my_lever_utilization", null);
            } else {
                double resistance = Beam.BARS
                        * 500
                        * number(row, "my_lever_share")
                        * 547.5e-6
                        / (row.get("basis").equals("design") ? 1.25 : 1);
                assertThat(number(row, "my_lever_resistance")).isCloseTo(resistance, within(1e-10));
                assertThat(number(row, "my_lever_utilization")).isCloseTo(100 / resistance, within(1e-14));
            }
        });
    }

    // With t = T/50 and m = M/200, t²λ² + mλ = 1 gives 1/λ = (m + √(m² + 4t²))/2: 0.8 for m = 0.6 and t = 0.4.
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            moment_knm: 120, torque_knm: 20  | (torque_knm / 50)^2 + moment_knm / 200        | 0.8      | ok
            moment_knm: 360, torque_knm: 60  | (torque_knm / 50)^2 + moment_knm / 200        | 2.4      | ok
            moment_knm: 120, torque_knm: 20  | torque_knm / 50 / sqrt(1 - moment_knm / 200)  | 0.8      | ok
            moment_knm: 360, torque_knm: 60  | torque_knm / 50 / sqrt(1 - moment_knm / 200)  | 2.4      | out_of_range
            torque_knm: 0.001                | (torque_knm / 50)^3                           | 0.00002  | ok
            torque_knm: 10                   | if(torque_knm > 40, 7, 0.1)                   | 0.25     | ok
            torque_knm: 10                   | 1.5 + torque_knm / 50                         | Infinity | ok
            torque_knm: 0                    | torque_knm / 50                               | 0        | ok
            moment_knm: 80, axial_kn: -200   | moment_knm / 200 - axial_kn / 1000            | 0.5      | ok
            moment_knm: 8, axial_kn: -200    | moment_knm / 200 - axial_kn / 1000            | 0.2      | ok
            moment_knm: 50, axial_kn: -200   | abs(moment_knm + axial_kn) / 160              | 0.8      | ok
            """)
    void theUtilizationIsTheLoadOverThatAtWhichTheFormulaIsOne(
            String load, String formula, double expected, String status) throws IOException {
        Map<String, Object> row = solve(load, formula);

        assertThat(row).containsEntry("f_status", status);
        assertThat(number(row, "f_utilization")).isCloseTo(expected, within(1e-11));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            torque_knm: 10                  | torque_knm / top_area_mm2            | out_of_range   | utilization: a division by zero
            torque_knm: 10                  | torque_knm / sqrt(20 - fc_mpa)       | out_of_range   | a root of a negative number
            torque_knm: 10                  | torque_knm / wall_mm                 | not_applicable | wall_mm has no value
            torque_knm: 10                  | 1 / (torque_knm - 10)                | out_of_range   | a division by zero
            torque_knm: -10                 | torque_knm / 50                      | out_of_range   | it may need abs
            torque_knm: 10                  | min(0.5, torque_knm)                 | out_of_range   | no multiple of the load
            torque_knm: 10                  | 0.1 * sqrt(20 - torque_knm)          | out_of_range   | loses its value before it reaches 1
            moment_knm: 10                  | torque_knm / 50                      | not_applicable | take no account of moment_knm
            torque_knm: 10, axial_kn: 5     | torque_knm / 50                      | not_applicable | do not name axial_kn
            """)
    void whatItCannotAnswerIsNullWithAReason(String load, String formula, String status, String note)
            throws IOException {
        Map<String, Object> row = solve(load, formula);

        assertThat(row).containsEntry("f_status", status).containsEntry("f_utilization", null);
        assertThat(row.get("f_note")).asString().contains(note);
    }

    @Test
    void itIsNeverSilentlyBlindToALoadOrATendon() throws IOException {
        String twisted = "  torque_knm: 10\n";
        String second = TENDON.replace("tendon_", "tendon_2_");

        assertThat(solve("torque_knm: 10, moment_knm: 5, shear_kn: 1", "torque_knm / 50"))
                .containsEntry("f_utilization", 0.2)
                .containsEntry("f_note", "the formulas take no account of moment_knm or shear_kn");
        assertThat(solve("torque_knm: 10, moment_knm: 5", "torque_knm / ec2_torque_resistance_knm")
                        .get("f_note"))
                .asString()
                .contains("no account of moment_knm");
        assertThat(solve(twisted + TENDON, "torque_knm / 50")).containsEntry("f_status", "not_applicable");
        assertThat(solve(twisted + TENDON, "torque_knm / tendon_fpu_mpa")).containsEntry("f_status", "not_applicable");
        assertThat(solve(twisted + TENDON, "torque_knm / (500 + tendon_area_mm2)"))
                .containsEntry("f_utilization", 0.01);
        assertThat(solve(twisted, "torque_knm / (500 + tendon_area_mm2)")).containsEntry("f_utilization", 0.02);
        assertThat(solve(twisted + TENDON + second, "torque_knm / tendon_area_mm2"))
                .containsEntry("f_status", "not_applicable");
        assertThat(solve(twisted + TENDON + second, "torque_knm / prestress_kn"))
                .containsEntry("f_utilization", 0.01);
    }

    @Test
    void itReadsOtherModelsAndNamesTheModeThatGovernsAtFailure() throws IOException {
        // Under the load as given "steady" is the higher, but "steep" reaches 1 first, at twice that load.
        Map<String, Object> row = beam.rows("""
                  moment_knm: 100
                  ec2.gamma_s: 1.3
                formulas:
                  margin: {utilization: 1.1 * ec2_utilization}
                  both: {utilization: {steady: moment_knm / 300, steep: square_ratio}}
                  square: {steps: {ratio: (moment_knm / 200)^2}}
                """).get(0);

        assertThat(number(row, "margin_utilization")).isCloseTo(1.1 * number(row, "ec2_utilization"), within(1e-12));
        assertThat(row).containsEntry("square_ratio", 0.25).containsEntry("both_mode", "steep");
        assertThat(number(row, "both_utilization")).isCloseTo(0.5, within(1e-12));
    }

    @Test
    void aModelReadsEachFieldAsItsColumnHoldsIt() throws IOException {
        List<String> names = Fields.IN_EVERY_ROW.stream()
                .filter(Field::isNumeric)
                .map(Field::name)
                .toList();
        Path formulas = Files.writeString(
                folder.resolve("mine.yaml"),
                names.stream()
                        .map(name -> "    of_" + name + ": " + name)
                        .collect(Collectors.joining("\n", "echo:\n  steps:\n", "")));

        for (String table : List.of("configs/outlines.csv", "configs/sections.csv", "data/torsion_tests.csv")) {
            for (Map<String, Object> row : Cli.run(
                            "check",
                            Cli.ROOT.resolve(table),
                            "--formulas",
                            formulas,
                            "--models",
                            "echo",
                            "--format",
                            "json")
                    .jsonRows()) {
                names.stream()
                        .filter(name -> row.get(name) != null)
                        .forEach(name -> assertThat(number(row, "echo_of_" + name))
                                .as(name)
                                .isEqualTo(number(row, name)));
            }
        }
    }

    @Test
    void aPlainTableTakesAFileOfFormulasAndItsStepsAreExplained() throws IOException {
        Path table = Files.writeString(
                folder.resolve("t.csv"),
                "shape,width_mm,height_mm,fc_mpa,user_span,shear_kn\nrectangle,200,400,25,1600,60\n");
        Path formulas = Files.writeString(folder.resolve("mine.yaml"), """
                deep:
                  steps:
                    strength: sqrt(fc_mpa) * gross_area_mm2 * height_mm / user_span / 1000
                  utilization: abs(shear_kn) / strength
                """);

        assertThat(Cli.run("check", table, "--formulas", formulas, "--format", "json")
                        .jsonRows()
                        .get(0))
                .containsEntry("deep_strength", 100.0)
                .containsKey("ec2_status");
        assertThat(Cli.run("check", table, "--formulas", formulas, "--models", "deep", "--explain")
                        .assertDone()
                        .out())
                .containsPattern("user_span += 1600")
                .containsPattern("strength += 100 +sqrt\\(fc_mpa\\)")
                .containsPattern("deep_utilization += 0.6");
        assertThat(beam.check("  shear_kn: 1\nformulas: mine.yaml\nvariables: {user_span: 600}")
                        .jsonRows()
                        .get(0))
                .containsKey("deep_strength");
    }

    @Test
    void aStepNamedAsADeformationIsComparedWithTests() throws IOException {
        Path table = Files.writeString(
                folder.resolve("t.csv"),
                "shape,width_mm,height_mm,fc_mpa,torque_knm,measured_twist_rad_per_m\nrectangle,200,400,25,10,0.003\n");
        Path formulas =
                Files.writeString(folder.resolve("mine.yaml"), "spring: {steps: {twist_rad_per_m: torque_knm / 5000}}");

        assertThat(Cli.run("validate", table, "--formulas", formulas, "--models", "spring")
                        .assertDone()
                        .out())
                .containsPattern("spring +1 +1.500");
    }
}
