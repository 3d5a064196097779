package org.torsa.jobs.command.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.torsa.jobs.Cli;

/** A run that is cut short says so in one line, and its folder does not claim to be complete. */
class EndingsIT {
    @TempDir
    Path folder;

    private static List<String> words(Cli run) {
        return run.err().lines().filter(line -> !line.startsWith("[")).toList();
    }

    @Test
    void aSignalStopsTheRunAndReleasesTheFolder() throws Exception {
        Path out = folder.resolve("out");
        ProcessBuilder command = Cli.launcher(folder, "run", Running.longSweep(folder), "--out", out);
        try (Running running = Running.untilFirstPart(command, out)) {
            // The JVM takes it as it takes Ctrl-C, which a build started in the background would pass on as ignored.
            running.signal("TERM");
            Cli run = running.finish();

            assertThat(run.exitCode()).isEqualTo(143);
            assertThat(words(run)).containsExactly("torsa: stopped; the same command continues the run");
            assertThat(run.out()).isEmpty();
        }
        assertThat(Folders.isComplete(out)).isFalse();
        assertThat(out.resolve(".lock")).doesNotExist();
    }

    @Test
    void aWriteThatTheDiskRefusesLeavesNoPartOfAFile() throws Exception {
        Path out = folder.resolve("out");
        ProcessBuilder command = Cli.launcher(folder, "run", Running.longSweep(folder), "--out", out);
        // Room for the native library that Parquet unpacks, and not for a part.
        command.command().addAll(0, List.of("bash", "-c", "ulimit -f 1200 && exec \"$@\"", "limited"));

        Cli run = Cli.finish(command);

        assertThat(run.exitCode()).isEqualTo(1);
        assertThat(words(run)).containsExactly("torsa: failed: File too large");
        assertThat(Folders.parts(out)).isEmpty();
        assertThat(out.resolve("manifest.json")).content().contains("\"complete\" : false");
    }
}
