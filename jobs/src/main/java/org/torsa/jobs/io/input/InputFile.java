package org.torsa.jobs.io.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import org.jspecify.annotations.Nullable;
import org.torsa.jobs.io.storage.Location;

/**
 * A file that the user named.
 *
 * @param encoding what the user says that its text is in, should it not be Unicode
 */
public record InputFile(Location location, @Nullable Charset encoding) {
    /** A file whose encoding is to be found from its content. */
    public static InputFile of(Location location) {
        return new InputFile(location, null);
    }

    /** Refuses a file that is not there, or is larger than a number of megabytes. */
    public void requireAtMost(long megabytes, String what) throws IOException {
        open().close();
        if (location.size() > megabytes * 1_000_000) {
            throw error("found " + Decimals.grouped(location.size()) + " bytes, past the limit of "
                    + Decimals.grouped(megabytes) + " MB for " + what);
        }
    }

    /** Its bytes, or an {@link InputException} that says why there are none. */
    public InputStream open() throws IOException {
        if (!location.exists()) {
            throw error("no such file");
        }
        if (location.isFolder()) {
            throw error("found a folder, expected a file");
        }
        try {
            return location.open();
        } catch (AccessDeniedException e) {
            throw error("no permission to read it");
        }
    }

    /** A mistake in the file as a whole. */
    public InputException error(String message) {
        return new InputException(toString(), message);
    }

    @Override
    public String toString() {
        return location.toString();
    }
}
