package org.torsa.jobs.numerics.reliability;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.util.FastMath;

/** The families of random variables. */
public enum Distribution {
    NORMAL,
    LOGNORMAL,
    /** Of largest values. */
    GUMBEL;

    /** The variable with this mean and standard deviation, as a function of a standard normal one. */
    public DoubleUnaryOperator of(double mean, double deviation) {
        return switch (this) {
            case NORMAL -> standard -> mean + deviation * standard;
            case LOGNORMAL -> {
                double spread = Math.sqrt(FastMath.log1p(deviation * deviation / (mean * mean)));
                yield standard -> mean * FastMath.exp(spread * (standard - spread / 2));
            }
            case GUMBEL -> {
                double scale = deviation * Math.sqrt(6) / Math.PI;
                yield standard -> mean - scale * (Gamma.GAMMA + FastMath.log(-StandardNormal.logBelow(standard)));
            }
        };
    }
}
