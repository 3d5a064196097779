package org.torsa.solver.mechanics.warping;

import java.util.List;
import org.torsa.solver.numerics.NotConverged;

/** Refines a mesh where its two solutions differ, until they agree. */
final class Refinement {
    /** This is certain. The two bounds err by like amounts, so the true error is usually a quarter of it. */
    private static final double CONSTANT_TOLERANCE = 0.003;

    /** Stresses converge as the square root of the error in J, so they need much closer bounds. */
    private static final double TOLERANCE_FOR_STRESSES = 0.0003;

    /** The share of the gap between the bounds whose triangles are refined in one round. */
    private static final double REFINED_SHARE = 0.9;

    /** On a strip with fewer, nearly all the error is in one bound, and the middle of the two gains little. */
    private static final int LEAST_TRIANGLES = 40;

    private static final int MOST_TRIANGLES = 200_000;
    private static final int MOST_ROUNDS = 100;

    private final Boundary boundary;
    private final Mesh mesh;
    private final int mostTriangles;
    private Bounds bounds;
    private int rounds;

    Refinement(Boundary boundary, int mostTriangles) {
        this.boundary = boundary;
        this.mostTriangles = mostTriangles;
        mesh = new Mesh(boundary);
        bounds = new Bounds(boundary, mesh);
    }

    static double constant(Boundary boundary) {
        return new Refinement(boundary, MOST_TRIANGLES)
                .narrowTo(CONSTANT_TOLERANCE)
                .constant();
    }

    static FaceStresses stresses(Boundary boundary) {
        return new Refinement(boundary, MOST_TRIANGLES).settleStresses();
    }

    Bounds narrowTo(double tolerance) {
        while (!bounds.within(tolerance) || mesh.triangles() < LEAST_TRIANGLES) {
            refine(bounds.halvings(REFINED_SHARE));
        }
        return bounds;
    }

    FaceStresses settleStresses() {
        narrowTo(TOLERANCE_FOR_STRESSES);
        Faces faces = new Faces(boundary);
        List<Gauge> gauges = faces.gauges();
        while (true) {
            BoundaryStress stress = new BoundaryStress(boundary, mesh, bounds);
            FaceStresses stresses = new FaceStresses(faces, gauges, stress);
            List<Gauge> unsettled =
                    gauges.stream().filter(gauge -> !stresses.isSettled(gauge)).toList();
            if (unsettled.isEmpty()) {
                return stresses;
            }
            // An error at a gauge may come from afar, so the worst triangles of the whole mesh are halved as well.
            int[] halvings = bounds.halvings(REFINED_SHARE / 3);
            GaugeRefinement nearby = new GaugeRefinement(mesh, bounds, halvings);
            unsettled.forEach(gauge -> nearby.add(gauge, stress));
            refine(halvings);
        }
    }

    private void refine(int[] halvings) {
        mesh.refine(halvings, mostTriangles);
        if (mesh.triangles() > mostTriangles || ++rounds > MOST_ROUNDS) {
            throw new NotConverged("the outline is too slender or intricate for its elastic torsion to be solved with "
                    + mostTriangles + " triangles in " + MOST_ROUNDS + " refinements");
        }
        bounds = new Bounds(boundary, mesh);
    }
}
