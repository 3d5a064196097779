package org.torsa.jobs.cli;

import java.io.PrintWriter;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.torsa.jobs.command.run.FailureMessage;

/** While open, Ctrl-C or a TERM signal stops the opening thread's work, lets it release its locks, and says so. */
final class Interruption implements AutoCloseable {
    private static final long GRACE_SECONDS = 10;

    private final CountDownLatch unwound = new CountDownLatch(1);
    private final Thread hook;

    Interruption(PrintWriter err, String lastWords) {
        Thread worker = Thread.currentThread();
        hook = new Thread(() -> {
            // Spark's threads may trip over each other as they are torn down.
            Thread.setDefaultUncaughtExceptionHandler((thread, echo) -> {});
            worker.interrupt();
            try {
                unwound.await(GRACE_SECONDS, TimeUnit.SECONDS);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
            err.println("torsa: " + lastWords);
            err.flush();
        });
        Runtime.getRuntime().addShutdownHook(hook);
    }

    @Override
    public void close() {
        unwound.countDown();
        if (!FailureMessage.isShuttingDown()) {
            Runtime.getRuntime().removeShutdownHook(hook);
        }
    }
}
