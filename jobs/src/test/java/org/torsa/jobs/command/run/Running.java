package org.torsa.jobs.command.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.torsa.jobs.Await;
import org.torsa.jobs.Cli;

/** A sweep that a test has started, and means to disturb. */
record Running(Process process, Path out, Path err) implements AutoCloseable {
    /** The cases of {@link #LONG_SWEEP} fall into this many parts. */
    static final int PARTS = 16;

    /** Long enough to be caught halfway. It names a table, {@link #TABLE} as tables/beams.csv. */
    static final String LONG_SWEEP = """
            kind: sweep
            models: [karpenko, ec2]
            table: tables/beams.csv
            sample: {method: sobol, count: 100000, seed: 1}
            case:
              shape: rectangle
              concrete: C30/37
              bottom_bar_count: 4
              bottom_bar_mm: 25
              top_bar_count: 2
              top_bar_mm: 16
              stirrup_mm: 10
              stirrup_spacing_mm: {from: 100, to: 200}
              moment_knm: {from: 0, to: 300}
              torque_knm: {from: 0, to: 60}
            """;

    static final String TABLE = "id,width_mm,height_mm\nlow,400,600\nhigh,400,800\nwide,600,600\n";

    /** Writes the long sweep and its table into a folder. */
    static Path longSweep(Path folder) throws IOException {
        Files.writeString(Files.createDirectories(folder.resolve("tables")).resolve("beams.csv"), TABLE);
        return Files.writeString(folder.resolve("long.yaml"), LONG_SWEEP);
    }

    /** Starts a command, and returns as soon as a part has appeared in its results folder. */
    static Running untilFirstPart(ProcessBuilder command, Path results) throws Exception {
        Path folder = command.directory().toPath();
        Path out = Files.createTempFile(folder, "run", ".out");
        Path err = Files.createTempFile(folder, "run", ".err");
        Running running = new Running(
                command.redirectOutput(out.toFile()).redirectError(err.toFile()).start(), out, err);
        try {
            Await.until("a part appears", () -> !Folders.parts(results).isEmpty() || !running.process.isAlive());
            assertThat(running.process.isAlive()).as(Files.readString(err)).isTrue();
            return running;
        } catch (Exception | AssertionError e) {
            running.close();
            throw e;
        }
    }

    void signal(String name) throws Exception {
        Cli.finish(new ProcessBuilder("bash", "-c", "kill -" + name + " " + process.pid()))
                .assertDone();
    }

    Cli finish() throws Exception {
        Await.until("the run ends", () -> !process.isAlive());
        return new Cli(process.exitValue(), Files.readString(out), Files.readString(err));
    }

    /** Kills it, with no chance to tidy up. */
    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}
