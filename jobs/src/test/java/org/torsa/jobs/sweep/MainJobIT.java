package org.torsa.jobs.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.torsa.jobs.Cli;
import org.torsa.jobs.DuckDb;

/** The README's commands, through the launcher and from another folder. */
class MainJobIT {
    @TempDir
    Path folder;

    @Test
    void theBoxGirderSweepWritesAMillionValidCasesMostlyInRange() throws Exception {
        Cli run = Cli.finish(Cli.launcher(folder, "run", Cli.ROOT.resolve("configs/box-girder-sweep.yaml")));

        assertThat(run.assertDone().out()).contains("1,088,640 cases: 1,088,640 ok", "results/box-girder-sweep");
        assertThat(run.err().lines()).isNotEmpty().allMatch(line -> line.startsWith("["), "progress and nothing else");
        Map<String, Object> totals = DuckDb.query("""
                        select count(*) as cases, count(distinct case_id) as ids, max(case_id) as last,
                          avg((karpenko_status = 'ok')::int) as in_range,
                          count(*) filter ('not_converged' in (response_status, karpenko_status, ec2_status)) as failed,
                          count(*) filter ((karpenko_status = 'ok') != (karpenko_bar_stress_mpa is not null)) as stray
                        from %s""", folder.resolve("results/box-girder-sweep/cases.parquet"))
                .get(0);
        assertThat(totals)
                .containsEntry("cases", 1_088_640L)
                .containsEntry("ids", 1_088_640L)
                .containsEntry("last", 1_088_639L)
                .containsEntry("failed", 0L)
                .containsEntry("stray", 0L);
        assertThat((double) totals.get("in_range")).isGreaterThan(0.8);
    }

    @Test
    void overwritingReplacesTheResultsAndKeepsTheUsersOwnFiles() throws Exception {
        Path out = folder.resolve("my results");
        PathUtils.copyDirectory(Path.of("src/test/resources/format-1/sweep"), out);
        Files.writeString(out.resolve("cases.parquet/part-00007.parquet"), "of another study");
        Files.writeString(out.resolve("thesis.tex"), "mine");
        Path study = Cli.ROOT.resolve("configs/small-sweep.yaml");

        Cli.finish(Cli.launcher(folder, "run", study, "--out", out)).assertRefused("--overwrite");
        Path log = Files.writeString(out.resolve("spark.log"), "of my own Spark job");
        Cli.finish(Cli.launcher(folder, "run", study, "--out", out, "--overwrite"))
                .assertRefused(log.toString());
        assertThat(log).hasContent("of my own Spark job");
        Files.delete(log);
        Cli.finish(Cli.launcher(folder, "run", study, "--out", out, "--overwrite"))
                .assertDone();

        assertThat(DuckDb.rows(out.resolve("cases.parquet"))).hasSize(363);
        assertThat(out.resolve("thesis.tex")).hasContent("mine");
    }

    @Test
    void checkPrintsItsTableAndFailsIfItCannot() throws Exception {
        Path table = Cli.ROOT.resolve("configs/sections.csv");
        assertThat(Cli.finish(Cli.launcher(folder, "check", table)).assertDone().out())
                .contains("roof girder");

        Process closedPipe = Cli.launcher(folder, "check", table).start();
        closedPipe.getInputStream().close();
        assertThat(closedPipe.waitFor()).isEqualTo(1);
    }
}
