package org.torsa.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.type.TypeReference;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.torsa.jobs.cli.Torsa;
import org.torsa.jobs.io.results.Json;

/** One run of the command line, as a user sees it. */
public record Cli(int exitCode, String out, String err) {
    /** The top of the checkout. */
    public static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

    /** Runs a command in this JVM. */
    public static Cli run(Object... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int exitCode = Torsa.execute(
                new PrintWriter(out),
                new PrintWriter(err),
                Arrays.stream(args).map(Object::toString).toArray(String[]::new));
        return new Cli(exitCode, out.toString(), err.toString());
    }

    /** The launcher, ready to start in a folder; for tests named *IT, which run once the jar is packaged. */
    public static ProcessBuilder launcher(Path folder, Object... args) {
        List<String> command =
                new ArrayList<>(List.of(ROOT.resolve("scripts/torsa").toString()));
        Arrays.stream(args).forEach(arg -> command.add(arg.toString()));
        return new ProcessBuilder(command).directory(folder.toFile());
    }

    /** Runs a process to its end. */
    public static Cli finish(ProcessBuilder builder) throws IOException, InterruptedException {
        Path out = Files.createTempFile("torsa-test", ".out");
        Path err = Files.createTempFile("torsa-test", ".err");
        Process process =
                builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
        try {
            assertThat(process.waitFor(10, TimeUnit.MINUTES))
                    .as("ends: %s", builder.command())
                    .isTrue();
            return new Cli(process.exitValue(), Files.readString(out), Files.readString(err));
        } finally {
            process.destroyForcibly();
            Files.delete(out);
            Files.delete(err);
        }
    }

    public Cli assertDone() {
        assertThat(exitCode).as(err).isZero();
        return this;
    }

    /** Exit code 2, no output and no stack trace, with a message that holds all these parts. */
    public void assertRefused(String... parts) {
        assertThat(exitCode).as(err).isEqualTo(2);
        assertThat(err).contains(parts).doesNotContain("\tat ");
        assertThat(out).isEmpty();
    }

    /** The rows of {@code --format json}. */
    public List<Map<String, Object>> jsonRows() throws IOException {
        return Json.MAPPER.readValue(assertDone().out, new TypeReference<>() {});
    }
}
