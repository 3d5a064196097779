package org.torsa.jobs.command.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.torsa.jobs.Studies.BEAM;
import static org.torsa.jobs.Studies.STEEL;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.assertj.core.api.AbstractDoubleAssert;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.torsa.jobs.Cli;
import org.torsa.jobs.Studies;
import org.torsa.jobs.study.cases.Field;
import org.torsa.jobs.study.cases.Fields;
import org.torsa.solver.Models;
import org.torsa.solver.model.Model;

class CheckTest {
    private static final Path SECTIONS = Cli.ROOT.resolve("configs/sections.csv");
    private static final String HEADER = "shape,width_mm,height_mm,fc_mpa";

    @TempDir
    Path folder;

    private Cli check(String table, String format) throws IOException {
        Path file = Files.writeString(folder.resolve("cases.csv"), table);
        return Cli.run("check", file, "--format", format, "--models", "karpenko");
    }

    private static AbstractDoubleAssert<?> assertNumber(Map<String, Object> row, String column) {
        return assertThat((double) row.get(column)).as(column);
    }

    @Test
    void theExampleTableGivesKarpenkosReferenceValuesInTheUnitsOfTheColumns() throws IOException {
        List<Map<String, Object>> rows =
                Cli.run("check", SECTIONS, "--format", "json").jsonRows();
        Map<String, Object> box = rows.get(0);

        assertThat(rows).extracting("status", "karpenko_status").containsOnly(tuple("ok", "ok"));
        assertNumber(box, "karpenko_bar_stress_mpa").isCloseTo(263.6, withinPercentage(0.2));
        assertNumber(box, "karpenko_web_stirrup_stress_mpa").isCloseTo(160.9, withinPercentage(0.2));
        assertNumber(box, "karpenko_concrete_stress_mpa").isCloseTo(6.972, withinPercentage(0.2));
        assertNumber(box, "karpenko_curvature_per_m").isCloseTo(0.002896, withinPercentage(0.2));
        assertNumber(box, "karpenko_twist_rad_per_m").isCloseTo(0.006220, withinPercentage(0.2));
        // Catalogue masses: 4 × 3.853 + 2 × 1.578 + 17.2 × 0.6165.
        assertNumber(box, "steel_kg_per_m").isCloseTo(29.172, withinPercentage(0.02));
    }

    @Test
    void defaultsAreFilledIn() throws IOException {
        assertThat(Cli.run("check", SECTIONS, "--format", "json").jsonRows().get(0))
                .containsEntry("cover_mm", 30.0)
                .containsEntry("top_flange_mm", 130.0)
                .containsEntry("hoop_width_mm", 330.0)
                .containsEntry("fc_mpa", 29.0)
                .containsEntry("fct_mpa", 2.1)
                .containsEntry("fyw_mpa", 500.0)
                .containsEntry("stirrup_legs", 2)
                .containsEntry("basis", "design")
                .containsEntry("load_duration", "short")
                .containsEntry("error", null);
    }

    @Test
    void theInputsOfAResultRowGiveThatRowAgain() throws IOException {
        for (Path source : List.of(SECTIONS, Cli.ROOT.resolve("data/combined_tests.csv"))) {
            List<Map<String, Object>> first =
                    check(Files.readString(source), "json").jsonRows();
            List<String> fields = Fields.IN_EVERY_ROW.stream().map(Field::name).toList();
            StringBuilder table = new StringBuilder(String.join(",", fields));
            for (Map<String, Object> row : first) {
                table.append(fields.stream()
                        .map(field ->
                                row.get(field) == null ? "" : row.get(field).toString())
                        .collect(Collectors.joining(",", "\n", "")));
                row.keySet().removeAll(List.of("id", "source"));
            }

            assertThat(check(table.toString(), "json").jsonRows())
                    .usingRecursiveComparison()
                    .withEqualsForType((one, other) -> Math.abs(one - other) <= 1e-9 * Math.abs(one), Double.class)
                    .isEqualTo(first);
        }
    }

