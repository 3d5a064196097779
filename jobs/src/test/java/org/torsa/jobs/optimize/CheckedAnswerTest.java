package org.torsa.jobs.optimize;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.torsa.jobs.Cli;
import org.torsa.jobs.DuckDb;
import org.torsa.jobs.Studies;
import org.torsa.jobs.study.cases.Catalog;
import org.torsa.jobs.study.cases.Field;
import org.torsa.jobs.study.cases.Fields;

/** An optimization's answer as a checking engineer reads it: what it charges, what it cautions, and what it advises. */
class CheckedAnswerTest {
    /** TRd,c is 27.3 kN·m and φTth 6.1. */
    private static final String BEAM = """
            kind: optimize
            choose: {bottom_area_mm2: {from: 700, to: 1400, step: 5}}
            case: {shape: rectangle, width_mm: 300, height_mm: 600, concrete: C30/37, top_bars: 2Ø12, side_bars: 1Ø10,
                   stirrups: Ø8@150%s}
            """;

    private static final String WAIVED = ", ec2.concrete_torsion: allowed";

    @TempDir
    Path folder;

    /**
     * A chord needs T·uk·cot θ/(4·Ak·fyd) = 20e6 · 1400 · 1.5/(4 · 1e5 · 434.8) = 241 mm² by (6.28), and T·ph/(4·φ·Ao·fy) = 5e6 ·
     * 1528/(4 · 0.75 · 0.85 · 123424 · 420) = 58 mm² by ACI. The lever arm shortens as bars are added, so it takes a little more.
     */
    @ParameterizedTest
    @CsvSource({"ec2, cot_theta: 1.5, 20, 241.5", "aci318, theta_deg: 45, 5, 57.8"})
    void everyTorqueIsChargedUnlessTheStudyAllowsTheWaiver(String code, String angle, double torque, double bars)
            throws IOException {
        String rest = "limits: {strength: " + code + ", detailing: none}\nloads: {moment_knm: 220, torque_knm: ";
        String fixedAngle = ", " + code + "." + angle;
        String allowed = fixedAngle + ", " + code + ".concrete_torsion: allowed";
        double withNoTorque = bottomArea(BEAM.formatted(fixedAngle) + rest + "0}");

        assertThat(bottomArea(BEAM.formatted(fixedAngle) + rest + torque + "}") - withNoTorque)
                .isBetween(bars - 5, 1.1 * bars + 5);
        assertThat(bottomArea(BEAM.formatted(allowed) + rest + torque + "}")).isEqualTo(withNoTorque);
    }

    /** At 1 m the moment has only just turned, and the shear pulls on the top with 150 − 5/0.5 kN or more: over 320 mm². */
    @Test
    void aGirderKeepsTopBarsForShearBesideAChangeOfSign() throws IOException {
        Design design = Studied.design(folder, """
                kind: optimize
                case: {shape: rectangle, width_mm: 300, height_mm: 600, concrete: C30/37, bottom_bars: 4Ø20, top_bar_mm: 12,
                       stirrups: Ø12@100}
                choose: {top_bar_count: {from: 2, to: 6, step: 1}}
                loads:
                  - {station_m: 1, moment_knm: 5, shear_kn: 300}
                  - {station_m: 2, moment_knm: 150, shear_kn: 100}
                """);

        assertThat(design.pieces().get(0).built().filledIn().get(Fields.TOP_BARS.count()))
                .isEqualTo(3);
    }

    @Test
    void aNoteUnderALoadThatDoesNotGovernReachesEveryOutput() throws IOException, SQLException {
        Path out = folder.resolve("out");
        Cli run = run(BEAM.formatted(WAIVED) + """
                loads: [{moment_knm: 230}, {name: edge, moment_knm: 200, torque_knm: 12}]
                """, out);

        assertThat(run.out())
                .contains("note from ec2: by (6.31)", "(under load 2 ")
                .doesNotContain("crack width");
        assertThat(DuckDb.query(
                        "select distinct load from %s where note like 'by (6.31)%%'", out.resolve("checks.parquet")))
                .singleElement()
                .satisfies(
                        row -> assertThat(((Number) row.get("load")).intValue()).isEqualTo(2));
        assertThat(DuckDb.rows(out.resolve("designs.parquet")).get(0).get("model_notes"))
                .asString()
                .startsWith("ec2: by (6.31)");
        assertThat(out.resolve("report.html")).content().contains("Note from ec2: by (6.31)");
    }

    /** Of 30 searches the summary tells the first 20, and only the last two have the note. */
    @Test
    void theNotesOfManySearchesAreCountedAndTheRowsSayWhatWasCharged() throws IOException, SQLException {
        Path out = folder.resolve("out");
        String table = "torque_knm,ec2.concrete_torsion\n" + "12,\n".repeat(28) + "12,allowed\n".repeat(2);
        Files.writeString(folder.resolve("beams.csv"), table);
        Cli run = run(BEAM.formatted(", moment_knm: 200") + "table: beams.csv\n", out);

        assertThat(run.out()).contains("ec2, cases 28, 29: by (6.31)");
        Field rule = Catalog.DEFAULT.field("ec2.concrete_torsion").orElseThrow();
        assertThat(DuckDb.rows(out.resolve("designs.parquet")))
                .filteredOn(row -> "never".equals(row.get(rule.column())))
                .hasSize(28);
    }

    /** d is 254, so legs may stand 190 apart, and a stirrup 830 wide needs six. */
    @Test
    void theAdviceIsWhatMakesTheLayoutPass() throws IOException {
        String slab = """
                kind: optimize
                case: {shape: rectangle, width_mm: 900, height_mm: 300, concrete: C30/37, bottom_bars: 8Ø12, stirrup_mm: 10}
                choose: {stirrup_spacing_mm: [100, 150]}
                loads: {moment_knm: 50, shear_kn: 80}
                """;

        assertThat(summary(slab))
                .filteredOn(line -> line.matches("  (stirrup_legs|\\w+_bar_\\w+): .*"))
                .containsExactly("  stirrup_legs: 6");
    }

    /** VRd,max is at most 300 · 500 · 0.528 · 20/2 = 790 kN. */
    @Test
    void noSteelIsAdvisedWhereTheStrutsCrush() throws IOException {
        assertThat(summary(BEAM.formatted("") + "loads: {moment_knm: 100, shear_kn: 1000}"))
                .anyMatch(line -> line.startsWith("No added bars or stirrups"));
    }

    private double bottomArea(String study) throws IOException {
        Design design = Studied.design(folder, study);
        assertThat(design.fault()).isEmpty();
        return design.pieces().get(0).built().section().bottomBars().area();
    }

    private List<String> summary(String study) throws IOException {
        return DesignSummary.inFull(Studied.read(folder, study), Studied.design(folder, study));
    }

    private Cli run(String study, Path out) throws IOException {
        return Cli.run("run", Studies.write(folder, study), "--out", out).assertDone();
    }
}
