package org.torsa.jobs.compute.job;

/** Hears how far a job has come. */
@FunctionalInterface
public interface Progress {
    /** {@code done} of {@code total} things, named in the plural, are finished. May be called often, with no change. */
    void report(long done, long total, String things);
}