    @Test
    void aStrengthIsCharacteristicOnTheDesignBasisAndAMeanOnTheNominal() throws IOException {
        List<Map<String, Object>> rows = check(
                        HEADER + ",basis\nrectangle,300,600,30,design\nRECTANGLE,300,600,38,Nominal\n", "json")
                .jsonRows();

        assertThat(rows)
                .hasSize(2)
                .allSatisfy(row -> assertNumber(row, "fct_mpa").isCloseTo(2.896468, withinPercentage(1e-4)));
    }

    @Test
    void aRatioStandsForTheTorqueAndACoefficientIsSweptLikeAField() throws IOException {
        String study = BEAM + STEEL + "  moment_knm: 100\n  torque_to_moment: 0.25\n  karpenko.beta_xy: [1, 2]\n";
        List<Map<String, Object>> rows = Cli.run("check", Studies.write(folder, study), "--format", "json")
                .jsonRows();

        assertThat(rows)
                .extracting("torque_knm", "karpenko_beta_xy")
                .containsExactly(tuple(25.0, 1.0), tuple(25.0, 2.0));
        assertNumber(rows.get(1), "karpenko_twist_rad_per_m")
                .isLessThan((double) rows.get(0).get("karpenko_twist_rad_per_m"));
        assertThat(Cli.run("check", folder.resolve("study.yaml"), "--models", "elastic")
                        .assertDone()
                        .err())
                .contains("warning: karpenko.beta_xy has no effect");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            wall_mm                                   | box,400,600,30,200          | leave no void
            wall_mm                                   | box,400,600,30,             | wall_mm is missing
            note                                      | rectangle,-300,600,30,      | width_mm: found -300
            note                                      | rectangle,0.3,0.6,30,       | looks like metres
            note                                      | rectangle,300,600,,         | fc_mpa is missing
            concrete                                  | rectangle,300,600,40,C30/37 | but concrete makes it 30
            top_bar_count                             | rectangle,300,600,30,2      | top_bar_mm is missing
            top_bar_mm                                | rectangle,300,600,30,12     | without top_bar_count
            stirrup_mm                                | rectangle,300,600,30,10     | stirrup_spacing_mm is missing
            stirrup_spacing_mm                        | rectangle,300,600,30,100    | without stirrup_mm
            top_bar_count,top_bar_mm,top_area_mm2     | rectangle,300,600,30,2,16,9 | makes it 402.12
            cover_mm,hoop_width_mm,hoop_height_mm     | rectangle,300,600,30,9,9,9  | cover_mm is 9
            moment_knm,torque_to_moment,torque_knm    | rectangle,300,600,30,2,2,5  | torque_to_moment makes it 4
            karpenko.beta_xy                          | rectangle,300,600,30,-1     | karpenko.beta_xy: found -1
            shear_kn                                  | rectangle,300,600,30,1e300  | shear_kn: found 1.0E300
            """)
    void anImpossibleCaseIsARowWithItsReasonAndTheRestGoesOn(String columns, String row, String reason)
            throws IOException {
        String sound = "rectangle,300,600,30" + ",".repeat(columns.split(",", -1).length) + "\n";
        Cli run = check(HEADER + "," + columns + "\n" + sound + row + "\n" + sound, "json");
        List<Map<String, Object>> rows = run.jsonRows();

        assertThat(rows)
                .extracting("status", "karpenko_status", "steel_kg_per_m")
                .containsExactly(tuple("ok", "ok", 0.0), tuple("invalid", null, null), tuple("ok", "ok", 0.0));
        assertThat((String) rows.get(1).get("error")).contains(reason);
        assertThat(rows.get(2)).containsEntry("error", null);
        assertThat(run.err()).contains("2 ok, 1 invalid", reason);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            torqe_knm      | did you mean torque_knm?
            fck_mpa        | did you mean fc_mpa?
            Status         | the name of a result
            karpenko_mode  | the name of a result
            karpenko.beta  | unknown coefficient
            bimoment_knm2  | a load that Torsa does not take
            prestress      | by tendon_area_mm2, tendon_depth_mm and
            moment_z_knm   | did you mean moment_knm?
            Width (m)      | is repeated
            Torque         | it has no unit
            Torque (kN/m)  | did you mean torque, with a unit of moment
            Torqe (kip ft) | did you mean torque_kip_ft?
            N (kips)       | name it axial_kips, positive in tension
            T              | its names are moment_knm, torque_knm and shear_kn
            Mt (kNm)       | its names are moment_knm, torque_knm and shear_kn
            WIDTH_MM       | is repeated
            """)
    void aColumnThatCouldBeIgnoredByMistakeStopsTheRun(String column, String message) throws IOException {
        check(HEADER + "," + column + "\nrectangle,300,600,30,1\n", "csv")
                .assertRefused("cases.csv, line 1", "'" + column + "'", message);
    }

