package org.torsa.jobs.compute.spark;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.core.config.Configurator;
import org.apache.logging.log4j.core.config.builder.api.ConfigurationBuilder;
import org.apache.logging.log4j.core.config.builder.api.ConfigurationBuilderFactory;
import org.apache.logging.log4j.core.config.builder.impl.BuiltConfiguration;
import org.jspecify.annotations.Nullable;
import org.torsa.jobs.io.storage.Cleanup;
import org.torsa.jobs.io.storage.Location;

/**
 * Keeps the log of Spark, Hadoop and Parquet off the terminal. Under spark-submit, or any other logging configuration
 * than the launcher's, it does nothing.
 */
public final class SparkLog {
    private static final boolean OURS =
            "torsa-log4j2.properties".equals(System.getProperty("log4j2.configurationFile"));

    private static @Nullable Path current;

    private SparkLog() {}

    /** Whether {@link #keepIn} writes a file. */
    public static boolean isKept() {
        return OURS;
    }

    /** Sends the log to a file until closed. A file that is not on this machine gets it only then. */
    public static synchronized Closeable keepIn(Location file) throws IOException {
        if (!OURS) {
            return () -> {};
        }
        Path before = current;
        Optional<Path> local = file.localPath();
        Path written = local.isPresent() ? local.get() : Files.createTempFile("torsa-spark", ".log");
        sendTo(written);
        return () -> {
            sendTo(before);
            if (local.isEmpty()) {
                Cleanup.run(() -> upload(written, file));
            }
        };
    }

    private static void upload(Path written, Location file) throws IOException {
        try (OutputStream out = file.create()) {
            Files.copy(written, out);
        } finally {
            Files.delete(written);
        }
    }

    /** From now on, appends it to this file; with none, drops it. */
    public static synchronized void sendTo(@Nullable Path file) {
        if (!OURS) {
            return;
        }
        current = file;
        ConfigurationBuilder<BuiltConfiguration> builder = ConfigurationBuilderFactory.newConfigurationBuilder();
        builder.setStatusLevel(Level.OFF).setShutdownHook("disable");
        if (file == null) {
            builder.add(builder.newAppender("file", "Null"));
        } else {
            builder.add(builder.newAppender("file", "File")
                    // Log4j would read ${…} in a folder's name as a lookup.
                    .addAttribute("fileName", file.toString().replace("${", "$${"))
                    .add(builder.newLayout("PatternLayout").addAttribute("pattern", "%d{ISO8601} %p %c{1}: %m%n%ex")));
        }
        // These speak for every row group.
        builder.add(builder.newLogger("org.apache.parquet", Level.WARN));
        builder.add(builder.newLogger("org.apache.hadoop.io.compress", Level.WARN));
        builder.add(builder.newRootLogger(Level.INFO).add(builder.newAppenderRef("file")));
        Configurator.reconfigure(builder.build());
    }
}
