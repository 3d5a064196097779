package org.torsa.jobs.compute.phases;

import java.io.IOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntSupplier;
import org.torsa.jobs.compute.job.Progress;
import org.torsa.jobs.compute.spark.SparkRuntime;
import org.torsa.jobs.compute.workers.SparkWorkers;
import org.torsa.jobs.compute.workers.Workers;

/**
 * Work in spells of a set time, since a piece may take microseconds or minutes. In a round each core takes its share of
 * the pieces, and stops when the time is up. Which pieces a round reaches changes no result.
 *
 * @param workers for the one who hears from them while they work
 * @param usual the time of a round, unless its pieces are slow
 */
public record Rounds(Function<Progress, Workers> workers, IntSupplier cores, Duration usual) {
    /** Cores wait for the slowest at the end of a round, so it should hold several pieces for each. */
    private static final int PIECES_PER_CORE = 4;

    private static final int MOST_LENGTHENING = 12;

    /** Spark starts only when there is a round to do. */
    public static Rounds on(SparkRuntime spark) {
        return new Rounds(
                progress -> new SparkWorkers(spark, progress),
                // A cluster's executors may not have arrived yet.
                () -> Math.max(2, spark.context().defaultParallelism()),
                Duration.ofSeconds(5));
    }

    /** Some of these pieces, and at least one, by their numbers. */
    <R> Map<Integer, R> run(int[] pieces, Workers.Work<R> work, Duration time, Runnable meanwhile) throws IOException {
        int shares = Math.min(pieces.length, cores.getAsInt());
        long nanos = time.toNanos();
        List<Map<Integer, R>> byShare = workers.apply((done, total, things) -> meanwhile.run())
                .map(shares, "shares", share -> {
                    long start = System.nanoTime();
                    Map<Integer, R> results = new HashMap<>();
                    int next = share;
                    do {
                        results.put(pieces[next], work.apply(pieces[next]));
                        next += shares;
                    } while (next < pieces.length && System.nanoTime() - start < nanos);
                    return results;
                });
        Map<Integer, R> all = new TreeMap<>();
        byShare.forEach(all::putAll);
        return all;
    }

    /** The time for the round after one that took so long for so many pieces. */
    Duration timeAfter(Duration taken, int pieces) {
        long wanted = taken.toNanos() / pieces * Math.min(pieces, cores.getAsInt()) * PIECES_PER_CORE;
        return Duration.ofNanos(Math.max(usual.toNanos(), Math.min(wanted, MOST_LENGTHENING * usual.toNanos())));
    }
}
