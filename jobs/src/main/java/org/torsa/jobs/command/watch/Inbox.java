package org.torsa.jobs.command.watch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import org.torsa.jobs.io.input.InputException;
import org.torsa.jobs.io.storage.Location;

/**
 * The watched folder, and the only way to a file in it: whoever can drop a file must not read with the watcher's rights.
 *
 * @param quiet how long a file must stay the same to count as whole
 */
record Inbox(Location folder, Duration quiet) {
    /** The folder of the tables that studies refer to. */
    static final String TABLES = "tables";

    /** The file that a dropped file names, once it is at rest. It need not exist. */
    InboxFile named(String from, String path) throws IOException {
        Path relative;
        try {
            relative = Path.of(from).resolveSibling(path).normalize();
        } catch (InvalidPathException e) {
            throw outside(from, path);
        }
        if (Location.hasScheme(path) || relative.isAbsolute() || relative.startsWith("..")) {
            throw outside(from, path);
        }
        Location file = plainFile(relative.toString()).orElseThrow(() -> outside(from, path));
        if (file.exists() && !file.isFolder()) {
            new Settling(quiet, System::nanoTime).await(file);
        }
        return new InboxFile(this, relative.toString(), file);
    }

    /** What a path inside the inbox comes to, unless a link leads it out or it is a pipe or a device. */
    Optional<Location> plainFile(String relative) throws IOException {
        Location file = folder.child(relative);
        if (folder.localPath().isEmpty()) {
            return Optional.of(file);
        }
        Path top = folder.localPath().orElseThrow().toRealPath();
        Path path = top;
        // Step by step, so that a link tells nothing of what exists outside.
        for (Path step : Path.of(relative)) {
            path = path.resolve(step);
            if (!Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
                return Optional.of(file);
            }
            if (!Files.exists(path) || !path.toRealPath().startsWith(top)) {
                return Optional.empty();
            }
        }
        return Files.isRegularFile(path) || Files.isDirectory(path)
                ? Optional.of(Location.of(path.toRealPath().toString()))
                : Optional.empty();
    }

    private static InputException outside(String from, String path) {
        return new InputException(
                from,
                "found " + InputException.quote(path) + ", expected a plain file inside the inbox, such as " + TABLES
                        + "/sections.csv");
    }
}
