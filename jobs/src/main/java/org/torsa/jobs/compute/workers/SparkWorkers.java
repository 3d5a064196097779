package org.torsa.jobs.compute.workers;

import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import org.torsa.jobs.compute.job.Progress;
import org.torsa.jobs.compute.spark.SparkRuntime;
import org.torsa.jobs.compute.spark.SparkTasks;

/** Does pieces of work as Spark tasks, a run of them each. The data travel with the work, so tasks read no files. */
public record SparkWorkers(SparkRuntime spark, Progress progress) implements Workers {
    /** Enough to even out the load. How the pieces are cut changes no result. */
    private static final int TASKS_PER_CORE = 4;

    /** A cluster's executors may not all have arrived when the cut is made. */
    private static final int FEWEST_CORES = 2;

    /** A search or a calibration has dozens of short stages, which would only flood the terminal. */
    private static final long SILENT_NANOS = 2_000_000_000;

    private record Run(int first, int end) implements Serializable {}

    @Override
    public <R> List<R> map(int count, String things, Work<R> work) throws IOException {
        int tasks = Math.min(
                count, TASKS_PER_CORE * Math.max(FEWEST_CORES, spark.context().defaultParallelism()));
        List<Run> runs = IntStream.range(0, tasks)
                .mapToObj(task -> new Run((int) ((long) count * task / tasks), (int) (count * (task + 1L) / tasks)))
                .toList();
        long start = System.nanoTime();
        List<List<R>> results = SparkTasks.run(
                spark,
                runs,
                run -> IntStream.range(run.first, run.end).mapToObj(work).toList(),
                run -> run.end - run.first,
                done -> {
                    if (System.nanoTime() - start > SILENT_NANOS) {
                        progress.report(done, count, things);
                    }
                });
        return results.stream().flatMap(List::stream).toList();
    }
}
