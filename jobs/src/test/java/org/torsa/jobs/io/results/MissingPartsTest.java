package org.torsa.jobs.io.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Map;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.torsa.jobs.Cli;
import org.torsa.jobs.DuckDb;
import org.torsa.jobs.io.storage.Location;

/** A folder is complete only with every part of every table. */
class MissingPartsTest {
    /** Three batches of four searches. */
    private static final String SEARCHES = """
            kind: optimize
            case: {shape: rectangle, width_mm: 350, height_mm: 650, concrete: C35/45, top_bars: 2Ø16, side_bars: 2Ø12,
              stirrups: Ø10@100, bottom_bar_mm: 20, torque_knm: 20, moment_knm: {from: 50, to: 160, count: 12}}
            choose:
              bottom_bar_count: [2, 3, 4]
            """;

    private static final Manifest TWO_PARTS = new Manifest(Map.of("kind", "sweep"), List.of(), null)
            .withTables(List.of("cases.parquet"), new PartNames(2, 5));

    @TempDir
    Path folder;

    @Test
    void aLostPartOfAnyTableIsNamedByReportAndWrittenAgainByTheSameCommand() throws Exception {
        Path study = Files.writeString(folder.resolve("study.yaml"), SEARCHES);
        Path out = folder.resolve("out");
        Cli.run("run", study, "--out", out).assertDone();
        List<Map<String, Object>> checks = DuckDb.rows(out.resolve("checks.parquet"));
        List<Map<String, Object>> bars = DuckDb.rows(out.resolve("bars.parquet"));
        Location design = Location.of(out + "/designs.parquet/part-0000001.parquet");
        String stamp = design.stamp();
        Files.delete(out.resolve("checks.parquet/part-0000001.parquet"));
        Files.delete(out.resolve("bars.parquet/part-0000002.parquet"));

        Cli.run("report", out).assertRefused("bars.parquet/part-0000002.parquet: is missing, with 1 more");
        assertThat(ResultsFolder.isComplete(Location.of(out.toString()))).isFalse();
        assertThat(Cli.run("run", study, "--out", out).assertDone().out()).contains("12 searches", "(4 kept");

        assertThat(DuckDb.rows(out.resolve("checks.parquet"))).isEqualTo(checks);
        assertThat(DuckDb.rows(out.resolve("bars.parquet"))).isEqualTo(bars);
        assertThat(design.stamp()).isEqualTo(stamp);

        Files.copy(out.resolve("checks.parquet/part-0000001.parquet"), out.resolve("checks.parquet/part-1.parquet"));
        Cli.run("report", out).assertRefused("part-1.parquet: is not recorded as Torsa's own");
    }

    @ParameterizedTest
    @ValueSource(strings = {"checks", "schedule"})
    void reportNamesThePartThatStoredResultsLack(String table) throws IOException {
        PathUtils.copyDirectory(Path.of("src/test/resources/format-1/optimize"), folder);
        Files.delete(folder.resolve(table + ".parquet/part-0000000.parquet"));

        Cli.run("report", folder).assertRefused(table + ".parquet/part-0000000.parquet: is missing");
    }

    @Test
    void aPartThatWasSavedWithOtherRowsIsNamedAndKept() throws Exception {
        Path study = Files.writeString(folder.resolve("study.yaml"), SEARCHES);
        Path out = folder.resolve("out");
        Cli.run("run", study, "--out", out).assertDone();
        Path part = out.resolve("checks.parquet/part-0000001.parquet");
        Files.copy(out.resolve("history.parquet/part-0000001.parquet"), part, StandardCopyOption.REPLACE_EXISTING);

        assertThat(ResultsFolder.isComplete(Location.of(out.toString()))).isFalse();
        for (Cli run : List.of(
                Cli.run("report", out),
                Cli.run("run", study, "--out", out),
                Cli.run("run", study, "--out", out, "--overwrite"))) {
            run.assertRefused("checks.parquet/part-0000001.parquet: is damaged or has been edited");
        }
        Files.delete(part);
        assertThat(Cli.run("run", study, "--out", out).assertDone().out()).contains("(8 kept");
    }

    @Test
    void aLinkInPlaceOfTheWorkingFolderIsNotFollowed() throws IOException {
        Path own = Files.writeString(
                Files.createDirectories(folder.resolve("archive/drafts")).resolve("mine"), "kept");
        Location out = Location.of(folder.resolve("out").toString());
        ResultsFolder.open(out, TWO_PARTS, false).work().delete();
        Files.createSymbolicLink(folder.resolve("out/_torsa_work"), folder.resolve("archive"));

        assertThatThrownBy(() -> ResultsFolder.open(out, TWO_PARTS, false))
                .hasMessageContaining("_torsa_work: is a link");
        assertThat(own).hasContent("kept");
    }

    @Test
    void aPartThatGoesDuringTheRunKeepsTheFolderIncomplete() throws IOException {
        ResultsFolder results = ResultsFolder.open(Location.of(folder.toString()), TWO_PARTS, false);
        results.forTasks().publish("cases.parquet", "part-00000.parquet", draft -> draft.write("rows"));

        assertThatThrownBy(() -> results.complete(Map.of())).hasMessageContaining("part-00001.parquet: is missing");

        assertThat(folder.resolve("manifest.json")).content().contains("\"complete\" : false");
    }

    @Test
    void aJobsWorkingFilesLastUntilTheFolderIsOverwritten() throws IOException {
        Location out = Location.of(folder.toString());
        ResultsFolder.open(out, TWO_PARTS, false).work().child("fold-1").write("done");

        assertThat(ResultsFolder.open(out, TWO_PARTS, false).work().list()).contains("fold-1");
        assertThat(ResultsFolder.open(out, TWO_PARTS, true).work().list()).doesNotContain("fold-1");
    }
}