    @Test
    void everyColumnThatIsNotReadIsNamedUnlessItsNameSaysSo() throws IOException {
        Cli run = check(
                HEADER + ",Steel grade,Clear cover [cm],Flange width (mm),Skin bars,user_span_m,Source\n"
                        + "rectangle,300,600,30,B400,4,900,2H12,6,A\n",
                "csv");

        assertThat(run.assertDone().err())
                .contains(
                        "warning: no model reads the columns 'Steel grade', ",
                        "'Clear cover [cm]' (did you mean cover_cm?)",
                        "'Flange width (mm)' (did you mean top_flange_width_mm or bottom_flange_width_mm?)",
                        "'Skin bars' (did you mean bottom_bars or top_bars or side_bars?)")
                .doesNotContain("user_span_m", "Source");
        assertThat(run.out()).contains("Steel grade");
    }

    @ParameterizedTest
    @CsvSource({
        "fyk, fy_mpa",
        "f_ywk, fyw_mpa",
        "fck, fc_mpa",
        "cnom, cover_mm",
        "Links, stirrups",
        "Legs, stirrup_legs"
    })
    void theWordsOfACodeForAFieldStopTheRun(String header, String field) throws IOException {
        check(HEADER + "," + header + "\nrectangle,300,600,30,4\n", "csv").assertRefused("did you mean " + field + "?");
    }

    @Test
    void everyBadColumnIsNamedAtOnce() throws IOException {
        check(HEADER + ",M (kNm),Tu (kNm),covr_mm\nrectangle,300,600,30,1,1,30\n", "csv")
                .assertRefused("'M (kNm)'", "'Tu (kNm)'", "'covr_mm'");
    }

    @Test
    void aCubeStrengthIsNeverPointedToTheCylinderStrength() throws IOException {
        Cli table = check("shape,width_mm,height_mm,fcu (MPa)\nrectangle,300,600,37\n", "csv");
        Cli study = Cli.run("check", Studies.write(folder, BEAM + "  fcu_mpa: 37\n"));

        for (Cli run : List.of(table, study)) {
            run.assertRefused("cube strength", "convert it");
            assertThat(run.err()).doesNotContain("did you mean");
        }
    }

    @Test
    void theMainColumnsHoldEveryModel() throws IOException {
        for (Model model : Models.all()) {
            Path study = Studies.write(folder, BEAM + "  torque_knm: [1, 2, 3, 4]\n");
            assertThat(Cli.run("check", study, "--models", model).assertDone().out())
                    .as("a model's name must be one word")
                    .contains(model + "_status");
        }
    }

