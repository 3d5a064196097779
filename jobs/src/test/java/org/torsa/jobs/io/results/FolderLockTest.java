package org.torsa.jobs.io.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.torsa.jobs.io.input.InputException;
import org.torsa.jobs.io.storage.Location;

class FolderLockTest {
    private static final Duration SHORT_TERM = Duration.ofMillis(150);

    @TempDir
    Path folder;

    private Location location() {
        return Location.of(folder.toString());
    }

    @Test
    void aFolderIsLockedUnderEveryNameUntilReleased(@TempDir Path elsewhere) throws IOException {
        Path link = Files.createSymbolicLink(elsewhere.resolve("link"), folder);
        try (FolderLock lock = FolderLock.take(location())) {
            for (String name : new String[] {folder.toString(), "file://" + folder, link.toString()}) {
                assertThatThrownBy(() -> FolderLock.take(Location.of(name)))
                        .isInstanceOf(InputException.class)
                        .hasMessageContaining("in use by another run");
            }
            lock.requireHeld();
        }
        assertThat(folder).isEmptyDirectory();
        FolderLock.take(location()).close();
    }

    @Test
    void aRunWhoseFolderWasReplacedKnowsItAndLeavesTheNewLockAlone() throws IOException {
        try (FolderLock lock = FolderLock.take(location())) {
            Files.delete(folder.resolve(".lock"));
            Files.createFile(folder.resolve(".lock"));
            assertThatThrownBy(lock::requireHeld).hasMessageContaining("removed or replaced");
        }
        assertThat(folder.resolve(".lock")).exists();
    }

    @Test
    void aLeaseThatIsRenewedKeepsOthersOut() throws IOException {
        try (FolderLock lease = Lease.take(location(), SHORT_TERM).orElseThrow()) {
            assertThat(Lease.take(location(), Duration.ofSeconds(10))).isEmpty();
            assertThat(location().list()).hasSize(1);
            lease.requireHeld();
        }
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aLeaseThatIsNotRenewedIsTakenOverAndItsHolderKnows() throws IOException {
        try (FolderLock stalled = Lease.take(location(), Duration.ofDays(1)).orElseThrow();
                FolderLock next = Lease.take(location(), SHORT_TERM).orElseThrow()) {
            next.requireHeld();
            assertThatThrownBy(stalled::requireHeld).hasMessageContaining("taken the folder over");
        }
    }
}
