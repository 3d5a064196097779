package org.torsa.jobs.io.results;

import java.io.IOException;
import java.io.Serializable;
import java.util.UUID;
import org.torsa.jobs.io.storage.Location;

/**
 * A results folder as a Spark task writes to it. Spark may run a task twice at once, and does not stop one that it has
 * killed or lost, so an attempt may go on after its run has ended and another study has taken the folder.
 */
public final class TaskFolder implements Serializable {
    private static final long serialVersionUID = 1;

    private final Location folder;
    private final Location drafts;

    /** A file among the drafts that the driver has written for this run alone. */
    private final Location witness;

    TaskFolder(Location folder, Location drafts) throws IOException {
        this.folder = folder;
        this.drafts = drafts;
        witness = drafts.child("run-" + UUID.randomUUID());
        witness.write("");
    }

    /** Fails unless the run is still going, in the folder that this machine sees at that path. */
    public void requireRun() throws IOException {
        if (!witness.exists()) {
            throw new IOException("a task cannot see " + witness + "; on a cluster, the results folder must be on a"
                    + " file system that all machines share, and no other run may take it over");
        }
    }

    /** Writes a part of a table, whole or not at all. Every attempt must write the same rows. */
    public void publish(String table, String part, ResultsFolder.Content content) throws IOException {
        requireRun();
        Location draft = drafts.child(part + "." + UUID.randomUUID());
        try {
            content.writeTo(draft);
            // The next run begins by deleting the witness and the drafts: this check or the move then fails.
            requireRun();
            // The report may be reading the other attempt's file by now.
            draft.moveIfAbsent(folder.child(table).child(part));
        } finally {
            draft.delete();
        }
    }
}
