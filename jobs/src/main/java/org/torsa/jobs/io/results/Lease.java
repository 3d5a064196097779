package org.torsa.jobs.io.results;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;
import org.torsa.jobs.io.storage.Cleanup;
import org.torsa.jobs.io.storage.Location;

/**
 * A lock where the file system has none. The holder keeps rewriting a file of its own, and a file that stays the same
 * for a whole term is a dead run's. It needs no common clock and no exclusive create, which object stores lack.
 */
final class Lease implements FolderLock {
    static final Duration TERM = Duration.ofSeconds(30);

    private static final String PREFIX = ".lease-";
    private static final Pattern NAME = Pattern.compile(Pattern.quote(PREFIX) + "[0-9a-f-]{36}");
    private static final int RENEWALS_PER_TERM = 6;

    private final Location file;
    private boolean closed;

    private Lease(Location file) {
        this.file = file;
    }

    /** The lease, unless another run has it. After a killed run this takes one term. */
    static Optional<FolderLock> take(Location folder, Duration term) throws IOException {
        Duration pause = term.dividedBy(RENEWALS_PER_TERM);
        Map<String, String> found = leases(folder);
        for (int i = 0; i < RENEWALS_PER_TERM && !found.isEmpty(); i++) {
            sleep(pause);
            Map<String, String> now = leases(folder);
            if (!found.entrySet().containsAll(now.entrySet())) {
                return Optional.empty();
            }
            found = now;
        }
        for (String dead : found.keySet()) {
            folder.child(dead).delete();
        }

        // Of two runs that get here together, the later to write is sure to see the other.
        Lease lease = new Lease(folder.child(PREFIX + UUID.randomUUID()));
        boolean alone = false;
        try {
            lease.file.write("0");
            alone = leases(folder).size() == 1;
        } finally {
            if (!alone) {
                lease.close();
            }
        }
        if (!alone) {
            return Optional.empty();
        }
        Thread renewer = new Thread(() -> lease.keepRenewing(pause), "torsa-lease");
        renewer.setDaemon(true);
        renewer.start();
        return Optional.of(lease);
    }

    private static Map<String, String> leases(Location folder) throws IOException {
        Map<String, String> leases = folder.listWithStamps();
        leases.keySet().removeIf(NAME.asMatchPredicate().negate());
        return leases;
    }

    private synchronized void keepRenewing(Duration pause) {
        for (long count = 1; !closed; count++) {
            try {
                wait(pause.toMillis());
                if (closed || !file.exists()) {
                    return;
                }
                file.write(Long.toString(count));
            } catch (IOException e) {
                // The next renewal may get through; if none does, requireHeld tells what came of it.
            } catch (InterruptedException e) {
                return;
            }
        }
    }

    private static void sleep(Duration pause) throws InterruptedIOException {
        try {
            Thread.sleep(pause.toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted");
        }
    }

    @Override
    public synchronized void requireHeld() throws IOException {
        if (!file.exists()) {
            throw new IOException("another run has taken the folder over: " + file + " is gone");
        }
    }

    @Override
    public synchronized void close() throws IOException {
        closed = true;
        notifyAll();
        Cleanup.run(file::delete);
    }
}
