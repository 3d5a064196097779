package org.torsa.jobs.calibrate.safety;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.torsa.jobs.io.input.Names;
import org.torsa.jobs.numerics.reliability.Distribution;
import org.torsa.jobs.numerics.reliability.StandardNormal;
import org.torsa.jobs.study.StudyNode;

/**
 * How a variable lies about its nominal value. Of {@code bias} and {@code fractile} one is NaN, and so is one of {@code
 * cov} and {@code deviation}; where both are, the rule for sizes of the JCSS Probabilistic Model Code holds.
 *
 * @param bias mean ÷ nominal
 * @param fractile the probability of falling below the nominal value
 * @param deviation in the variable's own unit
 */
record Scatter(Distribution distribution, double bias, double fractile, double cov, double deviation)
        implements Serializable {
    static final Scatter FIXED = ofBias(Distribution.NORMAL, 1, 0);
    static final Scatter OF_A_SIZE = new Scatter(Distribution.NORMAL, Double.NaN, Double.NaN, Double.NaN, Double.NaN);

    /** The mean lies within this factor of the nominal value. */
    private static final double MOST_BIAS = 20;

    static Scatter ofBias(Distribution distribution, double bias, double cov) {
        return new Scatter(distribution, bias, Double.NaN, cov, Double.NaN);
    }

    static Scatter ofFractile(Distribution distribution, double fractile, double cov) {
        return new Scatter(distribution, Double.NaN, fractile, cov, Double.NaN);
    }

    static Scatter ofDeviation(Distribution distribution, double deviation) {
        return new Scatter(distribution, 1, Double.NaN, Double.NaN, deviation);
    }

    /** This scatter with what a study changes in it. */
    Scatter changedBy(StudyNode node) {
        if (!node.isMap()) {
            node.word(List.of("fixed"));
            return FIXED;
        }
        node.withKeys("distribution", "bias", "fractile", "cov", "sd");
        boolean newMean = statesOneOf(node, "bias", "fractile");
        boolean newSpread = statesOneOf(node, "cov", "sd");
        Scatter changed = new Scatter(
                node.find("distribution")
                        .map(word -> word.choice(Distribution.class))
                        .orElse(distribution),
                newMean ? number(node, "bias", 1 / MOST_BIAS, MOST_BIAS) : bias,
                newMean ? number(node, "fractile", 0.0001, 0.9999) : fractile,
                newSpread ? number(node, "cov", 0, 1) : cov,
                newSpread ? number(node, "sd", 0, 1000) : deviation);
        if (!Double.isNaN(changed.cov) && Double.isNaN(changed.mean(1))) {
            throw node.error("no positive mean has the nominal value at this fractile; lower the cov, or give a bias");
        }
        return changed;
    }

    /** NaN if no mean puts the nominal value at the fractile. */
    double mean(double nominal) {
        if (Double.isNaN(fractile)) {
            return Double.isNaN(bias) ? nominal + Math.min(0.003 * nominal, 3) : bias * nominal;
        }
        double standard = -StandardNormal.index(fractile);
        UnivariateFunction excess =
                mean -> distribution.of(mean, deviation(nominal, mean)).applyAsDouble(standard) - nominal;
        double least = nominal / MOST_BIAS;
        double most = nominal * MOST_BIAS;
        return excess.value(least) < 0 && excess.value(most) > 0
                ? new BrentSolver(1e-12).solve(200, excess, least, most)
                : Double.NaN;
    }

    boolean isFixed() {
        return cov == 0 || deviation == 0;
    }

    /** The variable as a function of a standard normal one. */
    DoubleUnaryOperator about(double nominal) {
        double mean = mean(nominal);
        return distribution.of(mean, deviation(nominal, mean));
    }

    Map<String, Object> toJson() {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("distribution", Names.word(distribution));
        if (Double.isNaN(fractile)) {
            json.put("bias", Double.isNaN(bias) ? "jcss" : bias);
        } else {
            json.put("fractile", fractile);
        }
        if (Double.isNaN(cov)) {
            json.put("sd", Double.isNaN(deviation) ? "jcss" : deviation);
        } else {
            json.put("cov", cov);
        }
        return json;
    }

    private double deviation(double nominal, double mean) {
        if (Double.isNaN(cov)) {
            return Double.isNaN(deviation) ? Math.min(4 + 0.006 * nominal, 10) : deviation;
        }
        return cov * mean;
    }

    private static boolean statesOneOf(StudyNode node, String one, String other) {
        if (node.find(one).isPresent() && node.find(other).isPresent()) {
            throw node.error("found both " + one + " and " + other + ", expected one of them");
        }
        return node.find(one).isPresent() || node.find(other).isPresent();
    }

    private static double number(StudyNode node, String key, double min, double max) {
        return node.find(key).map(value -> value.number(min, max)).orElse(Double.NaN);
    }
}
