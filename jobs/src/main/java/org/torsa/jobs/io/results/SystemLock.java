package org.torsa.jobs.io.results;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.torsa.jobs.io.input.InputException;

/** The operating system's lock on a file in the folder, which it drops when the process dies. */
final class SystemLock implements FolderLock {
    /** POSIX drops a lock when its process closes any handle of the file, so this JVM must not open one twice. */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private final Path file;
    private final FileChannel channel;
    private final String identity;

    private SystemLock(Path file, FileChannel channel, String identity) {
        this.file = file;
        this.channel = channel;
        this.identity = identity;
    }

    /** The lock, unless another run has it. */
    static Optional<FolderLock> take(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        Path file = folder.toRealPath().resolve(".lock");
        if (Files.isSymbolicLink(file)) {
            throw new InputException(
                    folder.resolve(".lock").toString(),
                    "is a link that Torsa did not make, and its lock needs the name; move it away");
        }
        if (!HELD.add(file)) {
            return Optional.empty();
        }
        Optional<FolderLock> lock = Optional.empty();
        try {
            lock = lock(file);
            return lock;
        } finally {
            if (lock.isEmpty()) {
                HELD.remove(file);
            }
        }
    }

    private static Optional<FolderLock> lock(Path file) throws IOException {
        try {
            Files.createFile(file);
        } catch (FileAlreadyExistsException e) {
            // It is a live run's or a killed one's; only locking it tells which.
        }
        String identity = identity(file);
        FileChannel channel;
        try {
            channel = FileChannel.open(file, StandardOpenOption.WRITE);
        } catch (NoSuchFileException justReleased) {
            return Optional.empty();
        }
        try {
            // A run that ended meanwhile has deleted the file, and a lock on a deleted file keeps nobody out.
            if (channel.tryLock() != null && identity.equals(identity(file))) {
                return Optional.of(new SystemLock(file, channel, identity));
            }
        } catch (IOException e) {
            channel.close();
            deleteIfEmpty(file);
            throw new UnsupportedException(e);
        }
        channel.close();
        return Optional.empty();
    }

    /** Torsa writes nothing into it, so a file of that name with something in it is the user's. */
    private static void deleteIfEmpty(Path file) throws IOException {
        if (Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS) && Files.size(file) == 0) {
            Files.deleteIfExists(file);
        }
    }

    private static String identity(Path file) {
        try {
            return String.valueOf(
                    Files.readAttributes(file, BasicFileAttributes.class).fileKey());
        } catch (IOException e) {
            return "gone";
        }
    }

    private boolean isHeld() {
        return identity.equals(identity(file));
    }

    @Override
    public void requireHeld() throws IOException {
        if (!isHeld()) {
            throw new IOException(file.getParent() + " was removed or replaced during the run");
        }
    }

    @Override
    public void close() throws IOException {
        try (channel) {
            if (isHeld()) {
                deleteIfEmpty(file);
            }
        } finally {
            HELD.remove(file);
        }
    }

    /** Some network file systems are mounted without locks. */
    static final class UnsupportedException extends IOException {
        private static final long serialVersionUID = 1;

        UnsupportedException(IOException cause) {
            super(cause);
        }
    }
}
