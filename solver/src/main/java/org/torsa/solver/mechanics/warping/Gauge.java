package org.torsa.solver.mechanics.warping;

/**
 * A short stretch of a face, between two positions, over which the stress is averaged. The exact stress is 0 or
 * unbounded at every vertex, however gently it turns, but its mean over a stretch is that of the curve that was meant.
 * On a face without corners the stretch may pass either end.
 *
 * @param counts whether it is clear of the peaks at re-entrant corners, and so counts towards the greatest stress
 */
record Gauge(Faces.Face face, double from, double to, boolean counts) {}
