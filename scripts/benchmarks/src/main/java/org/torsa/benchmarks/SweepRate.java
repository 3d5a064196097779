package org.torsa.benchmarks;

import java.io.IOException;
import org.torsa.jobs.compute.spark.SparkRuntime;
import org.torsa.jobs.io.results.ResultsFolder;
import org.torsa.jobs.io.storage.Location;
import org.torsa.jobs.study.SweepStudy;
import org.torsa.jobs.study.rows.Preparer;
import org.torsa.jobs.sweep.Sweep;

/** Times a sweep from its first case to its last Parquet part. Spark's start and the report are not in it. */
final class SweepRate {
    private SweepRate() {}

    /** Cases per second. */
    static double of(SweepStudy study, Preparer preparer, SparkRuntime spark, Location out) throws IOException {
        Sweep sweep = new Sweep(study, preparer);
        ResultsFolder folder = ResultsFolder.open(out, sweep.manifest(), true);
        spark.session();
        long start = System.nanoTime();
        sweep.run(folder, spark, (done, total, things) -> {});
        return since(start, study.space().size());
    }

    static double since(long startNanos, long cases) {
        return cases / ((System.nanoTime() - startNanos) / 1e9);
    }
}
