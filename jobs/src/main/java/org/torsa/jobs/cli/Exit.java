package org.torsa.jobs.cli;

import java.io.PrintWriter;
import org.torsa.jobs.command.run.FailureMessage;

/** The exit codes, and the last words of a command that fails. */
final class Exit {
    static final int DONE = 0;
    static final int FAILED = 1;
    static final int BAD_INPUT = 2;
    static final int INFEASIBLE = 3;

    private Exit() {}

    static int explain(Exception thrown, PrintWriter err) {
        if (FailureMessage.isShuttingDown()) {
            return FAILED;
        }
        FailureMessage failure = FailureMessage.of(thrown);
        switch (failure.kind()) {
            case BAD_INPUT -> err.println("torsa: " + failure.reason());
            case SURROUNDINGS -> err.println("torsa: failed: " + failure.reason());
            case UNEXPECTED -> {
                err.println("torsa: failed unexpectedly; please report this:");
                thrown.printStackTrace(err);
            }
        }
        return failure.kind() == FailureMessage.Kind.BAD_INPUT ? BAD_INPUT : FAILED;
    }
}
