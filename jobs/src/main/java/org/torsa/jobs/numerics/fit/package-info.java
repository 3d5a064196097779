/**
 * Least squares within bounds, for residuals that have kinks and plateaus, and what the data really determine: with
 * bootstrap intervals, cross-validation and the statistics of EN 1990, Annex D. It knows nothing of sections or files.
 */
package org.torsa.jobs.numerics.fit;
