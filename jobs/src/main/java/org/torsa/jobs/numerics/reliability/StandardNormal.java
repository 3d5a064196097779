package org.torsa.jobs.numerics.reliability;

import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.util.FastMath;

/** Φ and its inverse, accurate far into the tails, where 1 − Φ has no digits left. */
public final class StandardNormal {
    private static final NormalDistribution NORMAL = new NormalDistribution(null, 0, 1);

    private StandardNormal() {}

    /** Φ(−index): the probability of failure. */
    static double beyond(double index) {
        return Erf.erfc(index / Math.sqrt(2)) / 2;
    }

    /** −Φ⁻¹(probability): the reliability index. */
    public static double index(double probability) {
        double index = -NORMAL.inverseCumulativeProbability(Math.max(probability, 1e-10));
        // The library inverts 2p − 1, which rounds a small p away; Newton's method on ln Φ takes over from there.
        for (int step = 0; step < 8 && probability < 1e-6; step++) {
            double tail = beyond(index);
            index += FastMath.log(tail / probability) * tail / NORMAL.density(index);
            index = Math.min(index, 37);
        }
        return index;
    }

    /** ln Φ. */
    static double logBelow(double value) {
        return value > 0 ? FastMath.log1p(-beyond(value)) : FastMath.log(beyond(-value));
    }
}
