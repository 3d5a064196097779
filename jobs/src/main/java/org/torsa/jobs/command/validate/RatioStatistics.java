package org.torsa.jobs.command.validate;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;

/**
 * How a model's ratios of test ÷ predicted are spread.
 *
 * @param cov the sample standard deviation (n − 1) over the mean; absent for one test
 * @param fractile5 the sample's own 5 % fractile, interpolated as NumPy and spreadsheets do; absent for one test
 * @param shareBelowOne the fraction of the tests that fell short of the prediction
 */
public record RatioStatistics(
        int count,
        double mean,
        OptionalDouble cov,
        OptionalDouble fractile5,
        double shareBelowOne,
        double min,
        double max) {

    /** The statistics of these positive, finite ratios; empty if there are none. */
    public static Optional<RatioStatistics> of(double... ratios) {
        if (!Arrays.stream(ratios).allMatch(ratio -> ratio > 0 && Double.isFinite(ratio))) {
            throw new IllegalArgumentException("a ratio of test to prediction must be positive and finite");
        }
        if (ratios.length == 0) {
            return Optional.empty();
        }
        DescriptiveStatistics sample = new DescriptiveStatistics(ratios);
        sample.setPercentileImpl(new Percentile().withEstimationType(Percentile.EstimationType.R_7));
        boolean several = ratios.length > 1;
        return Optional.of(new RatioStatistics(
                ratios.length,
                sample.getMean(),
                several ? OptionalDouble.of(sample.getStandardDeviation() / sample.getMean()) : OptionalDouble.empty(),
                several ? OptionalDouble.of(sample.getPercentile(5)) : OptionalDouble.empty(),
                (double) Arrays.stream(ratios).filter(ratio -> ratio < 1).count() / ratios.length,
                sample.getMin(),
                sample.getMax()));
    }
}
