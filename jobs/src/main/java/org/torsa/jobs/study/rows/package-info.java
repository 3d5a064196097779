/**
 * Result rows. An {@link Evaluator} fills one {@link Row} for case after case, and a {@link RowWriter} prints or stores
 * it. This is a sweep's hot path, so nothing here is boxed.
 */
package org.torsa.jobs.study.rows;
