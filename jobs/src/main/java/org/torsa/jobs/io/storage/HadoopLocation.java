package org.torsa.jobs.io.storage;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.hadoop.fs.CommonPathCapabilities;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FSDataOutputStream;
import org.apache.hadoop.fs.FileAlreadyExistsException;
import org.apache.hadoop.fs.FileContext;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Options;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.UnsupportedFileSystemException;

/** A place on a file system that Hadoop knows. It carries the driver's Hadoop settings to the executors. */
record HadoopLocation(URI uri, HadoopSettings settings) implements Location {
    static Location of(String written, HadoopSettings settings) {
        URI uri;
        try {
            uri = new Path(written).toUri();
        } catch (IllegalArgumentException e) {
            throw new BadPathException(written, "not a valid address; expected one such as hdfs://host:8020/folder");
        }
        try {
            FileSystem.getFileSystemClass(uri.getScheme(), settings.configuration());
        } catch (IOException | RuntimeException e) {
            // A scheme that Hadoop knows by name, but has no jar for, is a RuntimeException.
            throw new BadPathException(
                    written,
                    "no connector for " + uri.getScheme() + ": paths; add its jars to TORSA_CLASSPATH,"
                            + " or run through a spark-submit that has them");
        }
        return new HadoopLocation(uri.getPath().isEmpty() ? uri.resolve("/") : uri, settings);
    }

    private Path path() {
        return new Path(uri);
    }

    private FileSystem files() throws IOException {
        try {
            return settings.fileSystem(uri);
        } catch (IllegalArgumentException unknownHost) {
            throw new IOException(this + ": " + unknownHost.getMessage());
        }
    }

    @Override
    public String name() {
        return path().getName();
    }

    @Override
    public Location child(String name) {
        return resolve(path(), name);
    }

    @Override
    public Location sibling(String path) {
        if (Location.hasScheme(path)) {
            return path.startsWith(LocalLocation.SCHEME) ? Location.of(path) : of(path, settings);
        }
        return resolve(path().isRoot() ? path() : path().getParent(), path);
    }

    private Location resolve(Path folder, String path) {
        // Without the dot, Hadoop reads a name with a colon as a scheme.
        return new HadoopLocation(new Path(folder, path.startsWith("/") ? path : "./" + path).toUri(), settings);
    }

    @Override
    public Optional<java.nio.file.Path> localPath() {
        return Optional.empty();
    }

    @Override
    public String address() {
        return path().toString();
    }

    @Override
    public boolean exists() throws IOException {
        return files().exists(path());
    }

    @Override
    public boolean isFolder() throws IOException {
        try {
            return files().getFileStatus(path()).isDirectory();
        } catch (FileNotFoundException e) {
            return false;
        }
    }

    @Override
    public long size() throws IOException {
        return files().getFileStatus(path()).getLen();
    }

    @Override
    public String stamp() throws IOException {
        return stamp(files().getFileStatus(path()));
    }

    private static String stamp(FileStatus status) {
        return status.getModificationTime() + ", " + status.getLen();
    }

    @Override
    public List<String> list() throws IOException {
        return List.copyOf(listWithStamps().keySet());
    }

    /** In one request, however many files there are. */
    @Override
    public SortedMap<String, String> listWithStamps() throws IOException {
        SortedMap<String, String> stamps = new TreeMap<>();
        FileSystem files = files();
        try {
            for (FileStatus status : files.listStatus(path())) {
                // Hadoop lists a file as if it held itself.
                if (!status.getPath().equals(files.makeQualified(path()))) {
                    // An object store makes up the time of a folder.
                    stamps.put(status.getPath().getName(), status.isDirectory() ? "folder" : stamp(status));
                }
            }
        } catch (FileNotFoundException absent) {
            stamps.clear();
        }
        return stamps;
    }

    @Override
    public InputStream openAt(long offset) throws IOException {
        FSDataInputStream in = files().open(path());
        try {
            in.seek(offset);
        } catch (IOException e) {
            in.close();
            throw e;
        }
        return in;
    }

    @Override
    public OutputStream create() throws IOException {
        return files().create(path(), true);
    }

    @Override
    public void put(String text, Location draft) throws IOException {
        if (!files().hasPathCapability(path(), CommonPathCapabilities.ABORTABLE_STREAM)) {
            Location.super.put(text, draft);
            return;
        }
        // Such a store shows nothing of a file until its stream is closed, and then all of it.
        try (FSDataOutputStream out = files().create(path(), true)) {
            try {
                out.write(text.getBytes(StandardCharsets.UTF_8));
            } catch (IOException e) {
                out.abort();
                throw e;
            }
        }
    }

    @Override
    public void moveIfAbsent(Location target) throws IOException {
        if (!renames(new Path(target.address())) && !target.exists()) {
            throw new IOException("cannot move " + this + " to " + target);
        }
    }

    @Override
    public void moveTo(Location target) throws IOException {
        Path destination = new Path(target.address());
        FileSystem files = files();
        if (renames(destination)) {
            return;
        }
        try {
            // On HDFS this replaces a file in one step. An object store has no such step, and deletes first.
            FileContext.getFileContext(files.getUri(), settings.configuration())
                    .rename(path(), destination, Options.Rename.OVERWRITE);
        } catch (UnsupportedFileSystemException e) {
            if (!(exists() && files.delete(destination, false) && renames(destination))) {
                throw new IOException("cannot move " + this + " to " + target);
            }
        }
    }

    /** Hadoop's plain rename never replaces a file. */
    private boolean renames(Path destination) throws IOException {
        FileSystem files = files();
        files.mkdirs(destination.getParent());
        try {
            return files.rename(path(), destination);
        } catch (FileAlreadyExistsException e) {
            return false;
        }
    }

    @Override
    public void delete() throws IOException {
        if (!files().delete(path(), true) && exists()) {
            throw new IOException("cannot delete " + this);
        }
    }

    @Override
    public String toString() {
        return address();
    }
}
