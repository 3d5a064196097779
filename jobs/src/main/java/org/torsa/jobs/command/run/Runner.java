package org.torsa.jobs.command.run;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import org.torsa.jobs.compute.job.Job;
import org.torsa.jobs.compute.job.Outcome;
import org.torsa.jobs.compute.job.Progress;
import org.torsa.jobs.compute.spark.SparkLog;
import org.torsa.jobs.compute.spark.SparkRuntime;
import org.torsa.jobs.io.results.FolderLock;
import org.torsa.jobs.io.results.Manifest;
import org.torsa.jobs.io.results.ResultsFolder;
import org.torsa.jobs.io.storage.Location;
import org.torsa.jobs.report.Report;

/** Takes a job to a complete results folder. */
public final class Runner {
    private Runner() {}

    /** All that can refuse the run does so before anything in the folder changes. */
    public static Outcome run(Job job, Location out, boolean overwrite, SparkRuntime spark, Progress progress)
            throws IOException {
        Manifest manifest = job.manifest()
                .withFiles(SparkLog.isKept() ? List.of(Report.FILE, ResultsFolder.LOG) : List.of(Report.FILE));
        ResultsFolder.requireUsable(out, manifest, overwrite);
        spark.requireMaster();
        try (FolderLock lock = FolderLock.take(out)) {
            if (overwrite && out.child(ResultsFolder.MANIFEST).exists()) {
                spark.startIfInDoubt();
            }
            ResultsFolder folder = ResultsFolder.open(out, manifest, overwrite);
            try (Closeable log = SparkLog.keepIn(out.child(ResultsFolder.LOG))) {
                Outcome outcome = job.run(folder, spark, progress);
                Report.publish(folder, outcome.counts(), spark);
                lock.requireHeld();
                folder.complete(outcome.counts());
                return outcome;
            }
        }
    }
}
