package org.torsa.jobs.study.cases;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.torsa.jobs.Studies.BEAM;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.torsa.jobs.Cli;
import org.torsa.jobs.DuckDb;
import org.torsa.jobs.Studies;

/** The axial force and the tendons as people write them. */
class PrestressInputTest {
    private static final String SECTION = "shape,width_mm,height_mm,fc_mpa,";
    private static final String TENDON = "tendon_area_mm2,tendon_depth_mm,tendon_stress_mpa,";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"TRUE,true", "yes,true", "1,true", "1.0,true", "WAHR,true", "False,false", "No,false", "0,false"})
    void aFlagIsReadAsItIsTyped(String cell, boolean flag) throws IOException {
        assertThat(check(TENDON + "tendon_bonded", "600,500,1000," + cell)
                        .jsonRows()
                        .get(0))
                .containsEntry("tendon_bonded", flag);
    }

    @Test
    void anythingElseIsNoFlag() throws IOException {
        check(TENDON + "tendon_bonded", "600,500,1000,2").assertRefused("found '2', expected one of false, true");
    }

    @Test
    void aWorkbooksBooleanIsAFlag() throws IOException {
        Path file = folder.resolve("t.xlsx");
        try (OutputStream out = Files.newOutputStream(file);
                Workbook workbook = new Workbook(out, "test", "1.0")) {
            Worksheet sheet = workbook.newWorksheet("cases");
            String[] header = (SECTION + TENDON + "tendon_bonded").split(",", -1);
            String[] cells = "rectangle,300,600,30,600,500,1000".split(",", -1);
            for (int i = 0; i < cells.length; i++) {
                sheet.value(0, i, header[i]);
                sheet.value(1, i, cells[i]);
            }
            sheet.value(0, cells.length, header[cells.length]);
            sheet.value(1, cells.length, false);
        }

        assertThat(check(file).jsonRows().get(0)).containsEntry("tendon_bonded", false);
    }

    @Test
    void aSweptFlagIsABooleanInParquetAndInTheManifest() throws Exception {
        Path study = Studies.write(folder, BEAM + """
                  tendon_area_mm2: 600
                  tendon_depth_mm: 500
                  tendon_stress_mpa: 1000
                  tendon_bonded: [true, false]
                  forces_include_prestress: false
                """);
        Path out = folder.resolve("out");

        Cli.run("run", study, "--out", out).assertDone();

        assertThat(DuckDb.query("select * from %s order by case_id", out.resolve("cases.parquet")))
                .extracting(row -> row.get("tendon_bonded"))
                .containsExactly(true, false);
        assertThat(out.resolve("manifest.json")).content().containsPattern("\"forces_include_prestress\" ?: false");
    }

    @Test
    void dashesSayThatARowHasNoTendonButStandForNoUnknownValue() throws IOException {
        String header = TENDON + "tendon_fpu_mpa,tendon_bonded,tendon_slope_deg,duct_mm,duct_kind";

        assertThat(check(header, "-,-,–,-,-,-,—,-", "600,500,1000,1770,no,-,-,-")
                        .jsonRows())
                .allSatisfy(row -> assertThat(row).containsEntry("status", "ok"))
                .extracting(row -> row.get("tendon_area_mm2"))
                .containsExactly(null, 600.0);
        check(header, "600,500,1000,-,no,0,-,-").assertRefused("tendon_fpu_mpa: found '-'");
        check(header, "600,500,1000,1770,no,0,60,-").assertRefused("duct_kind: found '-'");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            n_kn                | name it axial_kn, positive in tension
            N                   | name it axial_kn, positive in tension
            NEd (MN)            | name it axial_mn, positive in tension
            P (kips)            | name it axial_kips, positive in tension
            axial               | did you mean axial_kn? Its values must then be in kN. It is positive in tension
            axial_compression_kn | negative in compression
            prestress_kn        | by tendon_area_mm2, tendon_depth_mm and tendon_stress_mpa
            tendon_force_kn     | by tendon_area_mm2, tendon_depth_mm and tendon_stress_mpa
            tendon_area         | did you mean tendon_area_mm2?
            tendon_1_area_mm2   | did you mean tendon_area_mm2?
            tendon_3_aera_mm2   | did you mean tendon_3_area_mm2?
            tendon_7_area_mm2   | the groups of tendons are 1 to 6
            tendn_slope_deg     | did you mean tendon_slope_deg?
            ep_mpa              | did you mean tendon_ep_mpa?
            """)
    void aNameThatIsNearlyRightIsRefusedInATableAndInAStudy(String name, String hint) throws IOException {
        check(name, "1").assertRefused(hint);
        check(Studies.write(folder, BEAM + "  " + name + ": 1\n")).assertRefused(hint);
    }

    /** Torsa 0.1.0 carried these, and still does in a table with no tendon. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            fpk                   | did you mean tendon_fpu_mpa? Its values must then be in MPa
            fpu (ksi)             | did you mean tendon_fpu_ksi?
            fp0.1k (MPa)          | did you mean tendon_fpy_mpa?
            duct_type             | did you mean duct_kind?
            Tendon 2 Ap (in²)     | did you mean tendon_2_area_in2?
            tendon_eccentricity_m | tendon_area_mm2, tendon_depth_mm
            Duct 9 (in)           | the groups of tendons are 1 to 6
            """)
    void anyOtherNameAboutTendonsIsRefusedBesideATendonAndDrawsAWarningElsewhere(String name, String hint)
            throws IOException {
        check(TENDON + name, "600,500,1000,1").assertRefused(hint);
        check(Studies.write(folder, BEAM + "  " + name + ": 1\n")).assertRefused(hint);
        assertThat(check(name, "1").assertDone().err()).contains("warning: no model reads", hint);
    }

    @Test
    void onlyANameThatSpeaksOfTendonsIsOfferedTheirFields() throws IOException {
        assertThat(check("Beam length (m),P", "6,900").assertDone().err())
                .contains("'P' (if this is the axial force, name it axial_kn, positive in tension")
                .doesNotContain("tendon");
    }

    @Test
    void aStrayTendonColumnDoesNotShowThatATableIsNew() throws IOException {
        assertThat(check("cells,tendon_length_mm", ",9000").assertDone().err()).contains("Torsa 0.1.0 carried");
        assertThat(check(TENDON + "cells", "600,500,1000,").assertDone().err()).doesNotContain("warning");
    }

    @Test
    void theInputsOfAResultRowGiveThatRowAgain() throws IOException {
        List<Map<String, Object>> rows = check(
                        TENDON + "tendon_fpu_mpa,tendon_slope_deg,tendon_bonded,duct_mm,duct_kind,"
                                + "forces_include_prestress,axial_kn,moment_knm",
                        "600,500,1000,,3,,60,unbonded,true,,20",
                        "600,500,1000,1770,,,,,true,-700,20",
                        ",,,,,,,,,,20")
                .jsonRows();
        List<String> fields = rows.get(0).keySet().stream()
                .filter(name -> Catalog.DEFAULT.field(name).isPresent())
                .toList();
        String again = rows.stream()
                .map(row -> fields.stream()
                        .map(name -> Objects.toString(row.get(name), ""))
                        .collect(joining(",")))
                .collect(joining("\n", String.join(",", fields) + "\n", "\n"));

        assertThat(rows).allSatisfy(row -> assertThat(row).containsEntry("status", "ok"));
        assertThat(check(Files.writeString(folder.resolve("again.csv"), again)).jsonRows())
                .isEqualTo(rows);
    }

    private Cli check(String header, String... rows) throws IOException {
        String text =
                SECTION + header + "\nrectangle,300,600,30," + String.join("\nrectangle,300,600,30,", rows) + "\n";
        return check(Files.writeString(folder.resolve("t.csv"), text));
    }

    private static Cli check(Path file) {
        return Cli.run("check", file, "--format=json", "--models=elastic");
    }
}
