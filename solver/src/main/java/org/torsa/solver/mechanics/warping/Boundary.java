package org.torsa.solver.mechanics.warping;

import java.util.ArrayList;
import java.util.List;
import org.torsa.solver.geometry.Region;
import org.torsa.solver.geometry.Ring;
import org.torsa.solver.geometry.Segment;

/**
 * A region's edges in one list, ring after ring, each with the material on its left when depth is drawn upwards. Edge i
 * starts at vertex i. A position is a distance along the edges from the start of the first.
 */
final class Boundary {
    /** A vertex that turns by more than this, in radians, is a corner. Gentler ones are taken to draw a curve. */
    static final double CORNER = 0.25;

    /** Vertices nearer than this share of their ring's length differ only by rounding, and are merged. */
    private static final double SAME_POINT = 1e-9;

    /**
     * @param ring 0 for the shell
     * @param next the edge that follows in the ring
     * @param start the position of its first vertex
     * @param turn at its first vertex, in radians; negative where the boundary is re-entrant
     */
    record Edge(Segment line, int ring, int next, double start, double turn) {
        double end() {
            return start + line.length();
        }
    }

    private final List<Edge> edges = new ArrayList<>();
    private int rings;

    Boundary(Region region) {
        for (Ring ring : region.rings()) {
            add(lines(ring, rings > 0));
        }
    }

    int size() {
        return edges.size();
    }

    int rings() {
        return rings;
    }

    Edge edge(int index) {
        return edges.get(index);
    }

    double length() {
        return edges.isEmpty() ? 0 : edges.get(edges.size() - 1).end();
    }

    /** The position of a point that lies on an edge, or of its foot on that edge. */
    double position(int edge, double x, double depth) {
        Segment line = edge(edge).line();
        double along = ((x - line.x0()) * across(line) + (depth - line.depth0()) * down(line)) / line.length();
        return edge(edge).start() + Math.max(0, Math.min(line.length(), along));
    }

    int nearestEdge(double x, double depth) {
        int nearest = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < size(); i++) {
            double distance = edge(i).line().distanceTo(x, depth);
            if (distance < least) {
                least = distance;
                nearest = i;
            }
        }
        return nearest;
    }

    /**
     * The diameter of the least circle that touches an edge at a position and passes through the far side, as seen
     * square to the edge or at 45 degrees. The true inscribed circle would shrink to nothing at every vertex of a curve.
     */
    double thickness(int edge, double position) {
        Segment line = edge(edge).line();
        // From a vertex itself a ray might start outside the material.
        double share = Math.max(1e-4, Math.min(1 - 1e-4, (position - edge(edge).start()) / line.length()));
        double x = line.x0() + share * across(line);
        double depth = line.depth0() + share * down(line);
        double cos = across(line) / line.length();
        double sin = down(line) / line.length();
        double least = Double.POSITIVE_INFINITY;
        for (int lean = -1; lean <= 1; lean++) {
            least = Math.min(least, (1 + lean * lean) * exit(x, depth, lean * cos - sin, lean * sin + cos));
        }
        return least;
    }

    /** Where a ray leaves the material, in lengths of its direction. */
    private double exit(double x, double depth, double rayX, double rayDown) {
        double least = Double.POSITIVE_INFINITY;
        for (Edge edge : edges) {
            Segment line = edge.line();
            double startSide = rayX * (line.depth0() - depth) - rayDown * (line.x0() - x);
            double endSide = rayX * (line.depth1() - depth) - rayDown * (line.x1() - x);
            if (startSide <= 0 && endSide > 0) {
                double reach =
                        ((line.x0() - x) * down(line) - (line.depth0() - depth) * across(line)) / (endSide - startSide);
                least = reach > 0 ? Math.min(least, reach) : least;
            }
        }
        return least;
    }

    private static List<Segment> lines(Ring ring, boolean backwards) {
        double tolerance = SAME_POINT * ring.perimeter();
        List<Integer> kept = new ArrayList<>();
        for (int i = 0; i < ring.size(); i++) {
            if (ring.edge(i).length() > tolerance) {
                kept.add(backwards ? 0 : kept.size(), i);
            }
        }
        List<Segment> lines = new ArrayList<>();
        for (int i = 0; i < kept.size(); i++) {
            int from = kept.get(i);
            int to = kept.get((i + 1) % kept.size());
            lines.add(new Segment(ring.x(from), ring.depth(from), ring.x(to), ring.depth(to)));
        }
        return lines;
    }

    /** A ring starts at a corner if it has one, so that no face is cut in two. */
    private void add(List<Segment> lines) {
        int count = lines.size();
        double[] turns = new double[count];
        int corner = 0;
        for (int i = 0; i < count; i++) {
            Segment before = lines.get((i + count - 1) % count);
            Segment after = lines.get(i);
            turns[i] = StrictMath.atan2(
                    across(before) * down(after) - down(before) * across(after),
                    across(before) * across(after) + down(before) * down(after));
            corner = Math.abs(turns[corner]) > CORNER ? corner : i;
        }
        int first = edges.size();
        for (int i = 0; i < count; i++) {
            int line = (corner + i) % count;
            edges.add(new Edge(lines.get(line), rings, first + (i + 1) % count, length(), turns[line]));
        }
        rings++;
    }

    private static double across(Segment line) {
        return line.x1() - line.x0();
    }

    private static double down(Segment line) {
        return line.depth1() - line.depth0();
    }
}
