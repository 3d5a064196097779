package org.torsa.jobs.input;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import org.torsa.jobs.storage.Location;

/** Opens a file that the user named. */
public final class InputFiles {
    private InputFiles() {}

    /** Refuses a file that is not there, or is larger than a number of megabytes. */
    public static void requireAtMost(Location file, long megabytes, String what) throws IOException {
        open(file).close();
        if (file.size() > megabytes * 1_000_000) {
            throw new InputException(
                    file.toString(),
                    "found " + Decimals.grouped(file.size()) + " bytes, past the limit of "
                            + Decimals.grouped(megabytes) + " MB for " + what);
        }
    }

    /** Its bytes, or an {@link InputException} that says why there are none. */
    static InputStream open(Location file) throws IOException {
        if (!file.exists()) {
            throw new InputException(file.toString(), "no such file");
        }
        if (file.isFolder()) {
            throw new InputException(file.toString(), "found a folder, expected a file");
        }
        try {
            return file.open();
        } catch (AccessDeniedException e) {
            throw new InputException(file.toString(), "no permission to read it");
        }
    }
}
