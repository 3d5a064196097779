package org.torsa.jobs.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.torsa.jobs.command.run.Jobs;
import org.torsa.jobs.command.run.Runner;
import org.torsa.jobs.compute.job.Job;
import org.torsa.jobs.compute.job.Outcome;
import org.torsa.jobs.compute.spark.SparkRuntime;
import org.torsa.jobs.io.storage.Location;
import org.torsa.jobs.report.Report;
import org.torsa.jobs.study.StudyFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "run", description = "Runs a sweep, an optimization or a calibration, and writes a results folder.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class RunCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "STUDY", description = "A study file, or a table of cases.")
    private String study;

    @Option(names = "--out", paramLabel = "DIR", description = "The results folder. Default: results/<study name>.")
    private @Nullable String out;

    @Mixin
    private EncodingOption encoding;

    @Mixin
    private FormulasOption formulas;

    @Mixin
    private SparkOptions cluster;

    @Option(names = "--overwrite", description = "Replace the results that the folder holds.")
    private boolean overwrite;

    @Option(names = "--dry-run", description = "Check the study, and estimate its time and disk. Writes nothing.")
    private boolean dryRun;

    @Override
    public Integer call() throws IOException {
        PrintWriter results = spec.commandLine().getOut();
        PrintWriter err = spec.commandLine().getErr();
        SparkRuntime spark = cluster.runtime(err);
        Location file = cluster.location(study);
        try (Job job = Jobs.read(encoding.of(file), formulas.catalog(path -> encoding.of(cluster.location(path))))) {
            job.warnings().forEach(warning -> err.println("warning: " + warning));
            err.flush();
            if (dryRun) {
                job.estimate().forEach(results::println);
                return Exit.DONE;
            }
            Location folder =
                    out == null ? cluster.location("results").child(StudyFile.name(file)) : cluster.location(out);
            Outcome outcome;
            String lastWords =
                    "stopped; the same command" + (overwrite ? " without --overwrite" : "") + " continues the run";
            try (Interruption interruption = new Interruption(err, lastWords);
                    spark;
                    ProgressBar bar = ProgressBar.on(err)) {
                outcome = Runner.run(job, folder, overwrite, spark, bar);
            }
            outcome.summary().forEach(results::println);
            results.println("Results: " + folder);
            Location report = folder.child(Report.FILE);
            if (report.exists()) {
                results.println("Report: " + report);
            }
            return outcome.feasible() ? Exit.DONE : Exit.INFEASIBLE;
        }
    }
}
