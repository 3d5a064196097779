package org.torsa.solver.numerics;

/** Ends a solve that failed. It becomes a status, and never leaves the solver. */
public final class NotConverged extends RuntimeException {
    private static final long serialVersionUID = 1;

    public NotConverged(String reason) {
        super(reason, null, false, false);
    }
}
