package org.torsa.jobs.io.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.torsa.jobs.Cli;
import org.torsa.jobs.DuckDb;

/** What users stored in format version 1 still opens, and their studies and columns are still there. */
class StoredResultsTest {
    private static final Path STORED = Path.of("src/test/resources/format-1");

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"sweep, karpenko_utilization", "optimize, stirrups_and_bars", "calibrate, ec2.nu_factor"})
    void aStoredFolderGivesItsReportAndItsStudyIsStillSound(String kind, String shown) throws Exception {
        PathUtils.copyDirectory(STORED.resolve(kind), folder);

        Cli.run("report", folder).assertDone();
        Cli.run("run", STORED.resolve("studies/" + kind + ".yaml"), "--dry-run").assertDone();

        assertThat(folder.resolve("report.html")).content().contains(shown);
    }

    @Test
    void aStoredValidationGivesItsReport() throws Exception {
        PathUtils.copyDirectory(STORED.resolve("validate"), folder);

        Cli.run("report", folder).assertDone();

        assertThat(folder.resolve("report.html")).content().contains("\"test_name\":\"T2\"");
    }

    @Test
    void aSweepStillHasEveryColumnThatWasStored() throws Exception {
        List<Map<String, Object>> stored = DuckDb.rows(STORED.resolve("sweep/cases.parquet"));
        List<Map<String, Object>> today = Cli.run("check", STORED.resolve("studies/sweep.yaml"), "--format", "json")
                .jsonRows();

        assertThat(today).hasSameSizeAs(stored);
        assertThat(today.get(0).keySet()).containsAll(stored.get(0).keySet());
        // Karpenko's reference box under M = 200 and T = 40 kN·m.
        assertThat((double) stored.get(3).get("karpenko_bar_stress_mpa")).isCloseTo(263.6, withinPercentage(0.2));
    }
}
