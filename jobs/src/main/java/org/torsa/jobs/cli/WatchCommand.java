package org.torsa.jobs.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.concurrent.Callable;
import org.torsa.jobs.command.watch.Watcher;
import org.torsa.jobs.compute.spark.SparkRuntime;
import org.torsa.jobs.io.input.InputException;
import org.torsa.jobs.io.input.InputFile;
import org.torsa.jobs.study.cases.Catalog;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "watch", description = "Runs each study or table that is dropped into a folder.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class WatchCommand implements Callable<Integer> {
    private static final int LONGEST_SETTLE = 86_400;

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "INBOX", description = "The folder to watch. Tables that studies name go in INBOX/tables.")
    private String inbox;

    @Option(
            names = "--out",
            paramLabel = "ROOT",
            required = true,
            description = "Holds a results folder for each file, and events.jsonl.")
    private String root;

    @Option(names = "--once", description = "Run what the inbox holds, then end.")
    private boolean once;

    @Option(
            names = "--settle",
            paramLabel = "SECONDS",
            description = "How long a file must stay unchanged to count as whole. Default: 3.")
    private double settle = 3;

    @Mixin
    private FormulasOption formulas;

    @Mixin
    private SparkOptions cluster;

    @Override
    public Integer call() throws IOException {
        if (!(settle >= 0 && settle <= LONGEST_SETTLE)) {
            throw new InputException("--settle", "found " + settle + ", expected seconds from 0 to " + LONGEST_SETTLE);
        }
        PrintWriter err = spec.commandLine().getErr();
        Duration quiet = Duration.ofMillis(Math.round(settle * 1000));
        Catalog catalog = formulas.catalog(path -> InputFile.of(cluster.location(path)));
        try (Interruption interruption =
                        new Interruption(err, "stopped; the same command continues where it left off");
                SparkRuntime spark = cluster.runtime(err)) {
            new Watcher(cluster.location(inbox), quiet, cluster.location(root), spark, line -> {
                        err.println(line);
                        err.flush();
                    })
                    .run(once, catalog);
        }
        return Exit.DONE;
    }
}
