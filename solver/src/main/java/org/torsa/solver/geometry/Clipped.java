package org.torsa.solver.geometry;

import java.util.ArrayList;
import java.util.List;

/**
 * What is left of a ring within some half-planes. Each edge remembers the half-plane that made it, which the general
 * clipping of JTS cannot tell, and by which a wall's centre line is matched to its face.
 *
 * @param edges in the order of a {@link Ring}; none if nothing is left
 */
public record Clipped(List<Edge> edges) {
    /** The source of an edge that belongs to the ring itself. */
    public static final int OF_THE_RING = -1;

    /** In mm. A shorter edge is rounding, and a point this near a line is on it. */
    private static final double ROUNDING = 1e-7;

    /** An edge, and the position of its half-plane in the list that was given. */
    public record Edge(Segment line, int source) {}

    /** By Sutherland and Hodgman's method. Of a ring that is not convex only the area can be trusted. */
    public static Clipped of(Ring ring, List<HalfPlane> limits) {
        List<Edge> edges = new ArrayList<>();
        for (int i = 0; i < ring.size(); i++) {
            edges.add(new Edge(ring.edge(i), OF_THE_RING));
        }
        for (int source = 0; source < limits.size(); source++) {
            edges = clip(edges, limits.get(source), source);
        }
        return new Clipped(edges.size() < 3 ? List.of() : edges);
    }

    /** The convex figure that half-planes enclose, which must lie within the bounds of a ring. */
    public static Clipped between(List<HalfPlane> limits, Ring bounds) {
        double left = bounds.left() - 1;
        double right = bounds.right() + 1;
        double top = bounds.top() - 1;
        double bottom = bounds.bottom() + 1;
        return of(Ring.of(left, top, right, top, right, bottom, left, bottom), limits);
    }

    private static List<Edge> clip(List<Edge> edges, HalfPlane limit, int source) {
        List<Edge> kept = new ArrayList<>(edges.size() + 1);
        for (Edge edge : edges) {
            Segment line = edge.line();
            double start = limit.clearance(line.x0(), line.depth0());
            double end = limit.clearance(line.x1(), line.depth1());
            if (start >= -ROUNDING && end >= -ROUNDING) {
                kept.add(edge);
            } else if (start > ROUNDING || end > ROUNDING) {
                double share = start / (start - end);
                double x = line.x0() + share * (line.x1() - line.x0());
                double depth = line.depth0() + share * (line.depth1() - line.depth0());
                kept.add(new Edge(
                        start > 0
                                ? new Segment(line.x0(), line.depth0(), x, depth)
                                : new Segment(x, depth, line.x1(), line.depth1()),
                        edge.source()));
            }
        }
        List<Edge> closed = new ArrayList<>(kept.size() + 1);
        for (int i = 0; i < kept.size(); i++) {
            Segment line = kept.get(i).line();
            Segment next = kept.get((i + 1) % kept.size()).line();
            closed.add(kept.get(i));
            if (Math.abs(line.x1() - next.x0()) + Math.abs(line.depth1() - next.depth0()) > ROUNDING) {
                closed.add(new Edge(new Segment(line.x1(), line.depth1(), next.x0(), next.depth0()), source));
            }
        }
        return closed;
    }

    public boolean isEmpty() {
        return edges.isEmpty();
    }

    public Ring ring() {
        double[] coordinates = new double[2 * edges.size()];
        for (int i = 0; i < edges.size(); i++) {
            coordinates[2 * i] = edges.get(i).line().x0();
            coordinates[2 * i + 1] = edges.get(i).line().depth0();
        }
        return Ring.of(coordinates);
    }
}
