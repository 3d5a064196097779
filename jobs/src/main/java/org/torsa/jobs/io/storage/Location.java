package org.torsa.jobs.io.storage;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/** A file or a folder. It means the same on an executor as on the driver; {@code toString} is how the user wrote it. */
public interface Location extends Serializable {
    /** The place that a user's path names: on this machine, or with a scheme on any file system that Hadoop knows. */
    static Location of(String path) {
        return of(path, Map.of());
    }

    /** As {@link #of(String)}, under Spark settings, of which it takes those that Spark hands on to Hadoop. */
    static Location of(String path, Map<String, String> sparkSettings) {
        return hasScheme(path) && !path.startsWith(LocalLocation.SCHEME)
                ? HadoopLocation.of(path, HadoopSettings.of(sparkSettings))
                : LocalLocation.of(path, sparkSettings);
    }

    /** Whether a path begins like {@code hdfs:/}. A single letter is a drive. */
    static boolean hasScheme(String path) {
        return path.matches("(?s)[A-Za-z][A-Za-z0-9+.-]+:/.*");
    }

    /** The last part of the path. */
    String name();

    /** A file or folder inside this folder. */
    Location child(String name);

    /** A path relative to the folder that holds this file; an absolute path stands for itself. */
    Location sibling(String path);

    /** Its path on this machine, if it has one. */
    Optional<Path> localPath();

    /** Its full address, as Spark and Hadoop take it. */
    String address();

    boolean exists() throws IOException;

    boolean isFolder() throws IOException;

    /** Whether it is a symbolic link, even one that leads nowhere. */
    default boolean isLink() {
        return localPath().filter(Files::isSymbolicLink).isPresent();
    }

    /** The length of a file in bytes. */
    long size() throws IOException;

    /** A text that changes whenever the file's content may have. */
    String stamp() throws IOException;

    /** The names in a folder, sorted; none if it does not exist. */
    List<String> list() throws IOException;

    /** The names in a folder, sorted, each with a text that changes when its {@link #stamp} does. */
    default SortedMap<String, String> listWithStamps() throws IOException {
        SortedMap<String, String> stamps = new TreeMap<>();
        for (String name : list()) {
            try {
                stamps.put(name, child(name).stamp());
            } catch (IOException | InvalidPathException unreadable) {
                stamps.put(name, "");
            }
        }
        return stamps;
    }

    /** Reads a file from a byte offset on. */
    InputStream openAt(long offset) throws IOException;

    default InputStream open() throws IOException {
        return openAt(0);
    }

    /** Writes a file anew, making the folders above it. Once the stream is closed the bytes are stored. */
    OutputStream create() throws IOException;

    /** Writes a small file anew, as UTF-8. */
    default void write(String text) throws IOException {
        try (OutputStream out = create()) {
            out.write(text.getBytes(StandardCharsets.UTF_8));
        }
    }

    /**
     * Replaces a small file in one step, so that a stop at any moment leaves its old text or the new.
     *
     * @param draft a free name on the same file system, which is used if the step is a move
     */
    default void put(String text, Location draft) throws IOException {
        draft.write(text);
        draft.moveTo(this);
    }

    /** A small file's text, as UTF-8. */
    default String read() throws IOException {
        try (InputStream in = open()) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    /** Moves a file, which appears whole. An object store first deletes a target that exists; {@link #put} does not. */
    void moveTo(Location target) throws IOException;

    /** Moves a file, unless the target exists: both then stay as they are. */
    default void moveIfAbsent(Location target) throws IOException {
        if (!target.exists()) {
            moveTo(target);
        }
    }

    /** Removes a file, or a folder with all in it, if it exists. */
    void delete() throws IOException;
}
