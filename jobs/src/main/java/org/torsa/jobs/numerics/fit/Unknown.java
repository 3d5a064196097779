package org.torsa.jobs.numerics.fit;

import java.io.Serializable;

/**
 * A number to be found within bounds. The search sees it as a position from 0 to 1, on a logarithmic scale if it is
 * positive, since the residuals are logarithms and most coefficients are factors.
 *
 * @param start its value before the search, which may lie outside the bounds; NaN if it has none
 */
public record Unknown(String name, double start, double min, double max) implements Serializable {
    double startPosition() {
        return Double.isNaN(start) ? 0.5 : position(Math.max(min, Math.min(max, start)));
    }

    double position(double value) {
        return min > 0 ? StrictMath.log(value / min) / StrictMath.log(max / min) : (value - min) / (max - min);
    }

    /** Exactly a bound at and beyond the ends, and exactly the start at its position. */
    double value(double position) {
        if (position <= 0 || position >= 1) {
            return position <= 0 ? min : max;
        }
        if (!Double.isNaN(start) && Math.abs(position - startPosition()) < 1e-14) {
            return Math.max(min, Math.min(max, start));
        }
        double value = min > 0 ? min * StrictMath.pow(max / min, position) : min + position * (max - min);
        return Math.max(min, Math.min(max, value));
    }
}
