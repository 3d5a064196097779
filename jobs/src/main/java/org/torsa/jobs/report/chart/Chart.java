package org.torsa.jobs.report.chart;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.torsa.jobs.report.chart.Series.Kind;

/**
 * One pair of axes with what is drawn on it. Immutable. A style is a number from 0 that picks a colour, a dash and a
 * marker; series with the same name and style share an entry in the legend.
 */
public final class Chart {
    private final String title;
    private final ChartAxis horizontal;
    private final ChartAxis vertical;
    private final List<Series> series;

    private Chart(Builder builder) {
        this.title = builder.title;
        this.horizontal = builder.horizontal;
        this.vertical = builder.vertical;
        this.series = builder.series.stream()
                .sorted(Comparator.comparing(Series::kind))
                .toList();
    }

    /** Starts an empty chart. */
    public static Builder builder(String title, ChartAxis horizontal, ChartAxis vertical) {
        return new Builder(title, horizontal, vertical);
    }

    String title() {
        return title;
    }

    ChartAxis horizontal() {
        return horizontal;
    }

    ChartAxis vertical() {
        return vertical;
    }

    List<Series> series() {
        return series;
    }

    /** Collects a chart's series. */
    public static final class Builder {
        private final String title;
        private final ChartAxis horizontal;
        private final ChartAxis vertical;
        private final List<Series> series = new ArrayList<>();

        private Builder(String title, ChartAxis horizontal, ChartAxis vertical) {
            this.title = title;
            this.horizontal = horizontal;
            this.vertical = vertical;
        }

        /** Joins points in the order given. A line with a gap is two lines of one name. */
        public Builder line(String name, int style, List<DataPoint> points) {
            return add(Kind.LINE, name, Style.numbered(style), points);
        }

        /** Marks points. */
        public Builder markers(String name, int style, List<DataPoint> points) {
            return add(Kind.MARKERS, name, Style.numbered(style), points);
        }

        /** Marks one point, and writes a few words where there is room beside it. */
        public Builder label(String text, int style, DataPoint point) {
            return add(Kind.LABEL, text, Style.numbered(style), List.of(point));
        }

        /** Adds the guide y = ratio·x, solid for a ratio of 1. The axes are both linear or both logarithmic. */
        public Builder proportion(String name, double ratio) {
            Style style = ratio == 1 ? Style.MAIN_GUIDE : Style.LESSER_GUIDE;
            return add(Kind.PROPORTION, name, style, List.of(new DataPoint(1, ratio)));
        }

        /** Adds a horizontal guide. */
        public Builder level(String name, double y) {
            return add(Kind.LEVEL, name, Style.MAIN_GUIDE, List.of(new DataPoint(1, y)));
        }

        /** Ends the chart. */
        public Chart build() {
            return new Chart(this);
        }

        private Builder add(Kind kind, String name, Style style, List<DataPoint> points) {
            if (!points.isEmpty()) {
                series.add(new Series(kind, name, style, List.copyOf(points)));
            }
            return this;
        }
    }
}
