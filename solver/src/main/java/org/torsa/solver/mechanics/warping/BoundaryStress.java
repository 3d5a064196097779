package org.torsa.solver.mechanics.warping;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.torsa.solver.geometry.Segment;
import org.torsa.solver.mechanics.warping.Elements.Field;

/** The stress per unit torque along the boundary, by both solutions of one mesh. It is linear along each side. */
final class BoundaryStress {
    /** A point of the boundary, and the triangle that it lies on. */
    record Place(int triangle, double x, double y) {}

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
    private final Boundary.Edge[] edges;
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
        edges = sides.stream()
                .map(side -> boundary.edge(mesh.edge(side.index())))
                .toArray(Boundary.Edge[]::new);
        positions = new double[sides.size() + 1];
        Arrays.setAll(positions, rank -> rank < sides.size() ? sides.get(rank).position() : boundary.length());
        compatible = new Trace();
        difference = new Trace();
        for (int rank = 0; rank < sides.size(); rank++) {
            int side = sides.get(rank).index();
            Segment line = edges[rank].line();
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

    /** By how much the two solutions differ. */
    double disagreement(Gauge gauge) {
        return Math.abs(difference.mean(gauge));
    }

    Place place(double position, Faces.Face face) {
        double within = position - laps(position, face) * face.length();
        int rank = rankAt(within);
        Boundary.Edge edge = edges[rank];
        Segment line = edge.line();
        double share = (within - edge.start()) / line.length();
        return new Place(
                triangles[rank],
                line.x0() + share * (line.x1() - line.x0()),
                line.depth0() + share * (line.depth1() - line.depth0()));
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