    @Test
    void aCalibrationGivesThatWarningToo() throws IOException {
        Files.writeString(
                folder.resolve("tests.csv"),
                HEADER + ",bottom_bars,top_bars,stirrups,torque_knm,Steel yield (MPa)\n"
                        + "rectangle,300,600,30,3d20,3d20,10/100,60,300\n".repeat(3));
        Path study = Files.writeString(folder.resolve("study.yaml"), "{kind: calibrate, model: ec2, tests: tests.csv}");

        assertThat(Cli.run("run", study, "--dry-run").err()).contains("no model reads the column 'Steel yield (MPa)'");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {kind: optimize}                        | torsa run --dry-run checks it
            {kind: sweep, case: {torque_knm: 12,5}} | write a decimal with a point
            """)
    void aStudyThatCannotBeCheckedSaysWhatToDo(String study, String message) throws IOException {
        Cli.run("check", Files.writeString(folder.resolve("study.yaml"), study)).assertRefused("line 1", message);
    }

    @Test
    void aCellOfTheWrongTypeIsNamedByLineAndField() throws IOException {
        check(HEADER + "\nrectangle,300,600,30\n\nrectangle,wide,600,30\n", "csv")
                .assertRefused("cases.csv, line 4", "width_mm: found 'wide', expected a number");
        check(HEADER + "\noval,300,600,30\n", "csv").assertRefused("line 2", "expected one of rectangle, box");
        check(HEADER + "\n", "csv").assertRefused("no rows");
        check("shape,width_mm,fc_mpa\nrectangle,300,30\n", "csv").assertRefused("height_mm is missing");
    }

    @Test
    void otherColumnsAreCarriedAsTheyAreButCannotStartAFormula() throws IOException {
        String table = HEADER + ",ID,Series,user_axial_kn,measured_twist,note\n"
                + "rectangle,300,600,30,007,\"Hsu, \"\"B\"\"\",-5,0.25,=1+1\n";

        assertThat(check(table, "json").jsonRows().get(0))
                .containsEntry("ID", "007")
                .containsEntry("Series", "Hsu, \"B\"")
                .containsEntry("user_axial_kn", "-5")
                .containsEntry("measured_twist", 0.25)
                .containsEntry("note", "=1+1");
        assertThat(check(table, "csv").out()).contains("\n0,007,\"Hsu, \"\"B\"\"\",-5,0.25,'=1+1,rectangle,300,600,");
    }

    @Test
    void aSafetyFactorOnTheNominalBasisDrawsAWarning() throws IOException {
        String study = BEAM + "  karpenko.gamma_s: 1.2\n";

        assertThat(Cli.run("check", Studies.write(folder, study)).assertDone().err())
                .isEmpty();
        assertThat(Cli.run("check", Studies.write(folder, study + "  basis: nominal\n"))
                        .assertDone()
                        .err())
                .contains("karpenko.gamma_s has no effect");
    }

    @Test
    void noResistanceIsInfinity() throws IOException {
        String plainConcrete = HEADER + ",moment_knm\nrectangle,300,600,30,10\n";

        assertThat(check(plainConcrete, "json").jsonRows().get(0)).containsEntry("karpenko_utilization", "Infinity");
        assertThat(check(plainConcrete, "csv").out()).contains(",Infinity,").doesNotContain("NaN");
    }

    @Test
    void aFewCasesAreShownWholeAndManyByTheirMainColumns() throws IOException {
        assertThat(Cli.run("check", Studies.write(folder, BEAM + STEEL))
                        .assertDone()
                        .out())
                .containsPattern("(?m)^hoop_height_mm +530$")
                .doesNotContain("wall_mm");
        assertThat(Cli.run("check", SECTIONS).assertDone().out().lines())
                .hasSize(6)
                .first()
                .asString()
                .contains("id", "karpenko_utilization")
                .doesNotContain("hoop_height_mm");
    }

    @Test
    void aLargeSweepIsSentToRun() {
        Cli.run("check", Cli.ROOT.resolve("configs/box-girder-sweep.yaml")).assertRefused("use torsa run");
    }
}
