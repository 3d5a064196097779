package org.torsa.solver.mechanics.warping;

import java.util.Arrays;

/**
 * Chooses the triangles to halve for the sake of single gauges. Refining only under a gauge does not settle it, because
 * much of its error comes from larger triangles nearby. Each is weighed by its own error and by how large it looks
 * from the gauge's nearer end, in the manner of Becker and Rannacher's dual-weighted residuals.
 */
final class GaugeRefinement {
    /** How far to look, in lengths of the gauge. */
    private static final double REACH = 10;

    /** A triangle is halved if it weighs this share of the heaviest. */
    private static final double HEAVY = 0.2;

    private final Mesh mesh;
    private final Bounds bounds;
    private final int[] halvings;
    private final int[] queue;
    private final double[] weights;

    /** For each triangle, the number of the last gauge that reached it. */
    private final int[] reachedBy;

    private int gauges;

    /** Adds to the halvings that are given. */
    GaugeRefinement(Mesh mesh, Bounds bounds, int[] halvings) {
        this.mesh = mesh;
        this.bounds = bounds;
        this.halvings = halvings;
        queue = new int[halvings.length];
        weights = new double[halvings.length];
        reachedBy = new int[halvings.length];
    }

    void add(Gauge gauge, BoundaryStress stress) {
        BoundaryStress.Place from = stress.place(gauge.from(), gauge.face());
        BoundaryStress.Place to = stress.place(gauge.to(), gauge.face());
        double length = gauge.to() - gauge.from();
        reachedBy[from.triangle()] = ++gauges;
        queue[0] = from.triangle();
        int reached = 1;
        for (int i = 0; i < reached; i++) {
            int triangle = queue[i];
            double size = Math.sqrt(mesh.squaredLength(mesh.longestSide(triangle)));
            double distance = Math.min(distance(triangle, from), distance(triangle, to));
            double apparent = Math.min(1, size / distance);
            weights[i] = Math.sqrt(bounds.gap(triangle)) * apparent * apparent / (distance + length);
            for (int side = 3 * triangle; side < 3 * triangle + 3 && distance - size < REACH * length; side++) {
                int neighbour = mesh.twin(side) / 3;
                if (mesh.twin(side) >= 0 && reachedBy[neighbour] != gauges) {
                    reachedBy[neighbour] = gauges;
                    queue[reached++] = neighbour;
                }
            }
        }
        double heaviest = Arrays.stream(weights, 0, reached).max().orElseThrow();
        for (int i = 0; i < reached; i++) {
            if (weights[i] >= HEAVY * heaviest) {
                halvings[queue[i]] = Math.max(halvings[queue[i]], weights[i] > heaviest / 2 ? 3 : 2);
            }
        }
    }

    /** From the triangle's centroid. */
    private double distance(int triangle, BoundaryStress.Place place) {
        double x = -place.x();
        double y = -place.y();
        for (int side = 3 * triangle; side < 3 * triangle + 3; side++) {
            x += mesh.x(mesh.start(side)) / 3;
            y += mesh.y(mesh.start(side)) / 3;
        }
        return Math.sqrt(x * x + y * y);
    }
}
