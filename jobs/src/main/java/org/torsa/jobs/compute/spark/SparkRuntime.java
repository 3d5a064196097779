package org.torsa.jobs.compute.spark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.serializer.JavaSerializer;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import org.torsa.jobs.io.input.InputException;
import org.torsa.jobs.io.plugins.Plugins;
import org.torsa.jobs.io.results.Product;

/** A Spark session that starts when first needed, so that bad input and finished work never wait for it. */
public final class SparkRuntime implements AutoCloseable {
    private static final String MASTER = "spark.master";
    private static final String DEPLOY_MODE = "spark.submit.deployMode";
    private static final String JARS = "spark.jars";
    private static final String LOOPBACK = "127.0.0.1";

    /** spark-submit hands its settings over as system properties, and has shipped the jar itself. */
    private final boolean submitted = System.getProperty(DEPLOY_MODE) != null;

    private final Master master;
    private final Map<String, String> settings;
    private final Consumer<String> warnings;
    private @Nullable SparkSession session;
    private boolean warned;

    /** On this master; with none, on that of spark-submit, or else embedded on all cores. */
    public SparkRuntime(@Nullable String master) {
        this(master, Map.of(), warning -> {});
    }

    /** As {@link #SparkRuntime(String)}, with Spark settings that override all others. */
    public SparkRuntime(@Nullable String master, Map<String, String> settings, Consumer<String> warnings) {
        if (settings.containsKey("spark.driver.memory")) {
            warnings.accept("spark.driver.memory comes too late to act; set TORSA_JAVA_OPTS=-Xmx8g instead");
        }
        String otherwise = settings.getOrDefault(MASTER, System.getProperty(MASTER, Master.EMBEDDED));
        this.master = Master.parse(master == null ? otherwise : master, submitted);
        this.settings = Map.copyOf(settings);
        this.warnings = warnings;
    }

    /** Fails at once if the master is not there. */
    public synchronized void requireMaster() throws IOException {
        if (session == null) {
            master.requireListening();
        }
        // YARN fails a driver of its own that starts Spark late or never, as when no part is missing.
        if ("cluster".equals(System.getProperty(DEPLOY_MODE))) {
            session();
        }
    }

    /** Starts now, if the user's settings or master could keep Spark from starting later. */
    public void startIfInDoubt() {
        if (!settings.isEmpty() || !master.isEmbedded()) {
            session();
        }
    }

    public synchronized SparkSession session() {
        if (session == null) {
            SparkConf conf = conf();
            try {
                session = SparkSession.builder().config(conf).getOrCreate();
            } catch (Exception e) { // Scala throws checked exceptions without declaring them.
                throw new UncheckedIOException(new IOException(whyNotStarted(e)));
            }
        }
        return session;
    }

    private SparkConf conf() {
        SparkConf conf = new SparkConf();
        settings.forEach(conf::set);
        conf.setMaster(master.url()).setIfMissing("spark.app.name", "torsa");
        if (master.isOnLoopback()) {
            conf.setIfMissing("spark.driver.host", LOOPBACK).setIfMissing("spark.driver.bindAddress", LOOPBACK);
        }
        conf.setIfMissing("spark.ui.showConsoleProgress", "false");
        // Kryo, a common choice in a cluster's defaults, cannot write records. No rows go through the serializer.
        conf.set("spark.serializer", JavaSerializer.class.getName());
        if (master.isEmbedded()) {
            // The executor is this JVM. Spark would end it when a task runs out of memory,
            conf.setIfMissing("spark.executor.killOnFatalError.depth", "0");
            // and ten minutes after it has missed its heartbeats, as a machine that sleeps does.
            conf.setIfMissing("spark.storage.blockManagerHeartbeatTimeoutMs", "3650d");
            // It would load Torsa a second time, and the driver could not use the results' classes.
            conf.set("spark.executor.userClassPathFirst", "false");
        }
        if (submitted) {
            return conf;
        }
        if (!master.isEmbedded()) {
            Path jar = Product.jar()
                    .orElseThrow(() -> new InputException("--master", "a cluster needs Torsa as one jar, torsa.jar"));
            // Spark splits the list at commas.
            String own = Stream.concat(Stream.of(jar), jarsOfModels())
                    .map(file -> file.toUri().toString().replace(",", "%2C"))
                    .collect(Collectors.joining(","));
            conf.set(JARS, conf.contains(JARS) ? own + "," + conf.get(JARS) : own);
        }
        return conf.setIfMissing("spark.ui.enabled", "false");
    }

    private static Stream<Path> jarsOfModels() {
        return Plugins.models().stream()
                .flatMap(model -> Product.foreignSource(model).stream())
                .distinct()
                .map(source -> {
                    if (!Files.isRegularFile(source)) {
                        throw new InputException(
                                "--master", "a cluster needs your models as a jar, and " + source + " is a folder");
                    }
                    return source;
                });
    }

    private String whyNotStarted(Exception failure) {
        String reason = String.valueOf(ExceptionUtils.getRootCause(failure).getMessage());
        String hint = master.standalone().isEmpty() ? "" : " (is that the master's own port, and its Spark version 4?)";
        return "Spark did not start on " + master.url() + hint + ": " + reason;
    }

    public JavaSparkContext context() {
        return JavaSparkContext.fromSparkContext(session().sparkContext());
    }

    /** Whether Spark has started and then ended by itself, as when its cluster goes away. */
    public synchronized boolean isLost() {
        return session != null && session.sparkContext().isStopped();
    }

    /** Spark waits for executors for ever, and says so only in its log. */
    synchronized void warnIfWithoutExecutors() {
        // The driver counts as one.
        if (!warned
                && !master.isEmbedded()
                && session().sparkContext().statusTracker().getExecutorInfos().length < 2) {
            warned = true;
            warnings.accept("still waiting for " + master.url() + " to give an executor; its workers may be busy, or"
                    + " smaller than spark.executor.memory and spark.executor.cores ask");
        }
    }

    @Override
    public synchronized void close() {
        if (session != null) {
            session.stop();
            session = null;
        }
    }
}
