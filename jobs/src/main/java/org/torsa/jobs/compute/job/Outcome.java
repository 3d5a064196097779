package org.torsa.jobs.compute.job;

import java.util.List;

/**
 * How a job ended.
 *
 * @param counts for the manifest: a record or a map
 * @param summary lines for the user
 * @param feasible false if an optimization found no layout that passes
 */
public record Outcome(Object counts, List<String> summary, boolean feasible) {}
