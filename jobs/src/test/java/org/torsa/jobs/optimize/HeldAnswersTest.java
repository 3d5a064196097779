package org.torsa.jobs.optimize;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.torsa.jobs.Cli;
import org.torsa.jobs.DuckDb;
import org.torsa.jobs.Studies;
import org.torsa.solver.section.Section;

/** The least steel under an axial force or prestress, against hand calculations by EN 1992. */
class HeldAnswersTest {
    /** fyd is 434.78, fcd 20, and the parabola-rectangle gives 17/21·fcd·b·x at 99/238·x. */
    private static final String BEAM = """
            kind: optimize
            case: {shape: rectangle, width_mm: 400, height_mm: 800, concrete: C30/37, stirrups: Ø10@150%s}
            limits: {strength: ec2, detailing: none}
            """;

    private static final String BOTH_CHORDS = """
            choose: {bottom_area_mm2: {from: 100, to: 4000, step: 10}, top_area_mm2: {from: 100, to: 4000, step: 10}}
            """;
    private static final String BOTTOM = "choose: {bottom_area_mm2: {from: 100, to: 4000, step: 1}}\n";

    @TempDir
    Path folder;

    /** The bars take 3000/0.43478 = 6900 mm², and only 4 % of the layouts stand at all. */
    @Test
    void aTieIsFoundAmongLayoutsThatTheAxialForceBreaks() throws IOException {
        Design design = Studied.design(folder, BEAM.formatted("") + BOTH_CHORDS + "loads: {axial_kn: 3000}");

        assertThat(design.fault()).isEmpty();
        assertThat(section(design).barArea()).isBetween(6899.0, 6921.0);
    }

    /** About the bars, M − N·(d − h/2) = C·(d − 99/238·x), and As·fyd = C + N. */
    @ParameterizedTest
    @CsvSource({"-600", "0", "400"})
    void theAxialForceOfALoadChangesItsBars(double axial) throws IOException {
        Design design = Studied.design(
                folder,
                BEAM.formatted(", bottom_depth_mm: 740") + BOTTOM + "loads: {moment_knm: 500, axial_kn: " + axial
                        + "}");

        double bars = (compression(500e6 - axial * 1e3 * 340) + axial * 1e3) / (500 / 1.15);
        assertThat(section(design).bottomBars().area()).isBetween(bars, bars + 1.01);
    }

    /** The tendon yields at 1640/1.15, level with the bars. Its primary effects are −500 kN and −500 · 0.34 kN·m. */
    @ParameterizedTest
    @CsvSource({"false, 'moment_knm: 800'", "true, 'moment_knm: 630, axial_kn: -500'", "true, 'moment_knm: 630'"})
    void aTendonTakesThePlaceOfBars(boolean included, String load) throws IOException {
        String tendon = ", bottom_depth_mm: 740, tendon_area_mm2: 500, tendon_depth_mm: 740, tendon_stress_mpa: 1000,"
                + " forces_include_prestress: " + included;
        Design design = Studied.design(folder, BEAM.formatted(tendon) + BOTTOM + "loads: {" + load + "}");

        double bars = (compression(800e6) - 500 * 1640 / 1.15) / (500 / 1.15);
        assertThat(section(design).bottomBars().area()).isBetween(bars, bars + 1.01);
        assertThat(design.tendonSteel()).isCloseTo(500 * 7850e-6, within(1e-9));
    }

    @Test
    void theAdviceLeadsOutOfALayoutThatTheAxialForceBreaks() throws IOException {
        String study = BEAM.formatted(", top_bars: 2Ø12, bottom_bar_mm: 12")
                + "choose: {bottom_bar_count: [2, 3]}\nloads: {axial_kn: 900}";

        assertThat(DesignSummary.inFull(Studied.read(folder, study), Studied.design(folder, study)))
                .contains("The loads have up to 900 kN of tension")
                .anyMatch(line -> line.startsWith("It passes with this much more steel"));
    }

    /** A Ø20 bar takes 136.6 kN, so 1500 kN needs six in each chord, and 400 kN two. */
    @Test
    void aGirdersBarsFollowItsAxialForceIntoTheResults() throws Exception {
        Files.writeString(folder.resolve("forces.csv"), "station_m,axial_kn\n0,1500\n4,1500\n5,400\n10,400\n");
        Path out = folder.resolve("out");
        String study =
                BEAM.formatted(", bottom_bar_mm: 20, top_bar_mm: 20, top_bar_count: {of: bottom_bar_count}") + """
                choose: {bottom_bar_count: {from: 1, to: 7, step: 1}}
                loads: forces.csv
                """;

        Cli.run("run", Studies.write(folder, study), "--out", out).assertDone();

        assertThat(rows("to_m, bottom_bar_count::double, axial_kn", out.resolve("zones.parquet")))
                .containsExactly(List.of(5.0, 6.0, 1500.0), List.of(10.0, 2.0, 400.0));
        assertThat(rows("distinct axial_kn", out.resolve("checks.parquet")))
                .containsExactlyInAnyOrder(List.of(1500.0), List.of(400.0));
    }

    private static List<List<Object>> rows(String columns, Path file) throws Exception {
        return DuckDb.query("select " + columns + " from %s", file).stream()
                .map(Map::values)
                .map(List::copyOf)
                .toList();
    }

    /** The force of the concrete that gives a moment about a depth of 740. */
    private static double compression(double moment) {
        double leverLoss = 99.0 / 238 / (17.0 / 21 * 20 * 400);
        return (740 - Math.sqrt(740 * 740 - 4 * leverLoss * moment)) / (2 * leverLoss);
    }

    private static Section section(Design design) {
        return design.pieces().get(0).built().section();
    }
}
