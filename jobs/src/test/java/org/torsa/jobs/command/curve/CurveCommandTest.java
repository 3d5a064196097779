package org.torsa.jobs.command.curve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.torsa.jobs.Cli;
import org.torsa.jobs.DuckDb;
import org.torsa.jobs.report.chart.SvgFile;

class CurveCommandTest {
    private static final String HEADER =
            "shape,width_mm,height_mm,concrete,bottom_bar_count,bottom_bar_mm,top_bar_count,"
                    + "top_bar_mm,stirrup_mm,stirrup_spacing_mm,id,moment_knm,torque_knm,shear_kn\n";
    private static final String BEAM = "rectangle,400,600,C30/37,4,25,3,16,10,100,";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(ints = {0, 120})
    void checkFindsEveryPointOfTheDiagramAtItsLimit(int shear) throws Exception {
        curve(table(BEAM + "A,200,40," + shear), "kolchunov");
        List<Map<String, Object>> points = csv("interaction.csv");

        String rows = points.stream()
                .map(point -> BEAM + "A," + point.get("moment_knm") + "," + point.get("torque_knm") + "," + shear)
                .collect(Collectors.joining("\n"));
        assertThat(Cli.run("check", table(rows), "--models", "kolchunov", "--format", "json")
                        .jsonRows())
                .hasSizeGreaterThan(60)
                .allSatisfy(row ->
                        assertThat((double) row.get("kolchunov_utilization")).isCloseTo(1, within(1e-4)));
        assertThat(number(points.get(0), "moment_knm"))
                .as("the heavier bars are at the bottom")
                .isGreaterThan(-2 * number(points.get(points.size() - 1), "moment_knm"));
        assertThat(number(points.get(points.size() - 1), "moment_knm")).isNegative();
    }

    @ParameterizedTest
    @CsvSource({"truss, truss", "response, kolchunov"})
    void aCurveFollowsTheRayThroughItsLandmarksToTheNominalResistance(String model, String resisting) throws Exception {
        Path study = Files.writeString(
                folder.resolve("study.yaml"),
                "kind: sweep\ntable: " + table(BEAM + "A,-100,40,20") + "\ncase: {basis: nominal}");
        double utilization = (double) Cli.run("check", study, "--models", resisting, "--format", "json")
                .jsonRows()
                .get(0)
                .get(resisting + "_utilization");

        curve(folder.resolve("cases.csv"), model);

        List<Map<String, Object>> states = csv("torque_twist.csv");
        assertThat(states).isEqualTo(csv("moment_curvature.csv")).allSatisfy(state -> {
            assertThat(number(state, "moment_knm")).isCloseTo(-2.5 * number(state, "torque_knm"), within(1e-9));
            assertThat(number(state, "shear_kn")).isCloseTo(0.5 * number(state, "torque_knm"), within(1e-9));
        });
        assertThat(states).extracting("event").containsSubsequence("cracking", "failure");
        assertThat(states).filteredOn("event", "failure").singleElement().satisfies(failure -> {
            assertThat(number(failure, "torque_knm") * utilization).isCloseTo(40, within(0.4));
            assertThat(number(failure, "twist_rad_per_m")).isBetween(0.002, 0.2);
            assertThat(number(failure, "curvature_per_m")).isBetween(-0.2, -0.002);
        });
        assertThat(picture("moment_curvature.svg").texts()).contains("cracking", "failure", "Curvature (1/m)", model);
    }

    /** The tension is more than the top bars hold, so the section stands only under a sagging moment. */
    @ParameterizedTest
    @ValueSource(strings = {"interaction", "axial_moment"})
    void checkPassesJustInsideEachDiagramOfHeldLoadsAndFailsJustOutside(String diagram) throws Exception {
        String header = "tendon_area_mm2,tendon_depth_mm,tendon_stress_mpa,axial_kn," + HEADER;
        String beam = "600,500,1100,%s," + BEAM + "A,%s,%s,30\n";
        Path file = folder.resolve("held.csv");
        curve(Files.writeString(file, header + beam.formatted(1200, 250, 10)), "ec2");
        // With no torque at all another rule applies, and the edge has a step there.
        List<Map<String, Object>> points = csv(diagram + ".csv").stream()
                .filter(point -> number(point, "torque_knm") > 0)
                .toList();
        ToDoubleFunction<String> middle = column -> points.stream()
                .mapToDouble(point -> number(point, column))
                .average()
                .orElseThrow();

        for (double reach : new double[] {0.999, 1.001}) {
            StringBuilder rows = new StringBuilder(header);
            for (Map<String, Object> point : points) {
                rows.append(beam.formatted(Stream.of("axial_kn", "moment_knm", "torque_knm")
                        .map(column -> middle.applyAsDouble(column)
                                + reach * (number(point, column) - middle.applyAsDouble(column)))
                        .toArray()));
            }
            assertThat(Cli.run("check", Files.writeString(file, rows), "--models", "ec2", "--format", "json")
                            .jsonRows())
                    .hasSizeGreaterThan(60)
                    .allMatch(row -> (row.get("ec2_utilization") instanceof Double utilization && utilization <= 1)
                            == (reach < 1));
        }
        assertThat(csv("interaction.csv"))
                .allMatch(point -> number(point, "moment_knm") > 0 && number(point, "axial_kn") == 1200);
        assertThat(picture(diagram + ".svg").texts()).contains("load", "ec2");
    }

