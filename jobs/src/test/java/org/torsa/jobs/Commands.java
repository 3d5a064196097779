package org.torsa.jobs;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import org.torsa.jobs.cli.Torsa;

/** For the Python tests: runs each line of its input as a command, with tabs between the words, all in one JVM. */
public final class Commands {
    private Commands() {}

    public static void main(String[] args) throws IOException {
        PrintWriter err = new PrintWriter(System.err, true, StandardCharsets.UTF_8);
        new String(System.in.readAllBytes(), StandardCharsets.UTF_8)
                .lines()
                .forEach(line -> System.out.println(Torsa.execute(err, err, line.split("\t", -1))));
        System.exit(0);
    }
}
