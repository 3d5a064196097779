package org.torsa.jobs.study.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.torsa.jobs.Studies.BEAM;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.torsa.jobs.Cli;
import org.torsa.jobs.Studies;
import org.torsa.jobs.io.input.InputFile;
import org.torsa.jobs.io.storage.Location;

class CaseSpaceTest {
    @TempDir
    Path folder;

    private List<Map<String, Object>> rows(String study) throws IOException {
        return Cli.run("check", Studies.write(folder, study), "--format", "json")
                .jsonRows();
    }

    @Test
    void tableRowsVarySlowestAndTheLastKeyFastest() throws IOException {
        Files.writeString(folder.resolve("covers.csv"), "id,cover_mm\nthin,20\nthick,40\n");

        assertThat(rows(BEAM + "  torque_knm: [1, 2]\n  moment_knm: [30, 10]\ntable: covers.csv\n"))
                .extracting("case_id", "id", "cover_mm", "torque_knm", "moment_knm")
                .containsExactly(
                        tuple(0, "thin", 20.0, 1.0, 30.0),
                        tuple(1, "thin", 20.0, 1.0, 10.0),
                        tuple(2, "thin", 20.0, 2.0, 30.0),
                        tuple(3, "thin", 20.0, 2.0, 10.0),
                        tuple(4, "thick", 40.0, 1.0, 30.0),
                        tuple(5, "thick", 40.0, 1.0, 10.0),
                        tuple(6, "thick", 40.0, 2.0, 30.0),
                        tuple(7, "thick", 40.0, 2.0, 10.0));
    }

    @Test
    void aTieToABlankCellDrawsAWarning() throws IOException {
        Path study =
                Studies.write(folder, BEAM + "  top_area_mm2: {of: bottom_area_mm2, times: 0.5}\ntable: bars.csv\n");
        String byArea = "bottom_area_mm2,bottom_bar_count,bottom_bar_mm\n1000,,20\n";

        Files.writeString(folder.resolve("bars.csv"), byArea);
        assertThat(Cli.run("check", study).assertDone().err()).isEmpty();
        Files.writeString(folder.resolve("bars.csv"), byArea + ",4,20\n");
        assertThat(Cli.run("check", study).assertDone().err())
                .contains("top_area_mm2 is tied to bottom_area_mm2, which some rows of the table leave blank");
    }

    @Test
    void rangesHitTheDecimalsThatAUserWouldType() throws IOException {
        assertThat(rows(BEAM + "  moment_knm: {from: -0.1, to: 0.3, step: 0.1}\n"))
                .extracting("moment_knm")
                .containsExactly(-0.1, 0.0, 0.1, 0.2, 0.3);
        assertThat(rows(BEAM + "  moment_knm: {from: 0.1, to: 0.7, count: 4}\n"))
                .extracting("moment_knm")
                .containsExactly(0.1, 0.3, 0.5, 0.7);
        assertThat(rows(BEAM + "  moment_knm: {from: 100, to: 350, step: 100}\n"))
                .extracting("moment_knm")
                .containsExactly(100.0, 200.0, 300.0);
    }

    @Test
    void tiesFollowTheirSourcesInAnyOrderAndCountsAreRounded() throws IOException {
        String tied = """
                  top_bar_count: {of: bottom_bar_count, times: 0.5}
                  top_bar_mm: {of: bottom_bar_mm}
                  bottom_bar_mm: {of: height_mm, times: 0.02}
                  bottom_bar_count: [4, 5]
                  fyw_mpa: {of: fy_mpa, times: 0.8}
                """;

        assertThat(rows(BEAM + tied))
                .extracting("top_bar_count", "top_bar_mm", "fyw_mpa")
                .containsExactly(tuple(2, 12.0, 400.0), tuple(3, 12.0, 400.0));
    }

    @Test
    void aWallStatedForSeveralShapesGoesToTheBoxAlone() throws IOException {
        assertThat(rows(BEAM.replace("rectangle", "[rectangle, box]") + "  wall_mm: 100\n"))
                .extracting("status", "wall_mm")
                .containsExactly(tuple("ok", null), tuple("ok", 100.0));
        assertThat(rows(BEAM + "  wall_mm: 100\n").get(0))
                .containsEntry("error", "wall_mm is given, but the shape rectangle has no such part");
    }

    @Test
    void aSampleTakesRangesAsContinuousAndListsAndCountsAsTheyAre() throws IOException {
        List<Map<String, Object>> rows = rows(BEAM + """
                  cover_mm: [20, 35]
                  bottom_bar_count: {from: 2, to: 5}
                  bottom_bar_mm: 16
                  moment_knm: {from: 10, to: 20}
                sample: {method: lhs, count: 40, seed: 2}
                """);

        assertThat(rows).extracting("cover_mm").containsOnly(20.0, 35.0);
        assertThat(rows).extracting("bottom_bar_count").containsOnly(2, 3, 4, 5);
        assertThat(rows.stream().map(row -> (int) (((double) row.get("moment_knm") - 10) * 4)))
                .containsExactlyInAnyOrderElementsOf(
                        IntStream.range(0, 40).boxed().toList());
    }

    @Test
    void anyRowOfALongTableIsFoundInAnyOrder() throws IOException {
        Path file = Files.writeString(
                folder.resolve("long.csv"),
                IntStream.range(0, 10_000)
                        .mapToObj(i -> "балка " + i + "," + i + "\n")
                        .collect(Collectors.joining("", "id,moment_knm\n", "")));
        CaseValues values = new CaseValues(Catalog.DEFAULT);

        try (CaseTable table = CaseTable.read(InputFile.of(Location.of(file.toString())), Catalog.DEFAULT);
                CaseTable.Cursor cursor = table.cursor()) {
            for (int row : new int[] {9999, 0, 4095, 4096, 4096, 8191, 17, 8192}) {
                cursor.read(row, values);
                assertThat(values.get(Fields.MOMENT)).isEqualTo(row);
                assertThat(cursor.carried(0)).isEqualTo("балка " + row);
                assertThat(cursor.place()).endsWith("line " + (row + 2));
            }
        }
    }
}
