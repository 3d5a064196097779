package org.torsa.jobs.io.storage;

import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * A place on this machine's own file system. Hadoop is not used for it: it takes a second to load, leaves checksum files
 * that go stale, does not wait for bytes to be stored, and falls back on a copy when a rename fails.
 */
final class LocalLocation implements Location {
    static final String SCHEME = "file:/";

    private static final long serialVersionUID = 1;

    private final String asWritten;
    private final String absolute;

    /** For a sibling that has a scheme. */
    private final Map<String, String> sparkSettings;

    private LocalLocation(Path asWritten, Path absolute, Map<String, String> sparkSettings) {
        this.asWritten = asWritten.toString();
        this.absolute = absolute.toString();
        this.sparkSettings = sparkSettings;
    }

    static Location of(String path, Map<String, String> sparkSettings) {
        Path parsed = parse(path);
        return new LocalLocation(parsed, parsed.toAbsolutePath(), Map.copyOf(sparkSettings));
    }

    private static Path parse(String path) {
        if (path.matches("(?s)file://[^/].*")) {
            throw new BadPathException(path, "expected file:/// and an absolute path");
        }
        try {
            return Path.of(path.startsWith(SCHEME) ? path.substring(SCHEME.length() - 1) : path);
        } catch (InvalidPathException e) {
            throw new BadPathException(path, e.getReason());
        }
    }

    private Path path() {
        return Path.of(absolute);
    }

    @Override
    public String name() {
        Path name = path().getFileName();
        return name == null ? absolute : name.toString();
    }

    @Override
    public Location child(String name) {
        return new LocalLocation(Path.of(asWritten).resolve(name), path().resolve(name), sparkSettings);
    }

    @Override
    public Location sibling(String path) {
        if (Location.hasScheme(path)) {
            return Location.of(path, sparkSettings);
        }
        Path other = parse(path);
        return new LocalLocation(Path.of(asWritten).resolveSibling(other), path().resolveSibling(other), sparkSettings);
    }

    @Override
    public Optional<Path> localPath() {
        return Optional.of(path());
    }

    @Override
    public String address() {
        return "file:" + absolute;
    }

    @Override
    public boolean exists() {
        return Files.exists(path());
    }

    @Override
    public boolean isFolder() {
        return Files.isDirectory(path());
    }

    @Override
    public long size() throws IOException {
        return Files.size(path());
    }

    @Override
    public String stamp() throws IOException {
        // A copy can keep the old modification time, but never the time of the last change of status.
        boolean unix = path().getFileSystem().supportedFileAttributeViews().contains("unix");
        String attributes = unix ? "unix:size,lastModifiedTime,ctime" : "size,lastModifiedTime";
        return new TreeMap<>(Files.readAttributes(path(), attributes)).values().toString();
    }

    @Override
    public List<String> list() throws IOException {
        if (!isFolder()) {
            return List.of();
        }
        try (Stream<Path> entries = Files.list(path())) {
            return entries.map(entry -> entry.getFileName().toString()).sorted().toList();
        }
    }

    @Override
    public InputStream openAt(long offset) throws IOException {
        SeekableByteChannel channel = Files.newByteChannel(path());
        return Channels.newInputStream(offset == 0 ? channel : channel.position(offset));
    }

    @Override
    public OutputStream create() throws IOException {
        makeParent(path());
        FileOutputStream file = new FileOutputStream(absolute);
        return new BufferedOutputStream(file, 1 << 16) {
            @Override
            public void close() throws IOException {
                try (file) {
                    if (file.getFD().valid()) {
                        flush();
                        // Some file systems report a full disk only here.
                        file.getFD().sync();
                    }
                }
            }
        };
    }

    @Override
    public void moveTo(Location target) throws IOException {
        Path destination = target.localPath().orElseThrow();
        makeParent(destination);
        Files.move(path(), destination, StandardCopyOption.ATOMIC_MOVE);
    }

    @Override
    public void delete() throws IOException {
        if (Files.exists(path(), LinkOption.NOFOLLOW_LINKS)) {
            try (Stream<Path> tree = Files.walk(path())) {
                for (Path entry : tree.sorted(Comparator.reverseOrder()).toList()) {
                    Files.deleteIfExists(entry);
                }
            }
        }
    }

    private static void makeParent(Path file) throws IOException {
        Path parent = file.getParent();
        if (parent != null && !Files.isDirectory(parent)) {
            Files.createDirectories(parent);
        }
    }

    @Override
    public String toString() {
        return asWritten;
    }
}
