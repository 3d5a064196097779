package org.torsa.jobs.report.chart;

import java.util.List;

/** Points that are drawn alike. The name goes to the legend or, for a label, beside the point. */
record Series(Kind kind, String name, Style style, List<DataPoint> points) {
    /** In the order of drawing. */
    enum Kind {
        PROPORTION,
        LEVEL,
        LINE,
        MARKERS,
        LABEL
    }

    /** Whether it only helps the eye: it runs across the whole chart, and the axes need not hold its point. */
    boolean isGuide() {
        return kind == Kind.PROPORTION || kind == Kind.LEVEL;
    }
}
