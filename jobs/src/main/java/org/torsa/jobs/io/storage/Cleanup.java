package org.torsa.jobs.io.storage;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.apache.commons.lang3.function.Failable;

/** Last steps that a signal must not cut short. Hadoop and the AWS SDK fail every request of an interrupted thread. */
public final class Cleanup {
    private Cleanup() {}

    /** Does a step in a thread of its own, and waits for it even if this thread is interrupted. */
    public static void run(Closeable step) throws IOException {
        try {
            CompletableFuture.runAsync(
                            Failable.asRunnable(step::close), work -> new Thread(work, "torsa-cleanup").start())
                    .join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof UncheckedIOException failure) {
                throw failure.getCause();
            }
            throw e;
        }
    }
}
