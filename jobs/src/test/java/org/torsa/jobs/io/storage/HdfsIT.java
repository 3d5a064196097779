package org.torsa.jobs.io.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.UUID;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.torsa.jobs.Cli;
import org.torsa.jobs.io.results.FolderLock;
import org.torsa.jobs.io.results.ResultsFolder;

class HdfsIT implements LocationContract {
    private static Hdfs hdfs;

    @BeforeAll
    static void start(@TempDir Path folder) throws IOException {
        hdfs = new Hdfs(folder);
    }

    @AfterAll
    static void stop() {
        hdfs.close();
    }

    @Override
    public Location emptyFolder() {
        return hdfs.location("/" + UUID.randomUUID());
    }

    @Test
    void aLockedFolderIsRefused() throws IOException {
        Location folder = emptyFolder();
        try (FolderLock lock = FolderLock.take(folder)) {
            assertThatThrownBy(() -> FolderLock.take(folder)).hasMessageContaining("in use by another run");
            lock.requireHeld();
        }
        assertThat(folder.list()).isEmpty();
    }

    @Test
    void theWatcherKeepsItsInboxAndItsStateThere() throws IOException {
        Location inbox = emptyFolder();
        Location root = emptyFolder();
        inbox.child("beams.csv")
                .write(Location.of(Cli.ROOT + "/configs/sections.csv").read());

        for (int start = 0; start < 2; start++) {
            Cli.run("watch", inbox, "--out", root, "--once", "--settle", 0).assertDone();
        }

        assertThat(root.list()).containsExactly(".watch", "beams", "events.jsonl");
        assertThat(ResultsFolder.isComplete(root.child("beams"))).isTrue();
        assertThat(root.child("events.jsonl").read())
                .containsOnlyOnce("received")
                .containsOnlyOnce("finished");
    }
}
