package org.torsa.jobs.io.storage;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.lang3.SerializationUtils;
import org.junit.jupiter.api.Test;

/** What every kind of location does alike. */
public interface LocationContract {
    /** A folder of the test's own. */
    Location emptyFolder() throws IOException;

    @Test
    default void aFileIsWrittenListedAndReadFromAnOffset() throws IOException {
        Location folder = emptyFolder().child("a b [1] 100%").child("балки");
        assertThat(folder.list()).isEmpty();

        folder.child("b.txt").write("0123456789");
        folder.child("a.txt").write("");

        assertThat(folder.list()).containsExactly("a.txt", "b.txt");
        assertThat(folder.name()).isEqualTo("балки");
        assertThat(folder.isFolder()).isTrue();
        assertThat(folder.child("b.txt").isFolder()).isFalse();
        assertThat(folder.child("b.txt").size()).isEqualTo(10);
        try (InputStream in = folder.child("b.txt").openAt(7)) {
            assertThat(in).hasContent("789");
        }
    }

    @Test
    default void aMoveMakesItsFolderAndReplacesItsTarget() throws IOException {
        Location folder = emptyFolder();
        Location target = folder.child("new").child("file");
        for (String text : new String[] {"first", "second"}) {
            folder.child("draft").write(text);
            folder.child("draft").moveTo(target);
            assertThat(target.read()).isEqualTo(text);
            assertThat(folder.list()).containsExactly("new");
        }

        folder.child("new").delete();
        folder.child("new").delete();
        assertThat(target.exists()).isFalse();
    }

    @Test
    default void aPutReplacesAFileAndAMoveIfAbsentDoesNot() throws IOException {
        Location folder = emptyFolder();
        Location file = folder.child("file");
        file.put("first", folder.child("draft"));
        file.put("second", folder.child("draft"));
        assertThat(folder.list()).containsExactly("file");
        assertThat(file.list()).isEmpty();

        folder.child("draft").write("third");
        folder.child("draft").moveIfAbsent(file);
        folder.child("draft").moveIfAbsent(folder.child("new").child("file"));

        assertThat(file.read()).isEqualTo("second");
        assertThat(folder.child("new").child("file").read()).isEqualTo("third");
    }

    @Test
    default void aSiblingIsRelativeToTheFileUnlessItIsAnAddress() throws IOException {
        Location folder = emptyFolder();
        Location table = folder.child("tables").child("beams.csv");
        table.write("rows");
        Location study = folder.child("studies").child("study.yaml");
        study.write("");

        assertThat(study.sibling("../tables/beams.csv").read()).isEqualTo("rows");
        assertThat(study.sibling(table.address()).read()).isEqualTo("rows");
    }

    @Test
    default void itMeansTheSameAfterSerialization() throws IOException {
        Location file = emptyFolder().child("file");
        file.write("text");
        assertThat(SerializationUtils.roundtrip(file).read()).isEqualTo("text");
    }

    @Test
    default void theStampChangesWithTheContentAndNotWithReading() throws IOException {
        Location file = emptyFolder().child("file");
        file.write("one");
        String stamp = file.stamp();
        assertThat(file.read()).isEqualTo("one");
        assertThat(file.stamp()).isEqualTo(stamp);

        file.write("three");
        assertThat(file.stamp()).isNotEqualTo(stamp);
    }
}
