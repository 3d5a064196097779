package org.torsa.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.torsa.jobs.io.input.InputFile;
import org.torsa.jobs.io.storage.Location;
import org.torsa.jobs.study.cases.CaseTable;
import org.torsa.jobs.study.cases.Catalog;

/** The live heap while a table of a million rows is read, beside that for a tenth of it. Argument: a scratch folder. */
public final class TableBenchmark {
    private TableBenchmark() {}

    public static void main(String[] args) throws IOException {
        double small = peakLiveHeap(table(Path.of(args[0]), 100_000));
        double large = peakLiveHeap(table(Path.of(args[0]), 1_000_000));
        System.out.printf(
                Locale.ROOT,
                "live heap, 100,000 rows: %.1f MB; 1,000,000 rows: %.1f MB; ratio: %.2f%n",
                small / 1e6,
                large / 1e6,
                large / small);
    }

    private static Location table(Path folder, int rows) throws IOException {
        Path file = folder.resolve(rows + ".csv");
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("id;shape;Width (m);height_mm;concrete;bottom_bars;moment_knm\n");
            for (int i = 0; i < rows; i++) {
                out.write("beam " + i + ";rectangle;0,35;600;C30/37;4Ø25;" + i % 400 + ",125\n");
            }
        }
        return Location.of(file.toString());
    }

    private static double peakLiveHeap(Location file) throws IOException {
        AtomicLong peak = new AtomicLong();
        ScheduledExecutorService sampler = Executors.newSingleThreadScheduledExecutor();
        var unused = sampler.scheduleWithFixedDelay(
                () -> peak.accumulateAndGet(liveHeap(), Math::max), 0, 50, TimeUnit.MILLISECONDS);
        try {
            CaseTable.read(InputFile.of(file), Catalog.DEFAULT).close();
        } finally {
            sampler.shutdownNow();
        }
        return (double) peak.get();
    }

    /** What a full collection left, which leaves out all that the reader has allocated since. */
    private static long liveHeap() {
        System.gc();
        return ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getName().contains("Old") && pool.getCollectionUsage() != null)
                .mapToLong(pool -> pool.getCollectionUsage().getUsed())
                .sum();
    }
}
