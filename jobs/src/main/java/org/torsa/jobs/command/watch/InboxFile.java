package org.torsa.jobs.command.watch;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.torsa.jobs.io.storage.Location;

/**
 * A file as a dropped study sees it: read-only, and leading nowhere but into the inbox.
 *
 * @param path within the inbox
 * @param content where its bytes are
 */
record InboxFile(Inbox inbox, String path, Location content) implements Location {
    @Override
    public String name() {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    @Override
    public Location child(String name) {
        return sibling(name() + "/" + name);
    }

    @Override
    public Location sibling(String other) {
        try {
            return inbox.named(path, other);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public Optional<Path> localPath() {
        return content.localPath();
    }

    @Override
    public String address() {
        return content.address();
    }

    @Override
    public boolean exists() throws IOException {
        return content.exists();
    }

    @Override
    public boolean isFolder() throws IOException {
        return content.isFolder();
    }

    @Override
    public long size() throws IOException {
        return content.size();
    }

    @Override
    public String stamp() throws IOException {
        return content.stamp();
    }

    @Override
    public List<String> list() throws IOException {
        return content.list();
    }

    @Override
    public InputStream openAt(long offset) throws IOException {
        return content.openAt(offset);
    }

    @Override
    public OutputStream create() throws IOException {
        throw readOnly();
    }

    @Override
    public void moveTo(Location target) throws IOException {
        throw readOnly();
    }

    @Override
    public void delete() throws IOException {
        throw readOnly();
    }

    private IOException readOnly() {
        return new IOException(path + ": the watcher never changes the inbox");
    }

    @Override
    public String toString() {
        return path;
    }
}
