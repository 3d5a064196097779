package org.torsa.jobs.compute.phases;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.codec.digest.DigestUtils;
import org.torsa.jobs.compute.job.Progress;
import org.torsa.jobs.compute.workers.Workers;
import org.torsa.jobs.io.storage.Location;

/** Phases that save their pieces after every round, and do only those that an earlier run has not saved. */
public final class ResumablePhases implements Phases {
    private final Location folder;
    private final String owner;
    private final Rounds rounds;
    private final Progress progress;
    private int phase;
    private long kept;
    private int phaseReported;
    private long reportedNanos = System.nanoTime();

    /** Saves in a folder, and takes from it only what was saved with the same {@code owner}. */
    public ResumablePhases(Location folder, String owner, Rounds rounds, Progress progress) {
        this.folder = folder;
        this.owner = DigestUtils.sha256Hex(owner);
        this.rounds = rounds;
        this.progress = progress;
    }

    @Override
    public <R> List<R> run(int count, String things, Class<R> type, Workers.Work<R> work) throws IOException {
        if (count == 0) {
            return List.of();
        }
        phase++;
        SavedPieces<R> saved = new SavedPieces<>(
                folder.child("phase-" + phase), owner + " " + phase + " " + count + " " + things, type);
        Map<Integer, R> done = saved.read();
        kept += done.size();
        Runnable report = () -> report(done.size(), count, things);
        report.run();
        Duration time = rounds.usual();
        while (done.size() < count) {
            int[] missing =
                    IntStream.range(0, count).filter(i -> !done.containsKey(i)).toArray();
            long start = System.nanoTime();
            Map<Integer, R> finished = rounds.run(missing, work, time, report);
            time = rounds.timeAfter(Duration.ofNanos(System.nanoTime() - start), finished.size());
            saved.add(finished);
            done.putAll(finished);
            report.run();
        }
        return IntStream.range(0, count).mapToObj(done::get).toList();
    }

    /** How many pieces have been taken from an earlier run. */
    public long kept() {
        return kept;
    }

    /** Dozens of short phases would flood a terminal, so a phase is reported only once there has been a silence. */
    private void report(int done, int count, String things) {
        long now = System.nanoTime();
        if (phaseReported == phase || now - reportedNanos >= rounds.usual().toNanos() / 2) {
            phaseReported = phase;
            reportedNanos = now;
            progress.report(done, count, things);
        }
    }
}
