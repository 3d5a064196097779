package org.torsa.jobs.io.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.torsa.jobs.io.storage.Location;

/** Attempts of a task that come twice, late, or on a machine with another disk. */
class TaskFolderTest {
    private static final String TABLE = "cases.parquet";
    private static final String PART = "part-00000.parquet";

    @TempDir
    Path folder;

    private ResultsFolder open(String study) throws IOException {
        Manifest manifest = new Manifest(Map.of("kind", study), List.of(), null);
        return ResultsFolder.open(Location.of(folder.resolve("out").toString()), manifest, true);
    }

    @Test
    void theSlowerOfTwoAttemptsLeavesThePartAlone() throws IOException {
        TaskFolder tasks = open("one").forTasks();

        tasks.publish(TABLE, PART, slow -> {
            tasks.publish(TABLE, PART, quick -> quick.write("quick"));
            slow.write("slow");
        });

        assertThat(folder.resolve("out").resolve(TABLE).resolve(PART)).hasContent("quick");
        assertThat(folder.resolve("out/_torsa_work/drafts")).isDirectoryNotContaining("glob:**part*");
    }

    @Test
    void anAttemptThatOutlivesItsRunAddsNothingToTheNextStudy() throws IOException {
        TaskFolder tasks = open("one").forTasks();

        assertThatThrownBy(() -> tasks.publish(TABLE, PART, draft -> {
                    open("another").forTasks();
                    draft.write("rows of the first study");
                }))
                .hasMessageContaining("no other run may take it over");

        assertThat(folder.resolve("out").resolve(TABLE)).doesNotExist();
    }

    @Test
    void aTaskThatCannotSeeTheFolderWritesNothing() throws IOException {
        TaskFolder tasks = open("one").forTasks();
        Files.move(folder.resolve("out"), folder.resolve("on the driver alone"));

        assertThatThrownBy(() -> tasks.publish(TABLE, PART, draft -> draft.write("rows")))
                .hasMessageContaining("all machines share");

        assertThat(folder.resolve("out")).doesNotExist();
    }
}
