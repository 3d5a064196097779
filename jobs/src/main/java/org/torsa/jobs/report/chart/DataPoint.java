package org.torsa.jobs.report.chart;

/** A place on a chart, in the units of its axes. */
public record DataPoint(double x, double y) {
    /** Refuses what cannot be drawn. */
    public DataPoint {
        if (!(Double.isFinite(x) && Double.isFinite(y))) {
            throw new IllegalArgumentException("a point must be finite, not " + x + ", " + y);
        }
    }
}
