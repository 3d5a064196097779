package org.torsa.solver.codes;

/**
 * The outcome of one check, or of the one that governs several.
 *
 * @param utilization load ÷ resistance along the ray
 * @param mode what limits the resistance
 * @param cotTheta of the struts; 0 where the check has none
 */
public record Check(double utilization, Mode mode, double cotTheta) {
    /** Checks closer than this are a tie, which the first wins, so that rounding never picks the mode. */
    public static final double TIE = 1 + 1e-11;

    /** A check that has no struts. */
    public Check(double utilization, Mode mode) {
        this(utilization, mode, 0);
    }

    /** Demand ÷ capacity; no demand is 0 even where there is no capacity. */
    public static double ratio(double demand, double capacity) {
        return demand <= 0 ? 0 : demand / capacity;
    }

    /** The one that governs where both must pass. */
    public Check and(Check other) {
        return other.utilization > utilization * TIE ? other : this;
    }

    /** The one that governs where either may be used. */
    public Check or(Check other) {
        return other.utilization * TIE < utilization ? other : this;
    }
}
