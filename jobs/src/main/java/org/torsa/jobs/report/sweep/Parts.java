package org.torsa.jobs.report.sweep;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.lang3.function.Failable;
import org.apache.spark.api.java.function.Function;
import org.jspecify.annotations.Nullable;
import org.torsa.jobs.compute.spark.SparkRuntime;
import org.torsa.jobs.compute.spark.SparkTasks;
import org.torsa.jobs.io.storage.Location;

/** The files of {@code cases.parquet}, and where to read them: in Spark's tasks if a run has it, or on threads. */
record Parts(List<Location> files, long cases, @Nullable SparkRuntime spark) {
    private static final long CASES_IN_A_TASK = 250_000;

    /** The results of reading runs of files, in order. The cut does not depend on the cores, so neither do the sums. */
    <R> List<R> read(int mostTasks, Function<List<Location>, R> work) throws IOException {
        int tasks = (int) Math.max(1, Math.min(Math.min(mostTasks, files.size()), cases / CASES_IN_A_TASK));
        List<List<Location>> shares = new ArrayList<>();
        for (int task = 0; task < tasks; task++) {
            shares.add(List.copyOf(files.subList(files.size() * task / tasks, files.size() * (task + 1) / tasks)));
        }
        if (spark != null && tasks > 1) {
            return SparkTasks.run(spark, shares, work, List::size, done -> {});
        }
        try {
            return shares.parallelStream().map(Failable.asFunction(work::call)).toList();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }
}
