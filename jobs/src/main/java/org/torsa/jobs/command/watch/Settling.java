package org.torsa.jobs.command.watch;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.time.Duration;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.torsa.jobs.io.storage.Location;

/** Tells when a file has stopped changing. It goes by its own clock: a file's times may be old, or another machine's. */
final class Settling {
    /** A copy that has stalled nearly always ends in the middle of a line, so such a file waits longer. */
    private static final int LONGER_IF_RAGGED = 5;

    private final Duration quiet;
    private final LongSupplier clock;
    private String stamp = "";
    private long since;

    Settling(Duration quiet, LongSupplier clock) {
        this.clock = clock;
        this.quiet = quiet;
    }

    /** Notes the stamp, and says whether it has held for long enough. A file that may not be read is null. */
    boolean isAtRest(@Nullable Location file, String now) {
        if (!now.equals(stamp)) {
            stamp = now;
            since = clock.getAsLong();
        }
        long still = clock.getAsLong() - since;
        return still >= quiet.toNanos() * LONGER_IF_RAGGED
                || (still >= quiet.toNanos() && (file == null || endsCleanly(file)));
    }

    /** Returns once the file is at rest. */
    void await(Location file) throws IOException {
        while (!isAtRest(file, file.stamp())) {
            pause();
        }
    }

    static void pause() throws InterruptedIOException {
        try {
            Thread.sleep(Watcher.POLL.toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted");
        }
    }

    private static boolean endsCleanly(Location file) {
        try (InputStream in = file.openAt(Math.max(0, file.size() - 1))) {
            int last = in.read();
            // A workbook ends in a zero, as does a line of UTF-16.
            return last == '\n' || last == '\r' || last == 0;
        } catch (IOException e) {
            return false;
        }
    }
}
