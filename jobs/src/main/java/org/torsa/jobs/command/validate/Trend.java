package org.torsa.jobs.command.validate;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * How test ÷ predicted drifts with a property of the beams: the least-squares line between their logarithms.
 *
 * @param perDoubling the relative change of the ratio when the property doubles; −0.1 is 10 % lower
 * @param interval its 95 % confidence interval; absent where it rests on one beam or one series
 */
record Trend(double perDoubling, Optional<Interval> interval) {
    private static final int FEWEST_BEAMS = 5;
    private static final int FEWEST_SERIES = 5;

    /** A property that varies by less than a tenth says nothing of a doubling. */
    private static final double LEAST_SPAN = 1.1;

    record Interval(double low, double high) {
        boolean excludesZero() {
            return low > 0 || high < 0;
        }
    }

    record Observation(double property, double ratio, String series) {}

    /** Empty if the beams are too few or too alike. */
    static Optional<Trend> of(List<Observation> beams) {
        if (beams.size() < FEWEST_BEAMS || !varies(beams)) {
            return Optional.empty();
        }
        SimpleRegression line = new SimpleRegression();
        line.addData(logarithms(beams));
        double slope = line.getSlope();
        return Optional.of(new Trend(change(slope), interval(line, slope, groups(beams))));
    }

    /** Beams of one laboratory err together, so where there are enough series, each counts as one observation. */
    private static Collection<List<Observation>> groups(List<Observation> beams) {
        Collection<List<Observation>> series = beams.stream()
                .collect(Collectors.groupingBy(Observation::series, LinkedHashMap::new, Collectors.toList()))
                .values();
        return series.size() >= FEWEST_SERIES
                ? series
                : beams.stream().map(List::of).toList();
    }

    /** The jackknife: the slope is found again with each group left out. */
    private static Optional<Interval> interval(
            SimpleRegression line, double slope, Collection<List<Observation>> groups) {
        double spread = line.getXSumSquares();
        SummaryStatistics slopes = new SummaryStatistics();
        for (List<Observation> group : groups) {
            double[][] leftOut = logarithms(group);
            line.removeData(leftOut);
            if (line.getXSumSquares() < 1e-9 * spread) {
                return Optional.empty();
            }
            slopes.addValue(line.getSlope());
            line.addData(leftOut);
        }
        int freedom = groups.size() - 1;
        double margin = new TDistribution(null, freedom).inverseCumulativeProbability(0.975)
                * Math.sqrt(freedom * slopes.getPopulationVariance());
        Interval interval = new Interval(change(slope - margin), change(slope + margin));
        return Optional.of(interval).filter(bounds -> Double.isFinite(bounds.high()));
    }

    private static boolean varies(List<Observation> beams) {
        var range = beams.stream().mapToDouble(Observation::property).summaryStatistics();
        return range.getMax() >= LEAST_SPAN * range.getMin();
    }

    private static double[][] logarithms(List<Observation> beams) {
        return beams.stream()
                .map(beam -> new double[] {StrictMath.log(beam.property()), StrictMath.log(beam.ratio())})
                .toArray(double[][]::new);
    }

    private static double change(double slope) {
        return StrictMath.pow(2, slope) - 1;
    }
}
