package org.torsa.jobs.command.run;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.spark.SparkException;
import org.torsa.jobs.io.input.InputException;
import org.torsa.jobs.io.storage.BadPathException;

/** Why a command or a job ended early, in one line for the user. */
public record FailureMessage(Kind kind, String reason) {
    /** Whose doing it is. */
    public enum Kind {
        BAD_INPUT,
        /** A disk, a network or a cluster. */
        SURROUNDINGS,
        /** A fault in Torsa. */
        UNEXPECTED
    }

    public static FailureMessage of(Throwable thrown) {
        // Spark and Parquet wrap what went wrong, often several times.
        List<Throwable> chain = ExceptionUtils.getThrowableList(thrown);
        for (Throwable link : chain) {
            if (link instanceof InputException) {
                return new FailureMessage(Kind.BAD_INPUT, String.valueOf(link.getMessage()));
            }
            if (link instanceof OutOfMemoryError) {
                return new FailureMessage(
                        Kind.SURROUNDINGS,
                        "out of memory; give more with TORSA_JAVA_OPTS=-Xmx8g, or on a cluster with"
                                + " --conf spark.executor.memory=4g");
            }
            if (link instanceof BadPathException) {
                return new FailureMessage(Kind.BAD_INPUT, InputException.printable(String.valueOf(link.getMessage())));
            }
        }
        boolean outside =
                chain.stream().anyMatch(link -> link instanceof IOException || link instanceof SparkException);
        String reason =
                describe(chain.get(chain.size() - 1)).lines().findFirst().orElse("");
        return new FailureMessage(outside ? Kind.SURROUNDINGS : Kind.UNEXPECTED, InputException.printable(reason));
    }

    /** Whether the JVM is ending, as after Ctrl-C. What fails then is only an echo of that. */
    public static boolean isShuttingDown() {
        try {
            Runtime.getRuntime().removeShutdownHook(new Thread(() -> {}));
            return false;
        } catch (IllegalStateException e) {
            return true;
        }
    }

    private static String describe(Throwable cause) {
        String message = cause.getMessage();
        if (message == null || !(cause instanceof IOException || cause instanceof SparkException)) {
            return ExceptionUtils.getMessage(cause);
        }
        if (message.contains("No space left on device")) {
            return "the disk is full (" + message + ")";
        }
        // The message of these is the bare path.
        if (cause instanceof AccessDeniedException) {
            return message + ": permission denied";
        }
        if (cause instanceof NoSuchFileException) {
            return message + ": no such file or folder";
        }
        if (cause instanceof FileAlreadyExistsException) {
            return message + ": a file is in the way";
        }
        boolean bare = cause instanceof FileSystemException problem && problem.getReason() == null;
        return bare ? ExceptionUtils.getMessage(cause) : message;
    }
}
