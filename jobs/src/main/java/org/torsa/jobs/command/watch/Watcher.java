package org.torsa.jobs.command.watch;

import java.io.Closeable;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.apache.commons.lang3.function.Failable;
import org.torsa.jobs.compute.spark.SparkLog;
import org.torsa.jobs.compute.spark.SparkRuntime;
import org.torsa.jobs.io.input.InputException;
import org.torsa.jobs.io.results.FolderLock;
import org.torsa.jobs.io.results.ResultsFolder;
import org.torsa.jobs.io.storage.Cleanup;
import org.torsa.jobs.io.storage.Location;
import org.torsa.jobs.study.cases.Catalog;

/** Runs drops one after another in the caller's thread, while the intake goes on in another. */
public final class Watcher {
    static final Duration POLL = Duration.ofMillis(250);

    private static final String STATE = ".watch";

    /** An object store charges for every request. */
    private static final Duration REMOTE_POLL = Duration.ofSeconds(5);

    private final Inbox inbox;
    private final Location root;
    private final Drops drops;
    private final SparkRuntime spark;
    private final Consumer<String> echo;

    /**
     * A watcher of an inbox.
     *
     * @param quiet how long a file must stay the same to count as whole
     * @param echo hears what happens, as lines for the user
     */
    public Watcher(Location inbox, Duration quiet, Location root, SparkRuntime spark, Consumer<String> echo) {
        this.inbox = new Inbox(inbox, quiet);
        this.root = root;
        this.drops = new Drops(root.child(STATE));
        this.spark = spark;
        this.echo = echo;
    }

    /** Watches until the thread is interrupted, or with {@code once} until the inbox holds nothing new. Every drop may use the catalog's models. */
    public void run(boolean once, Catalog catalog) throws IOException {
        requireSoundFolders();
        spark.requireMaster();
        try (FolderLock lock = FolderLock.take(root)) {
            drops.open();
            Events events = new Events(root.child(Events.FILE), drops.state().child(Events.FILE), echo);
            try (Closeable log = SparkLog.keepIn(drops.state().child(ResultsFolder.LOG))) {
                Intake intake = new Intake(inbox, drops, events, System::nanoTime);
                DropRunner runner = new DropRunner(inbox, root, lock, drops, events, spark, catalog);
                // Files settle while Spark starts.
                intake.poll();
                spark.session();
                if (once) {
                    drain(intake, runner);
                } else {
                    follow(intake, runner, lock);
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted");
        } catch (ExecutionException e) {
            throw new IOException("the intake failed", e.getCause());
        }
    }

    private static void drain(Intake intake, DropRunner runner) throws IOException {
        do {
            while (intake.poll()) {
                Settling.pause();
            }
            while (!intake.queue().isEmpty()) {
                runner.run(intake.queue().remove());
            }
        } while (intake.poll());
    }

    private void follow(Intake intake, DropRunner runner, FolderLock lock)
            throws IOException, InterruptedException, ExecutionException {
        boolean local =
                inbox.folder().localPath().isPresent() && root.localPath().isPresent();
        Runnable look = Failable.asRunnable(() -> {
            lock.requireHeld();
            intake.poll();
        });
        echo.accept("Watching " + inbox.folder() + "; results and " + Events.FILE + " go to " + root);
        ScheduledExecutorService thread = Executors.newSingleThreadScheduledExecutor();
        Future<?> looking =
                thread.scheduleWithFixedDelay(look, 0, (local ? POLL : REMOTE_POLL).toMillis(), TimeUnit.MILLISECONDS);
        // The intake is not interrupted: it would take the file in its hands for one that cannot be read.
        try (Closeable stop = () -> Cleanup.run(() -> finish(thread))) {
            while (!spark.isLost()) {
                Drop drop = intake.queue().poll(POLL.toMillis(), TimeUnit.MILLISECONDS);
                if (looking.isDone()) {
                    looking.get();
                }
                if (drop != null) {
                    runner.run(drop);
                }
            }
            throw new IOException("Spark has stopped");
        }
    }

    private static void finish(ExecutorService thread) {
        thread.shutdown();
        Failable.run(() -> thread.awaitTermination(1, TimeUnit.DAYS));
    }

    private void requireSoundFolders() throws IOException {
        Location folder = inbox.folder();
        if (!folder.isFolder()) {
            throw new InputException(folder.toString(), "no such folder; expected the inbox to watch");
        }
        if (!root.exists()) {
            return;
        }
        if (!root.isFolder()) {
            throw new InputException(root.toString(), "found a file, expected a folder for the results");
        }
        boolean local = folder.localPath().isPresent() && root.localPath().isPresent();
        boolean same = local
                ? Files.isSameFile(folder.localPath().get(), root.localPath().get())
                : folder.address().equals(root.address());
        if (same) {
            throw new InputException("--out", "found the inbox, expected another folder for the results");
        }
    }
}
