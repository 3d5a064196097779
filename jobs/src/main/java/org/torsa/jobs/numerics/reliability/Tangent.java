package org.torsa.jobs.numerics.reliability;

/** The plane that touches a margin at one point of the standard normal space. */
final class Tangent {
    private final double[] point;
    private final double margin;
    private final double[] gradient;
    private final double atOrigin;
    private final double slope;

    Tangent(double[] point, double margin, double[] gradient) {
        this.point = point;
        this.margin = margin;
        this.gradient = gradient;
        this.atOrigin = margin - dot(gradient, point);
        this.slope = Math.sqrt(dot(gradient, gradient));
    }

    double[] point() {
        return point;
    }

    double margin() {
        return margin;
    }

    double[] gradient() {
        return gradient;
    }

    double slope() {
        return slope;
    }

    double at(double[] other) {
        return atOrigin + dot(gradient, other);
    }

    static double dot(double[] one, double[] other) {
        double sum = 0;
        for (int i = 0; i < one.length; i++) {
            sum += one[i] * other[i];
        }
        return sum;
    }
}
