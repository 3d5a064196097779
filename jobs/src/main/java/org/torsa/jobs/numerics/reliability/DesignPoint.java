package org.torsa.jobs.numerics.reliability;

import org.apache.commons.math3.util.MathArrays;

/** A point of the failure surface that is nearer to the origin than its neighbours: the likeliest way to fail. */
public final class DesignPoint {
    private final double index;
    private final double[] sensitivities;
    private final double slope;

    DesignPoint(double index, double[] sensitivities, double slope) {
        this.index = index;
        this.sensitivities = sensitivities;
        this.slope = slope;
    }

    /** β: its distance from the origin; negative if the medians fail. */
    public double index() {
        return index;
    }

    /** α of a variable, signed as in EN 1990, Annex C: positive for a resistance. The squares add up to 1. */
    public double sensitivity(int variable) {
        return sensitivities[variable] + 0.0;
    }

    /** How fast the index grows when a constant is added to the margin. */
    public double indexPerMargin() {
        return 1 / slope;
    }

    /** Its standard normal coordinates, −αβ. */
    public double[] point() {
        double[] point = new double[sensitivities.length];
        for (int i = 0; i < point.length; i++) {
            point[i] = -index * sensitivities[i];
        }
        return point;
    }

    /** The plane that touches here, of the margin times a sign. */
    Tangent tangent(double sign) {
        return new Tangent(point(), 0, MathArrays.scale(sign * slope, sensitivities));
    }
}
