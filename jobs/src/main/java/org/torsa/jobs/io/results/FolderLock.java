package org.torsa.jobs.io.results;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.torsa.jobs.io.input.InputException;
import org.torsa.jobs.io.storage.Location;

/** The sole right to write a folder. It ends with its process, however that ends, and leaves nothing when closed. */
public interface FolderLock extends Closeable {
    /** Takes the lock, making the folder if need be; refuses, and changes nothing, while another run has it. */
    static FolderLock take(Location folder) throws IOException {
        Optional<Path> local = folder.localPath();
        Optional<FolderLock> lock;
        try {
            lock = local.isPresent() ? SystemLock.take(local.get()) : Lease.take(folder, Lease.TERM);
        } catch (SystemLock.UnsupportedException e) {
            lock = Lease.take(folder, Lease.TERM);
        }
        return lock.orElseThrow(() -> new InputException(
                folder.toString(), "is in use by another run of Torsa; wait for it, or choose another --out"));
    }

    /** Fails if another run has taken the folder over. */
    void requireHeld() throws IOException;
}
