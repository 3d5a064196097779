package org.torsa.jobs.command.explain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.torsa.jobs.Studies.BEAM;
import static org.torsa.jobs.Studies.STEEL;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.torsa.jobs.Cli;
import org.torsa.jobs.Studies;
import org.torsa.solver.Models;
import org.torsa.solver.model.Model;

class ExplanationTest {
    private static final Path SECTIONS = Cli.ROOT.resolve("configs/sections.csv");

    @TempDir
    Path folder;

    static List<Model> models() {
        return Models.all();
    }

    @Test
    void theSheetGivesSymbolValueUnitMeaningAndClause() throws IOException {
        Path study =
                Studies.write(folder, BEAM + STEEL + "  ec2.alpha_cc: 0.85\n  moment_knm: 200\n  torque_knm: 40\n");

        String sheet = Cli.run("check", study, "--explain", "--models", "ec2")
                .assertDone()
                .out();

        assertThat(sheet.lines().map(line -> line.strip().replaceAll(" +", " ")))
                .containsSubsequence(
                        "Case 0",
                        "cover_mm = 30",
                        "concrete = C30/37",
                        "ec2.alpha_cc = 0.85",
                        "T = 40 kN·m torque",
                        "bottom = 547.5 mm 4 × 25 mm, 1963 mm²",
                        "ec2: EN 1992-1-1:2004, recommended values",
                        "fcd = 17 MPa design strength of concrete, αcc·fck/γc (3.15)",
                        "Ak = 96525 mm² area inside the walls' centre line 6.3.2(1)",
                        "q = 207.2 kN/m shear flow, TEd/(2·Ak) (6.26)",
                        "ec2_status = ok");
        assertThat(sheet).doesNotContain("ec2.gamma_c", "tendon_", "forces_include_prestress", "axial force; positive");
    }

    /** P = 600 × 1000 N at e = 200 mm and α = 30°: P·cos α = 519.62 kN, P·cos α·e = 103.92 kN·m, P·sin α = 300 kN. */
    @Test
    void theSheetGoesFromForcesThatIncludeThePrestressToTheLoadAsTaken() throws IOException {
        Path study = Studies.write(folder, BEAM + STEEL + """
                  tendon_2_area_mm2: 600
                  tendon_2_depth_mm: 500
                  tendon_2_stress_mpa: 1000
                  tendon_2_slope_deg: 30
                  forces_include_prestress: true
                  axial_kn: -600
                  moment_knm: 100
                  shear_kn: -50
                """);

        String sheet = Cli.run("check", study, "--explain").assertDone().out();

        assertThat(sheet.lines()
                        .map(line -> line.strip().replaceAll(" +", " ").replaceFirst("( (kN|kN·m|mm)) .*", "$1")))
                .containsSubsequence(
                        "tendon_2_fpu_mpa = 1860",
                        "Tendon group 2",
                        "P = 600 kN",
                        "e = 200 mm",
                        "P·cos α = 519.62 kN",
                        "P·cos α·e = 103.92 kN·m",
                        "P·sin α = 300 kN",
                        "N₀ = -600 kN",
                        "M₀ = 100 kN·m",
                        "V₀ = -50 kN",
                        "N = -80.385 kN",
                        "M = 203.92 kN·m",
                        "V = 250 kN");
        assertThat(sheet).contains("Tendons are crosses").doesNotContain("tendon_fpu_mpa");
        assertThat(Cli.run("check", study, "--explain", "--format", "csv").out())
                .contains("MULTIPOINT ((0 -500))");
    }

    @ParameterizedTest
    @MethodSource("models")
    void everyModelShowsItsStepsAndEndsWithTheValuesOfItsColumns(Model model) throws IOException {
        Map<String, Object> row = Cli.run("check", SECTIONS, "--models", model, "--format", "json")
                .jsonRows()
                .get(1);
        List<Map<String, Object>> steps = Cli.run(
                        "check", SECTIONS, "--explain", "--case", 1, "--models", model, "--format", "json")
                .jsonRows()
                .stream()
                .filter(step -> model.name().equals(step.get("model")))
                .toList();

        assertThat(steps)
                .filteredOn(step -> !"Result".equals(step.get("part")))
                .hasSizeGreaterThan(3)
                .allSatisfy(step -> assertThat(step)
                        .extractingByKeys("symbol", "value", "meaning", "source")
                        .doesNotContainNull());
        assertThat(steps)
                .filteredOn(step -> "Result".equals(step.get("part")))
                .isNotEmpty()
                .allSatisfy(step -> assertThat(String.valueOf(row.get(step.get("symbol"))))
                        .isEqualTo(String.valueOf(step.get(step.get("text") == null ? "value" : "text"))));
    }

    @Test
    void aHoggingCaseSaysThatTheSectionIsTurnedOver() {
        assertThat(Cli.run("check", SECTIONS, "--explain", "--case", 2, "--models", "ec2")
                        .assertDone()
                        .out())
                .contains("turned over");
    }

    @Test
    void aModelThatDoesNotApplySaysWhy() {
        assertThat(Cli.run("check", SECTIONS, "--explain", "--case", 0, "--models", "sp63")
                        .assertDone()
                        .out())
                .contains("not_applicable", "solid rectangles only");
    }

    @Test
    void theCaseMustBeOneAndPossible() throws IOException {
        Cli.run("check", SECTIONS, "--explain").assertRefused("found 5 cases", "--case", "0 to 4");
        Cli.run("check", SECTIONS, "--explain", "--case", 5).assertRefused("found --case 5", "0 to 4");
        Cli.run("check", SECTIONS, "--case", 1).assertRefused("--explain");
        Cli.run("check", Studies.write(folder, BEAM + "  cover_mm: 200\n"), "--explain")
                .assertRefused("case 0 cannot be explained", "cover");
    }

    @Test
    void oneCaseOfAMillionIsExplainedWithoutTheRest() {
        Path study = Cli.ROOT.resolve("configs/box-girder-sweep.yaml");

        assertThat(Cli.run("check", study, "--explain", "--case", 1_000_000, "--models", "ec2")
                        .assertDone()
                        .out())
                .startsWith("Case 1000000\n")
                .contains("ec2_utilization");
    }
}
