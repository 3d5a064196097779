package org.torsa.jobs.numerics.reliability;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.math3.util.MathArrays;

/**
 * The reliability index by sampling round the design points. It assumes nothing about the shape of the failure surface
 * and counts all modes together, so it checks FORM.
 *
 * @param standardError of the index
 */
public record ImportanceSampling(double index, double standardError) {
    /** The share of the probability that may lie in samples that cannot be assessed. They count as failures. */
    private static final double MOST_UNASSESSED = 0.05;

    /** Empty if no sample fails, or if too many cannot be assessed. */
    public static Optional<ImportanceSampling> around(
            List<DesignPoint> designPoints, LimitState limitState, int samples, RandomGenerator random) {
        double[][] centres = designPoints.stream().map(DesignPoint::point).toArray(double[][]::new);
        double[] shares = shares(designPoints);
        // Where the medians fail, survival is the rare event.
        double sign = designPoints.get(0).index() < 0 ? -1 : 1;
        SummaryStatistics weights = new SummaryStatistics();
        double unassessed = 0;
        double[] point = new double[limitState.size()];
        for (int sample = 0; sample < samples; sample++) {
            double[] centre = centres[pick(shares, random.nextDouble())];
            for (int i = 0; i < point.length; i++) {
                point[i] = centre[i] + random.nextGaussian();
            }
            double margin = limitState.at(point);
            double weight = weight(point, centres, shares);
            boolean failed = !(margin > 0);
            weights.addValue(failed == (sign > 0) ? weight : 0);
            unassessed += Double.isNaN(margin) ? weight : 0;
        }
        double probability = weights.getMean();
        if (!(probability > 0 && probability < 1) || unassessed > MOST_UNASSESSED * weights.getSum()) {
            return Optional.empty();
        }
        double index = StandardNormal.index(probability);
        double density = FastMath.exp(-index * index / 2) / Math.sqrt(2 * Math.PI);
        return Optional.of(
                new ImportanceSampling(sign * index, weights.getStandardDeviation() / Math.sqrt(samples) / density));
    }

    /** Each design point draws samples in proportion to its probability by FORM. */
    private static double[] shares(List<DesignPoint> designPoints) {
        double[] shares = designPoints.stream()
                .mapToDouble(point -> StandardNormal.beyond(Math.abs(point.index())) + Double.MIN_NORMAL)
                .toArray();
        return MathArrays.normalizeArray(shares, 1);
    }

    private static int pick(double[] shares, double chance) {
        int picked = 0;
        for (double below = shares[0]; below < chance && picked < shares.length - 1; below += shares[picked]) {
            picked++;
        }
        return picked;
    }

    /** The true density over that of the mixture. */
    private static double weight(double[] point, double[][] centres, double[] shares) {
        double mixture = 0;
        for (int j = 0; j < centres.length; j++) {
            mixture +=
                    shares[j] * FastMath.exp(Tangent.dot(point, centres[j]) - Tangent.dot(centres[j], centres[j]) / 2);
        }
        return 1 / mixture;
    }
}
