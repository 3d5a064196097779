package org.torsa.solver.mechanics.warping;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.torsa.solver.geometry.Segment;
import org.torsa.solver.mechanics.warping.Elements.Field;

/** The stress per unit torque along the boundary, by both solutions of one mesh. It is linear along each side. */
final class BoundaryStress {
    private record Side(int index, double position) {}

    /** One stress along the sides in turn: its values at their ends, and its integral up to their starts. */
    private final class Trace {
        private final double[] atStart = new double[triangles.length];
        private final double[] atEnd = new double[triangles.length];
        private final double[] integral = new double[triangles.length + 1];

        void set(int rank, double start, double end) {
            atStart[rank] = start;
            atEnd[rank] = end;
            integral[rank + 1] = integral[rank] + (start + end) / 2 * (positions[rank + 1] - positions[rank]);
        }

        double mean(Gauge gauge) {
            return (integralTo(gauge.to(), gauge.face()) - integralTo(gauge.from(), gauge.face()))
                    / (gauge.to() - gauge.from());
        }

        private double integralTo(double position, Faces.Face face) {
            int laps = laps(position, face);
            double within = integralTo(position - laps * face.length());
            return laps == 0 ? within : within + laps * (integralTo(face.end()) - integralTo(face.start()));
        }

        private double integralTo(double position) {
            int rank = rankAt(position);
            double along = position - positions[rank];
            double share = along == 0 ? 0 : along / (positions[rank + 1] - positions[rank]);
            return integral[rank] + along * (atStart[rank] + (atEnd[rank] - atStart[rank]) * share / 2);
        }
    }

    private final double[] positions;
    private final int[] triangles;
    private final Trace compatible;
    private final Trace difference;

    BoundaryStress(Boundary boundary, Mesh mesh, Bounds bounds) {
        List<Side> sides = new ArrayList<>();
        for (int side = 0; side < 3 * mesh.triangles(); side++) {
            if (mesh.edge(side) >= 0) {
                int vertex = mesh.start(side);
                sides.add(new Side(side, boundary.position(mesh.edge(side), mesh.x(vertex), mesh.y(vertex))));
            }
        }
        sides.sort(Comparator.comparingDouble(Side::position));
        triangles = sides.stream().mapToInt(side -> side.index() / 3).toArray();
        positions = new double[sides.size() + 1];
        Arrays.setAll(positions, rank -> rank < sides.size() ? sides.get(rank).position() : boundary.length());
        compatible = new Trace();
        difference = new Trace();
        for (int rank = 0; rank < sides.size(); rank++) {
            int side = sides.get(rank).index();
            Segment line = boundary.edge(mesh.edge(side)).line();
            compatible.set(
                    rank,
                    along(line, bounds.compatible(), side) / bounds.constant(),
                    along(line, bounds.compatible(), Mesh.next(side)) / bounds.constant());
            difference.set(
                    rank,
                    along(line, bounds.difference(), side) / bounds.constant(),
                    along(line, bounds.difference(), Mesh.next(side)) / bounds.constant());
        }
    }

    /** The magnitude, halfway between the two solutions. */
    double at(Gauge gauge) {
        return Math.abs(compatible.mean(gauge) + difference.mean(gauge) / 2);
    }

    /** If the two solutions differ by more than a stress over a gauge, marks the triangles under it where they do. */
    void markDisagreement(Gauge gauge, double allowed, BitSet marked) {
        if (Math.abs(difference.mean(gauge)) <= allowed) {
            return;
        }
        Faces.Face face = gauge.face();
        for (int lap = laps(gauge.from(), face); lap <= laps(gauge.to(), face); lap++) {
            int first = rankAt(Math.max(face.start(), gauge.from() - lap * face.length()));
            int last = rankAt(Math.min(face.end(), gauge.to() - lap * face.length()));
            for (int rank = first; rank <= last; rank++) {
                if (Math.max(Math.abs(difference.atStart[rank]), Math.abs(difference.atEnd[rank])) > allowed) {
                    marked.set(triangles[rank]);
                }
            }
        }
    }

    private int rankAt(double position) {
        int found = Arrays.binarySearch(positions, position);
        return Math.max(0, Math.min(triangles.length - 1, found >= 0 ? found : -found - 2));
    }

    private static int laps(double position, Faces.Face face) {
        return position < face.start() ? -1 : position > face.end() ? 1 : 0;
    }

    private static double along(Segment line, Field field, int side) {
        return (field.x[side] * (line.x1() - line.x0()) + field.y[side] * (line.depth1() - line.depth0()))
                / line.length();
    }
}
