package org.torsa.jobs.cli;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.function.LongSupplier;
import org.torsa.jobs.compute.job.Amounts;
import org.torsa.jobs.compute.job.Progress;
import org.torsa.jobs.io.input.Decimals;

/** Progress with rate and time left: redrawn in place on a terminal, and a line now and then in a log. */
final class ProgressBar implements Progress, AutoCloseable {
    private static final int WIDTH = 24;
    private static final long NANOS_BETWEEN_LINES = 5_000_000_000L;
    private static final long LONGEST_SILENCE_NANOS = 15_000_000_000L;

    private final PrintWriter err;
    private final boolean terminal;
    private final LongSupplier clock;
    private String things = "";
    private long startNanos;
    private long doneAtStart;
    private long lastDone;
    private long lastNanos;
    private boolean lineOpen;

    ProgressBar(PrintWriter err, boolean terminal, LongSupplier clock) {
        this.err = err;
        this.terminal = terminal;
        this.clock = clock;
    }

    /** Java cannot tell whether standard error is a terminal, so the launcher says. */
    static ProgressBar on(PrintWriter err) {
        return new ProgressBar(err, Boolean.getBoolean("torsa.terminal"), System::nanoTime);
    }

    @Override
    public void report(long done, long total, String things) {
        long now = clock.getAsLong();
        if (!things.equals(this.things)) {
            close();
            this.things = things;
            startNanos = now;
            doneAtStart = done;
        } else if (done == lastDone
                ? now - lastNanos < LONGEST_SILENCE_NANOS
                : !terminal && done < total && now - lastNanos < NANOS_BETWEEN_LINES) {
            return;
        }
        double seconds = (now - startNanos) / 1e9;
        boolean unmoved = done == lastDone && seconds > 0;
        lastDone = done;
        lastNanos = now;
        String line = line(done, total, seconds) + (unmoved ? "  (at work for " + Amounts.duration(seconds) + ")" : "");
        err.print(terminal ? "\r" + line + "\033[K" : line + "\n");
        err.flush();
        lineOpen = terminal;
    }

    private String line(long done, long total, double seconds) {
        double share = Math.min(1, (double) done / Math.max(1, total));
        int filled = (int) (WIDTH * share);
        String line = String.format(
                Locale.ROOT,
                "[%s%s] %3d %%  %,d of %,d %s",
                "#".repeat(filled),
                "-".repeat(WIDTH - filled),
                (int) (100 * share),
                done,
                total,
                things);
        if (done <= doneAtStart || seconds <= 0) {
            return line;
        }
        double rate = (done - doneAtStart) / seconds;
        String shownRate = rate < 100 ? Decimals.rounded(rate, 2) : Decimals.grouped(Math.round(rate));
        return line + "  " + shownRate + "/s  " + Amounts.duration(Math.max(0, total - done) / rate) + " left";
    }

    @Override
    public void close() {
        if (lineOpen) {
            err.println();
            err.flush();
            lineOpen = false;
        }
    }
}
