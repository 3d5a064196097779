package org.torsa.jobs.io.storage;

/** A user's path that names no place: it is malformed, or on a file system that Torsa cannot reach. */
public final class BadPathException extends RuntimeException {
    private static final long serialVersionUID = 1;

    BadPathException(String path, String reason) {
        super(path + ": " + reason);
    }
}
