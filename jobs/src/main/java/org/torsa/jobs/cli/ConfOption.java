package org.torsa.jobs.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import org.torsa.jobs.io.input.InputException;
import org.torsa.jobs.io.storage.Location;
import picocli.CommandLine.Option;

/** The {@code --conf} flag of every command that has one. */
final class ConfOption {
    @Option(
            names = "--conf",
            paramLabel = "KEY=VALUE",
            description = "A Spark setting, or as spark.hadoop.KEY one of Hadoop's. May be repeated.")
    Map<String, String> stated = new LinkedHashMap<>();

    Map<String, String> settings() {
        for (String key : stated.keySet()) {
            if (!key.startsWith("spark.")) {
                throw new InputException(
                        "--conf",
                        "found " + InputException.quote(key) + ", expected a setting that begins with spark."
                                + " (Hadoop's with spark.hadoop.)");
            }
        }
        return stated;
    }

    Location location(String path) {
        return Location.of(path, settings());
    }
}
