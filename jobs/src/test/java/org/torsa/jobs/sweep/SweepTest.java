package org.torsa.jobs.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.torsa.jobs.Studies.BEAM;
import static org.torsa.jobs.Studies.STEEL;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.torsa.jobs.Cli;
import org.torsa.jobs.DuckDb;
import org.torsa.jobs.Studies;
import org.torsa.jobs.command.run.Runner;
import org.torsa.jobs.compute.job.Outcome;
import org.torsa.jobs.compute.spark.SparkRuntime;
import org.torsa.jobs.io.input.InputFile;
import org.torsa.jobs.io.results.Json;
import org.torsa.jobs.io.storage.Location;
import org.torsa.jobs.study.SweepStudy;
import org.torsa.jobs.study.cases.Catalog;
import org.torsa.jobs.study.rows.Preparer;

class SweepTest {
    private static final SparkRuntime SPARK = new SparkRuntime(null);

    /** Two rows, each under 60 combinations; a cover of 150 mm makes a third of them impossible. */
    private static final String GRID = BEAM + STEEL + """
              cover_mm: [25, 150, 40]
              moment_knm: {from: -100, to: 300, count: 5}
              torque_knm: {from: 0, to: 60, count: 4}
            table: shears.csv
            """;

    @TempDir
    Path folder;

    @AfterAll
    static void stopSpark() {
        SPARK.close();
    }

    private Outcome sweep(String study, String out, long casesPerPart, Preparer preparer) throws IOException {
        Files.writeString(folder.resolve("shears.csv"), "id,shear_kn,measured_load\nлевая,0,1.5\nright,80,\n");
        Location file = Location.of(Studies.write(folder, study).toString());
        try (Sweep sweep = new Sweep(SweepStudy.read(InputFile.of(file), Catalog.DEFAULT), preparer, casesPerPart)) {
            return Runner.run(sweep, Location.of(folder.resolve(out).toString()), false, SPARK, (done, all, of) -> {});
        }
    }

    private Outcome sweep(String study, String out, long casesPerPart) throws IOException {
        return sweep(study, out, casesPerPart, Preparer.SOLVING);
    }

    private List<Map<String, Object>> rows(String out) throws SQLException {
        return DuckDb.query("select * from %s order by case_id", folder.resolve(out + "/cases.parquet"));
    }

    private JsonNode manifest(String out) throws IOException {
        return Json.MAPPER.readTree(folder.resolve(out + "/manifest.json").toFile());
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "sobol", "lhs", "random"})
    void theRowsAreThoseOfCheckWhateverThePartitioning(String method) throws Exception {
        String study = GRID + (method.isEmpty() ? "" : "sample: {method: " + method + ", count: 60, seed: 5}\n");
        Outcome whole = sweep(study, "whole", 1000);
        Outcome cut = sweep(study, "cut", 17);

        assertThat(folder.resolve("cut/cases.parquet").toFile().list()).hasSize(8);
        assertThat(rows("cut")).hasSize(120).isEqualTo(rows("whole"));
        assertThat(cut).isEqualTo(whole);
        assertThat(Json.MAPPER.writeValueAsString(rows("cut")))
                .isEqualTo(Json.MAPPER.writeValueAsString(
                        Cli.run("check", folder.resolve("study.yaml"), "--format", "json")
                                .jsonRows()));
    }

    @Test
    void theSummaryAndTheManifestCountWhatWasWritten() throws Exception {
        Outcome outcome = sweep(GRID, "out", 50);
        JsonNode manifest = manifest("out");
        long inRange = rows("out").stream()
                .filter(row -> "ok".equals(row.get("karpenko_status")))
                .count();

        assertThat(String.join("\n", outcome.summary()))
                .contains("120 cases: 80 ok, 40 invalid", "karpenko: " + inRange + " ok", "40 such as: a cover of 150");
        assertThat(manifest.get("complete").asBoolean()).isTrue();
        assertThat(manifest.get("format_version").asInt()).isEqualTo(1);
        assertThat(manifest.at("/counts/invalid").asInt()).isEqualTo(40);
        assertThat(manifest.at("/counts/models/karpenko/ok").asLong()).isEqualTo(inRange);
        assertThat(manifest.at("/study/case/cover_mm").toString()).isEqualTo("[25.0,150.0,40.0]");
        assertThat(SPARK.session()
                        .read()
                        .parquet(folder.resolve("out/cases.parquet").toString())
                        .count())
                .isEqualTo(120);
    }

    @Test
    void aFailedRunIsNotCompleteAndTheNextDoesOnlyWhatIsMissing() throws Exception {
        Preparer failing = (model, prepared) -> {
            if (prepared.section().faceCover() == 40) {
                throw new IllegalStateException("No space left on device");
            }
            return Preparer.SOLVING.prepare(model, prepared);
        };
        assertThatThrownBy(() -> sweep(GRID, "out", 10, failing)).hasRootCauseMessage("No space left on device");
        assertThat(manifest("out").get("complete").asBoolean()).isFalse();

        assertThat(sweep(GRID, "out", 10).summary().get(0)).contains("80 ok, 40 invalid", "kept from an earlier run");

        sweep(GRID, "undisturbed", 10);
        assertThat(rows("out")).isEqualTo(rows("undisturbed"));
        assertThat(manifest("out")).isEqualTo(manifest("undisturbed"));
    }

    @Test
    void aDamagedPartOfAnEarlierRunIsNamed() throws Exception {
        sweep(GRID, "out", 50);
        Files.writeString(folder.resolve("out/cases.parquet/part-00001.parquet"), "half of a download");

        assertThatThrownBy(() -> sweep(GRID, "out", 50)).hasMessageContainingAll("part-00001.parquet", "is damaged");
    }

    @Test
    void anotherStudysResultsAreNotOverwrittenUnasked() throws Exception {
        sweep(GRID, "out", 50);
        List<Map<String, Object>> before = rows("out");
        Path other = Studies.write(folder, GRID.replace("[25, 150, 40]", "[25, 150, 45]"));

        Cli.run("run", other, "--out", folder.resolve("out")).assertRefused("another study", "--overwrite");

        assertThat(rows("out")).isEqualTo(before);
        assertThat(manifest("out").get("complete").asBoolean()).isTrue();
    }

    @Test
    void aDryRunSaysWhyCasesAreInvalid() throws IOException {
        Path study = Studies.write(folder, BEAM + STEEL + "  cover_mm: [25, 150]\n");

        assertThat(Cli.run("run", study, "--dry-run").assertDone().out()).contains("50 %", "1 such as: a cover of 150");
    }

    @Test
    void aDryRunCountsAndEstimatesAndWritesNothing() {
        Cli run =
                Cli.run("run", Cli.ROOT.resolve("configs/small-sweep.yaml"), "--dry-run", "--out", folder.resolve("o"));

        assertThat(run.assertDone().out())
                .contains("363 cases")
                .containsPattern("time: \\d+ s")
                .containsPattern("disk: \\d+ kB");
        assertThat(folder).isEmptyDirectory();
    }
}