    /** P·e ÷ EI = 660 kN × 150 mm ÷ (30 000 MPa × 7.2e9 mm⁴) = 4.58e-4 per m, less up to a fifth for the steel. */
    @Test
    void aPrestressedSectionStartsFromItsCamberAndKeepsItsAxialForceOnBothPlots() throws Exception {
        String table = "tendon_area_mm2,tendon_depth_mm,tendon_stress_mpa,ec_mpa,axial_kn," + HEADER
                + "600,450,1100,30000,-50," + BEAM.replace("3,16", "4,25") + "A,0,0,0\n";

        Cli run = curve(Files.writeString(folder.resolve("held.csv"), table), "response");

        for (String plot : List.of("moment_curvature.csv", "torque_twist.csv")) {
            List<Map<String, Object>> states = csv(plot);
            assertThat(states.get(0)).containsEntry("event", "camber");
            assertThat(number(states.get(0), "curvature_per_m")).isBetween(-4.58e-4, -0.8 * 4.58e-4);
            assertThat(states).allMatch(state -> number(state, "axial_kn") == -50);
        }
        assertThat(run.out()).contains("camber");
        assertThat(picture("moment_curvature.svg").texts()).contains("camber");
    }

    @Test
    void aCaseThatHoldsNothingHasNoAxialForceInItsResults() throws Exception {
        curve(table(BEAM + "A,200,40,0"), "ec2");

        assertThat(csv("interaction.csv").get(0)).doesNotContainKey("axial_kn");
        assertThat(folder.resolve("out")).isDirectoryNotContaining("glob:**axial_moment*");
    }

    @Test
    void aCaseWithNoLoadGetsPureTorsionAndPureSagging() throws Exception {
        Cli run = curve(table(BEAM + "A,0,0,0"), "response");

        assertThat(run.err()).contains("drawn for pure torsion", "drawn for pure sagging");
        assertThat(csv("torque_twist.csv")).allMatch(state -> number(state, "moment_knm") == 0);
        assertThat(csv("moment_curvature.csv"))
                .allMatch(state -> number(state, "torque_knm") == 0)
                .anyMatch(state -> number(state, "moment_knm") > 400);
        assertThat(picture("torque_twist.svg").texts()).anyMatch(text -> text.startsWith("Pure torsion"));
    }

    @Test
    void eachOfSeveralCasesGetsItsPicturesAndAnInvalidOneIsSkipped() throws Exception {
        Cli run = curve(
                table(BEAM + "<i>A</i>,200,40,0\n" + BEAM.replace(",4,25", ",400,25") + "crowded,1,1,0\n" + BEAM
                        + "C,0,0,0"),
                "karpenko");

        assertThat(run.err()).contains("case 1 (crowded) is invalid and was skipped");
        assertThat(csv("interaction.csv")).extracting("case_id").containsOnly(0L, 2L);
        assertThat(picture("case_pictures/0_interaction.svg").texts())
                .contains("Torque–moment interaction: <i>A</i>", "load");
        assertThat(picture("case_pictures/2_interaction.svg").texts()).doesNotContain("load");
    }

    @Test
    void whatIsNotDrawnIsExplained() throws Exception {
        Cli run = curve(table(BEAM + "A,200,40,9000"), "kolchunov");

        assertThat(run.err()).contains("kolchunov does not follow a section", "the shear force exhausts the section");
        assertThat(folder.resolve("out")).isDirectoryNotContaining("glob:**.svg");
    }

    @Test
    void whatCannotBeDrawnIsRefusedAndNothingIsWritten() throws IOException {
        Path out = folder.resolve("out");

        Cli.run("curve", table(BEAM.replace("400", "-400") + "A,1,1,0"), "--out", out)
                .assertRefused("case 0 (A)", "width_mm");
        Cli.run("curve", table(BEAM + "A,1,1,0"), "--models", "elastic", "--out", out)
                .assertRefused("nothing to draw", "elastic");
        Cli.run("curve", table((BEAM + "A,1,1,0\n").repeat(201)), "--out", out)
                .assertRefused("201 cases", "limit of 200");
        assertThat(out).doesNotExist();
    }

    private Cli curve(Path file, String models) {
        return Cli.run("curve", file, "--models", models, "--out", folder.resolve("out"))
                .assertDone();
    }

    private Path table(String rows) throws IOException {
        return Files.writeString(folder.resolve("cases.csv"), HEADER + rows + "\n");
    }

    private List<Map<String, Object>> csv(String name) throws SQLException {
        return DuckDb.query("select * from read_csv('" + folder.resolve("out").resolve(name) + "')");
    }

    private SvgFile picture(String name) throws Exception {
        return SvgFile.parse(Files.readString(folder.resolve("out").resolve(name)));
    }

    private static double number(Map<String, Object> row, String column) {
        return ((Number) row.get(column)).doubleValue();
    }
}
