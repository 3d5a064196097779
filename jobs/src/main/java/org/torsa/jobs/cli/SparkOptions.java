package org.torsa.jobs.cli;

import java.io.PrintWriter;
import org.jspecify.annotations.Nullable;
import org.torsa.jobs.compute.spark.SparkRuntime;
import org.torsa.jobs.io.storage.Location;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags of every command that starts Spark. */
final class SparkOptions {
    @Option(names = "--master", paramLabel = "URL", description = "A Spark master. Default: embedded, on all cores.")
    @Nullable
    String master;

    @Mixin
    private final ConfOption conf = new ConfOption();

    SparkRuntime runtime(PrintWriter err) {
        return new SparkRuntime(master, conf.settings(), warning -> {
            err.println("warning: " + warning);
            err.flush();
        });
    }

    Location location(String path) {
        return conf.location(path);
    }
}
