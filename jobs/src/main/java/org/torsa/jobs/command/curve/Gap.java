package org.torsa.jobs.command.curve;

/** The model gives no limit in some direction. */
final class Gap extends RuntimeException {
    private static final long serialVersionUID = 1;

    final String reason;

    Gap(String reason) {
        super(reason, null, false, false);
        this.reason = reason;
    }
}
