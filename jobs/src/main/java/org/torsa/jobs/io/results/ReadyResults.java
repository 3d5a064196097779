package org.torsa.jobs.io.results;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.commons.lang3.function.FailableConsumer;
import org.torsa.jobs.io.storage.Location;

/** The files of a command that needs no Spark, and has worked everything out before it touches the folder. */
public final class ReadyResults {
    private final Map<String, ResultsFolder.Content> files = new LinkedHashMap<>();

    /** Adds a file. Files are written in the order of adding. */
    public void add(String name, ResultsFolder.Content content) {
        files.put(name, content);
    }

    public void addText(String name, String text) {
        add(name, file -> file.write(text));
    }

    /** Writes them as a complete results folder, with counts that Jackson can write. */
    public void write(Location out, Manifest manifest, Object counts, boolean overwrite) throws IOException {
        write(out, manifest, counts, overwrite, folder -> {});
    }

    /** As above, with a last step that reads these files and publishes those that the manifest lists. */
    public void write(
            Location out,
            Manifest manifest,
            Object counts,
            boolean overwrite,
            FailableConsumer<ResultsFolder, IOException> lastStep)
            throws IOException {
        Manifest whole = manifest.withFiles(files.keySet());
        ResultsFolder.requireUsable(out, whole, overwrite);
        try (FolderLock lock = FolderLock.take(out)) {
            ResultsFolder folder = ResultsFolder.open(out, whole, overwrite);
            folder.publish(files);
            lastStep.accept(folder);
            lock.requireHeld();
            folder.complete(counts);
        }
    }
}
