package org.torsa.solver.mechanics.warping;

import java.util.ArrayList;
import java.util.List;

/** The boundary from corner to corner, and the places where its stress is read. They do not depend on any mesh. */
final class Faces {
    /** A gauge's length and the step to the next, in thicknesses. Its mean is 0.2 % below the peak on a square. */
    private static final double GAUGE = 0.1;

    /** Nearer to a re-entrant corner than this many thicknesses, the stress is too steep to be worth resolving. */
    private static final double PEAK = 0.25;

    /** A vertex that turns by less than this, in radians, lies on a straight line. */
    private static final double STRAIGHT = 0.005;

    /** The least step as a share of the boundary, since the thickness falls to 0 in a corner. */
    private static final double LEAST_STEP = 2e-5;

    /** Between two positions. A closed face is a whole ring without corners. */
    record Face(double start, double end, boolean closed, boolean startsReentrant, boolean endsReentrant) {
        double length() {
            return end - start;
        }

        double toReentrantCorner(double position) {
            return Math.min(
                    startsReentrant ? position - start : Double.POSITIVE_INFINITY,
                    endsReentrant ? end - position : Double.POSITIVE_INFINITY);
        }
    }

    private final Boundary boundary;
    private final List<Face> faceOfEdge = new ArrayList<>();

    Faces(Boundary boundary) {
        this.boundary = boundary;
        for (int edge = 0; edge < boundary.size(); edge++) {
            Boundary.Edge last = boundary.edge(edge);
            double turn = boundary.edge(last.next()).turn();
            boolean corner = Math.abs(turn) > Boundary.CORNER;
            if (corner || last.next() < edge) {
                Boundary.Edge first = boundary.edge(faceOfEdge.size());
                Face face = new Face(
                        first.start(), last.end(), !corner, first.turn() < -Boundary.CORNER, turn < -Boundary.CORNER);
                while (faceOfEdge.size() <= edge) {
                    faceOfEdge.add(face);
                }
            }
        }
    }

    Gauge nearest(double x, double depth) {
        int edge = boundary.nearestEdge(x, depth);
        double position = boundary.position(edge, x, depth);
        return gauge(edge, position, boundary.thickness(edge, position), false);
    }

    /** Every gauge whose stress must be accurate. */
    List<Gauge> gauges() {
        List<Gauge> gauges = new ArrayList<>();
        for (int edge = 0; edge < boundary.size(); edge++) {
            addMiddle(edge, gauges);
            addAlong(edge, gauges);
        }
        return gauges;
    }

    private void addMiddle(int edge, List<Gauge> gauges) {
        Face face = faceOfEdge.get(edge);
        double middle = (face.start() + face.end()) / 2;
        if (boundary.edge(edge).start() <= middle
                && middle < boundary.edge(edge).end()) {
            double thickness = boundary.thickness(edge, middle);
            boolean counts = !(face.startsReentrant() && face.endsReentrant()) || face.length() >= thickness;
            if (counts || boundary.edge(edge).ring() == 0) {
                gauges.add(gauge(edge, middle, thickness, counts));
            }
        }
    }

    private void addAlong(int edge, List<Gauge> gauges) {
        Face face = faceOfEdge.get(edge);
        double position = boundary.edge(edge).start();
        while (position < boundary.edge(edge).end()) {
            double thickness = boundary.thickness(edge, position);
            double clear = face.toReentrantCorner(position) / thickness;
            if (clear >= PEAK) {
                gauges.add(gauge(edge, position, thickness, clear >= 1));
            }
            // The greatest stress may lie at the very end of the stretch that counts, so the steps are finer there.
            double step = Math.abs(clear - 1) < 2 * GAUGE ? GAUGE / 5 : GAUGE;
            position += Math.max(step * thickness, LEAST_STEP * boundary.length());
        }
    }

    private Gauge gauge(int edge, double position, double thickness, boolean counts) {
        Face face = faceOfEdge.get(edge);
        double length = Math.max(GAUGE * thickness, LEAST_STEP * boundary.length());
        if (drawsCurve(boundary.edge(edge))) {
            length = Math.max(
                    length, Math.min(thickness, boundary.edge(edge).line().length()));
        }
        double half = Math.min(length, face.length() / 4) / 2;
        return face.closed()
                ? new Gauge(face, position - half, position + half, counts)
                : new Gauge(
                        face, Math.max(face.start(), position - half), Math.min(face.end(), position + half), counts);
    }

    private boolean drawsCurve(Boundary.Edge edge) {
        return isBend(edge.turn()) && isBend(boundary.edge(edge.next()).turn());
    }

    private static boolean isBend(double turn) {
        return STRAIGHT < Math.abs(turn) && Math.abs(turn) <= Boundary.CORNER;
    }
}
