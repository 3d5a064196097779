package org.torsa.solver.mechanics.warping;

import java.util.List;

/** The stresses of one mesh as they are read on the faces, and whether that mesh is fine enough for them. */
final class FaceStresses {
    /** By how much of their value the two solutions may differ. The stress is taken halfway between them. */
    private static final double TOLERANCE = 0.02;

    /** A stress below this share of the greatest is held to the tolerance of that share. */
    private static final double SMALL = 0.2;

    private final Faces faces;
    private final BoundaryStress stress;
    private final double greatest;

    FaceStresses(Faces faces, List<Gauge> gauges, BoundaryStress stress) {
        this.faces = faces;
        this.stress = stress;
        greatest = gauges.stream()
                .filter(Gauge::counts)
                .mapToDouble(stress::at)
                .max()
                .orElseThrow();
    }

    double nearest(double x, double depth) {
        return stress.at(faces.nearest(x, depth));
    }

    double greatest() {
        return greatest;
    }

    boolean isSettled(Gauge gauge) {
        double scale = Math.max(stress.at(gauge), SMALL * greatest);
        // The greatest stress sets the cracking torque, so whatever comes near it is held twice as closely.
        return stress.disagreement(gauge) <= TOLERANCE * (gauge.counts() ? Math.min(scale, greatest / 2) : scale);
    }
}
