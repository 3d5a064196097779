package org.torsa.jobs.report.chart;

import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;

/** What an axis measures. Its range follows from the data, out to round numbers. Immutable. */
public final class ChartAxis {
    private final String title;
    private final boolean logarithmic;
    private final double[] included;

    private ChartAxis(String title, boolean logarithmic, double[] included) {
        this.title = title;
        this.logarithmic = logarithmic;
        this.included = included;
    }

    /** An even axis. The unit of a pure number is empty. */
    public static ChartAxis linear(String quantity, String unit) {
        return new ChartAxis(title(quantity, unit), false, new double[0]);
    }

    /** An axis for positive values that span decades. */
    public static ChartAxis logarithmic(String quantity, String unit) {
        return new ChartAxis(title(quantity, unit), true, new double[0]);
    }

    /** This axis, long enough for these values too: zero, say, or the range that several panels share. */
    public ChartAxis including(double... values) {
        double[] all = DoubleStream.concat(DoubleStream.of(included), DoubleStream.of(values))
                .toArray();
        return new ChartAxis(title, logarithmic, all);
    }

    String title() {
        return title;
    }

    Scale scaleFor(DoubleStream data) {
        DoubleSummaryStatistics range =
                DoubleStream.concat(data, DoubleStream.of(included)).summaryStatistics();
        if (range.getCount() == 0) {
            return logarithmic ? Scale.logarithmic(1, 10) : Scale.linear(0, 1);
        }
        return logarithmic
                ? Scale.logarithmic(range.getMin(), range.getMax())
                : Scale.linear(range.getMin(), range.getMax());
    }

    private static String title(String quantity, String unit) {
        return unit.isEmpty() ? quantity : quantity + " (" + unit + ")";
    }
}
