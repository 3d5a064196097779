package org.torsa.jobs.storage;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.hadoop.fs.FSDataInputStream;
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
            return path().getFileSystem(settings.configuration());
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
        return exists() && files().getFileStatus(path()).isDirectory();
    }

    @Override
    public long size() throws IOException {
        return files().getFileStatus(path()).getLen();
    }

    @Override
    public String stamp() throws IOException {
        FileStatus status = files().getFileStatus(path());
        return status.getModificationTime() + ", " + status.getLen();
    }

    @Override
    public List<String> list() throws IOException {
        if (!isFolder()) {
            return List.of();
        }
        return Arrays.stream(files().listStatus(path()))
                .map(status -> status.getPath().getName())
                .sorted()
                .toList();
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
    public void moveTo(Location target) throws IOException {
        Path destination = new Path(target.address());
        FileSystem files = files();
        files.mkdirs(destination.getParent());
        if (renames(files, destination)) {
            return;
        }
        try {
            // On HDFS this replaces a file in one step. An object store has no such step, and deletes first.
            FileContext.getFileContext(files.getUri(), settings.configuration())
                    .rename(path(), destination, Options.Rename.OVERWRITE);
        } catch (UnsupportedFileSystemException e) {
            if (!(exists() && files.delete(destination, false) && renames(files, destination))) {
                throw new IOException("cannot move " + this + " to " + target);
            }
        }
    }

    private boolean renames(FileSystem files, Path destination) throws IOException {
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
