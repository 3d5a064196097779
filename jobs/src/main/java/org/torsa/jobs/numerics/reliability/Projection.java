package org.torsa.jobs.numerics.reliability;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.util.MathArrays;

/** The point nearest to the origin at which all of some tangent planes have failed. */
final class Projection {
    private static final int MOST_SWEEPS = 1000;

    /** A plane is trusted less by this times the square of the distance from where it touches. */
    private static final double BENDING = 0.02;

    private final Tangent centre;
    private final double[] point;
    private double multiplier;

    private Projection(Tangent centre) {
        this.centre = centre;
        this.point = new double[centre.point().length];
    }

    /** The earlier planes are lowered until they pass under the margin at the centre, so none can end a search. */
    static Projection of(Tangent centre, List<Tangent> earlier) {
        List<Tangent> planes = new ArrayList<>(List.of(centre));
        for (Tangent plane : earlier) {
            double distance = MathArrays.distance(plane.point(), centre.point());
            double error = Math.abs(centre.margin() - plane.at(centre.point()));
            double drop = Math.max(error, BENDING * plane.slope() * distance * distance);
            planes.add(new Tangent(centre.point(), centre.margin() - drop, plane.gradient()));
        }
        Projection projection = new Projection(centre);
        projection.solve(planes);
        return projection;
    }

    double[] point() {
        return point;
    }

    /** The sum of the planes' Lagrange multipliers. */
    double multiplier() {
        return multiplier;
    }

    /** This point as the design point of the margin times a sign. */
    DesignPoint designPoint(double sign) {
        double[] gradient = multiplier > 0 ? MathArrays.scale(-1 / multiplier, point) : centre.gradient();
        double slope = MathArrays.safeNorm(gradient);
        return new DesignPoint(sign * MathArrays.safeNorm(point), MathArrays.scale(sign / slope, gradient), slope);
    }

    /** Hildreth's method: one multiplier at a time. */
    private void solve(List<Tangent> planes) {
        double[] multipliers = new double[planes.size()];
        double moved = 1;
        for (int sweep = 0; sweep < MOST_SWEEPS && moved > 1e-9; sweep++) {
            moved = 0;
            for (int j = 0; j < multipliers.length; j++) {
                Tangent plane = planes.get(j);
                double change = Math.max(-multipliers[j], plane.at(point) / (plane.slope() * plane.slope()));
                multipliers[j] += change;
                multiplier += change;
                moved += Math.abs(change) * plane.slope();
                for (int i = 0; i < point.length; i++) {
                    point[i] -= change * plane.gradient()[i];
                }
            }
        }
    }
}
