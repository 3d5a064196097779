package org.torsa.jobs.command.watch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.torsa.jobs.io.storage.Location;

/** Files that are still being copied, by a clock that the test moves. */
class IntakeTest {
    private final AtomicLong nanos = new AtomicLong();

    @TempDir
    Path folder;

    @TempDir
    Path state;

    private Drops drops;
    private Intake intake;

    @BeforeEach
    void open() throws IOException {
        Location kept = Location.of(state.toString());
        drops = new Drops(kept);
        Inbox inbox = new Inbox(Location.of(folder.toString()), Duration.ofSeconds(3));
        intake = new Intake(inbox, drops, new Events(kept.child("log"), kept.child("draft"), line -> {}), nanos::get);
    }

    private void copy(String text) throws IOException {
        Files.writeString(folder.resolve("beams.csv"), text, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        assertThat(intake.poll()).isTrue();
    }

    private void pass(long seconds) throws IOException {
        nanos.addAndGet(Duration.ofSeconds(seconds).toNanos());
        intake.poll();
    }

    @Test
    void aFileIsTakenOnlyOnceItHasStoppedGrowing() throws IOException {
        for (String line : new String[] {"header\n", "first\n", "second\n"}) {
            copy(line);
            pass(2);
            assertThat(drops.all()).isEmpty();
        }
        pass(1);

        assertThat(drops.all()).hasSize(1);
        assertThat(drops.copy(1).read()).isEqualTo("header\nfirst\nsecond\n");
        assertThat(intake.poll()).isFalse();
    }

    @Test
    void aFileThatEndsInTheMiddleOfALineWaitsLonger() throws IOException {
        copy("header\nfir");
        pass(14);
        assertThat(drops.all()).isEmpty();
        pass(1);
        assertThat(drops.all()).hasSize(1);
    }

    @Test
    void aCopyThatStalledForTooLongIsTakenAgainWithAWarning() throws IOException {
        copy("header\nfirst\n");
        pass(3);
        copy("second\n");
        pass(3);

        assertThat(drops.copy(2).read()).isEqualTo("header\nfirst\nsecond\n");
        assertThat(state.resolve("log")).content().containsOnlyOnce("this is drop 1 with more at its end");
    }
}
