package org.torsa.benchmarks;

import java.io.IOException;
import java.util.List;

/** Runs another program to its end, and shows only its errors. */
final class Command {
    private Command() {}

    static void run(List<String> command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        if (process.waitFor() != 0) {
            throw new IOException(command + " failed");
        }
    }
}
