package org.torsa.jobs.compute.spark;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.LongConsumer;
import java.util.function.ToLongFunction;
import org.apache.spark.api.java.JavaFutureAction;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.Function;
import org.apache.spark.util.LongAccumulator;
import org.torsa.jobs.io.results.Product;
import scala.Tuple2;

/** Runs pieces of work as Spark tasks, one task each. A task may be retried, so the work must bear repeating. */
public final class SparkTasks {
    private static final long POLL_MILLIS = 200;
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    private SparkTasks() {}

    /**
     * The small results of the pieces, in their order.
     *
     * @param weight how many units of progress a piece stands for
     * @param progress told now and then how many units are done
     */
    public static <P, R> List<R> run(
            SparkRuntime spark, List<P> pieces, Function<P, R> work, ToLongFunction<P> weight, LongConsumer progress)
            throws IOException {
        if (pieces.isEmpty()) {
            return List.of();
        }
        JavaSparkContext context = spark.context();
        String build = Product.build();
        LongAccumulator done = context.sc().longAccumulator();
        List<Tuple2<P, Long>> weighed = new ArrayList<>();
        pieces.forEach(piece -> weighed.add(new Tuple2<>(piece, weight.applyAsLong(piece))));
        JavaFutureAction<List<R>> results = context.parallelize(weighed, weighed.size())
                .map(piece -> {
                    requireBuild(build);
                    R result = work.call(piece._1());
                    done.add(piece._2());
                    return result;
                })
                .collectAsync();
        try {
            List<R> finished = await(results, spark, () -> progress.accept(done.sum()));
            progress.accept(weighed.stream().mapToLong(Tuple2::_2).sum());
            return finished;
        } finally {
            // Whatever ended the wait, no further task may start: the session may go on to other jobs.
            results.cancel(true);
        }
    }

    private static <T> T await(Future<T> job, SparkRuntime spark, Runnable meanwhile) throws IOException {
        long start = System.nanoTime();
        while (true) {
            meanwhile.run();
            try {
                return job.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
            } catch (TimeoutException stillRunning) {
                if (System.nanoTime() - start > PATIENCE.toNanos()) {
                    spark.warnIfWithoutExecutors();
                }
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new InterruptedIOException("interrupted");
            } catch (ExecutionException e) {
                throw new IOException("a Spark task failed", e.getCause());
            }
        }
    }

    /** An executor with other code would mix two builds in one folder. */
    private static void requireBuild(String ofDriver) throws IOException {
        if (!ofDriver.equals(Product.build())) {
            throw new IOException("an executor runs build " + Product.build() + " of Torsa and the driver build "
                    + ofDriver + "; the jar has changed during the run, or the cluster has another on its class path");
        }
    }
}
