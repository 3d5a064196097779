package org.torsa.jobs.numerics.fit;

import java.util.OptionalDouble;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;

/**
 * The uncertainty of a resistance model by EN 1990:2002, Annex D, with the scatter unknown beforehand. Characteristic
 * and design values are factors on the model's resistance at the mean values of its variables.
 *
 * @param slope b: the least-squares slope of test on predicted through the origin (D.7)
 * @param logMean the mean of ln(test ÷ predicted)
 * @param logDeviation sΔ (D.12)
 */
public record AnnexD(int count, double slope, double logMean, double logDeviation) {
    /** Table D1 starts here. */
    public static final int FEWEST_TESTS = 3;

    /** Table D2 starts here. */
    public static final int FEWEST_FOR_DESIGN = 4;

    private static final double CHARACTERISTIC = 1.64;

    /** αR·β = 0.8 · 3.8. */
    private static final double DESIGN = 3.04;

    /** From at least {@link #FEWEST_TESTS} positive pairs. */
    public static AnnexD of(double[] tested, double[] predicted) {
        SummaryStatistics logarithms = new SummaryStatistics();
        double products = 0;
        double squares = 0;
        for (int i = 0; i < tested.length; i++) {
            logarithms.addValue(StrictMath.log(tested[i] / predicted[i]));
            products += tested[i] * predicted[i];
            squares += predicted[i] * predicted[i];
        }
        return new AnnexD(tested.length, products / squares, logarithms.getMean(), logarithms.getStandardDeviation());
    }

    /** Vδ (D.13). */
    public double scatter() {
        return Math.sqrt(StrictMath.expm1(logDeviation * logDeviation));
    }

    /** rk by D8 (D.17), where the basic variables give the resistance a coefficient of variation Vrt. */
    public double characteristic(double basicCov) {
        return fractile(CHARACTERISTIC, characteristicFactor(count), basicCov);
    }

    /** rd by D8 (D.21). */
    public OptionalDouble design(double basicCov) {
        return ifEnough(fractile(DESIGN, designFactor(count), basicCov));
    }

    /** By D7.2 on the ratios themselves, as a lognormal property: each test counts alike, whatever its size. */
    public double characteristicOfRatios() {
        return StrictMath.exp(logMean - characteristicFactor(count) * logDeviation);
    }

    /** By D7.3, likewise. */
    public OptionalDouble designOfRatios() {
        return ifEnough(StrictMath.exp(logMean - designFactor(count) * logDeviation));
    }

    /** The deviation of a lognormal ratio whose 0.1 % fractile is the design value: sΔ, with the doubt of few tests. */
    public double predictiveLogDeviation() {
        return logDeviation * designFactor(count) / 3.0902323;
    }

    /** kn of Table D1, by the formula behind it. */
    static double characteristicFactor(int count) {
        return predictionFactor(count, 0.95);
    }

    /** kd,n of Table D2, likewise. */
    static double designFactor(int count) {
        return predictionFactor(count, 0.999);
    }

    private static double predictionFactor(int count, double probability) {
        return new TDistribution(null, count - 1.0).inverseCumulativeProbability(probability)
                * Math.sqrt(1 + 1.0 / count);
    }

    /** Q², Qrt² and Qδ² are those of (D.18), with Vr by the exact (D.14a). */
    private double fractile(double knownFactor, double sampleFactor, double basicCov) {
        double basic = StrictMath.log1p(basicCov * basicCov);
        double model = logDeviation * logDeviation;
        double total = basic + model;
        double shift = total == 0 ? 0 : (knownFactor * basic + sampleFactor * model) / Math.sqrt(total);
        return slope * StrictMath.exp(-shift - total / 2);
    }

    private OptionalDouble ifEnough(double value) {
        return count >= FEWEST_FOR_DESIGN ? OptionalDouble.of(value) : OptionalDouble.empty();
    }
}
