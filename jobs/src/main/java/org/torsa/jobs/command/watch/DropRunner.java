package org.torsa.jobs.command.watch;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.slf4j.LoggerFactory;
import org.torsa.jobs.command.run.FailureMessage;
import org.torsa.jobs.command.run.Jobs;
import org.torsa.jobs.command.run.Runner;
import org.torsa.jobs.compute.job.Job;
import org.torsa.jobs.compute.job.Outcome;
import org.torsa.jobs.compute.job.Progress;
import org.torsa.jobs.compute.spark.SparkRuntime;
import org.torsa.jobs.io.input.InputFile;
import org.torsa.jobs.io.results.FolderLock;
import org.torsa.jobs.io.results.Manifest;
import org.torsa.jobs.io.results.ResultsFolder;
import org.torsa.jobs.io.storage.Location;
import org.torsa.jobs.study.StudyFile;
import org.torsa.jobs.study.cases.Catalog;

/** Takes a drop to its last event. One that was cut short goes on in its folder, and one that has ended is left alone. */
record DropRunner(
        Inbox inbox, Location root, FolderLock lock, Drops drops, Events events, SparkRuntime spark, Catalog catalog) {
    private static final Duration BETWEEN_PROGRESS = Duration.ofSeconds(5);
    private static final Duration LONGEST_SILENCE = Duration.ofSeconds(15);

    /** Throws only if the watcher itself cannot go on; the drop then waits for the next one. */
    void run(Drop drop) throws IOException {
        Drop.Copy copy = drop.copy();
        Location content = drops.copy(drop.id());
        if (!events.hasEnded(drop) && content.exists()) {
            events.received(drop);
            if (copy == null) {
                events.tell(drop, "failed", Map.of("reason", Objects.toString(drop.remark())));
            } else {
                attempt(drop, copy, new InboxFile(inbox, drop.file(), content));
            }
        }
        content.delete();
    }

    private void attempt(Drop drop, Drop.Copy copy, Location file) throws IOException {
        try (Job job = Jobs.read(InputFile.of(file), catalog)) {
            Optional<String> repeated = copy.repeats() == null ? Optional.empty() : drops.folder(copy.repeats());
            String name = folderName(drop, StudyFile.name(file), repeated, job.manifest());
            drops.setFolder(drop.id(), name);
            Location folder = root.child(name);
            if (repeated.equals(Optional.of(name)) && ResultsFolder.isComplete(folder)) {
                events.tell(drop, "skipped", Map.of("reason", "nothing has changed since it was run", "results", name));
                return;
            }
            events.tell(drop, "started", Map.of("results", name, "warnings", job.warnings()));
            Outcome outcome = Runner.run(job, folder, false, spark, new ProgressEvents(drop));
            events.tell(
                    drop,
                    "finished",
                    Map.of("results", name, "summary", outcome.summary(), "feasible", outcome.feasible()));
        } catch (Exception | StackOverflowError | OutOfMemoryError e) {
            if (FailureMessage.isShuttingDown()
                    || spark.isLost()
                    || Thread.currentThread().isInterrupted()) {
                throw new IOException("the watcher was stopped during " + drop.file(), e);
            }
            // If the root was moved from under the job, the file is not at fault.
            lock.requireHeld();
            LoggerFactory.getLogger(DropRunner.class).warn("Drop {} failed", drop.id(), e);
            events.tell(drop, "failed", Map.of("reason", FailureMessage.of(e).reason()));
        }
    }

    /** The folder that this very study has begun, or else the first free one of its name. */
    private String folderName(Drop drop, String fileName, Optional<String> repeated, Manifest manifest)
            throws IOException {
        Optional<String> own = drops.folder(drop.id());
        if (own.isPresent()
                && !root.child(own.get()).child(ResultsFolder.MANIFEST).exists()) {
            return own.get();
        }
        Optional<String> begun = own.or(() -> repeated);
        if (begun.isPresent() && ResultsFolder.holds(root.child(begun.get()), manifest)) {
            return begun.get();
        }
        // Intake lets no name through that begins with a dot, so this one stays in the root.
        String wanted = fileName.replaceAll("[\\p{Cc}\\\\]", "_");
        String name = wanted;
        for (int use = 2; root.child(name).exists(); use++) {
            name = wanted + "-" + use;
        }
        return name;
    }

    /** The first report, the last, and one now and then between them. */
    private final class ProgressEvents implements Progress {
        private final Drop drop;
        private String lastThings = "";
        private long lastDone;
        private long lastNanos;

        ProgressEvents(Drop drop) {
            this.drop = drop;
        }

        @Override
        public void report(long done, long total, String things) {
            boolean due = done == total || lastDone == 0 || System.nanoTime() - lastNanos > BETWEEN_PROGRESS.toNanos();
            boolean longSilent = System.nanoTime() - lastNanos > LONGEST_SILENCE.toNanos();
            if (!things.equals(lastThings) || (done != lastDone && due) || longSilent) {
                lastThings = things;
                lastDone = done;
                lastNanos = System.nanoTime();
                try {
                    events.tell(drop, "progress", Map.of("done", done, "total", total, "of", things));
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            }
        }
    }
}
