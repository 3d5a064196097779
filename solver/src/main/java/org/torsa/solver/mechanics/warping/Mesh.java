package org.torsa.solver.mechanics.warping;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * A constrained Delaunay triangulation that can be refined. Triangle t has the sides 3t, 3t + 1 and 3t + 2, each of
 * which starts at a vertex and has the triangle on its left.
 */
final class Mesh {
    /** The sine by which two angles must pass a half turn for a flip, so that rounding cannot flip a side for ever. */
    private static final double FLIP_MARGIN = 1e-10;

    private double[] x;
    private double[] y;
    private int vertices;
    private int[] start;

    /** The same side in the neighbouring triangle; on the boundary, the complement of the edge's index. */
    private int[] twin;

    private int sides;
    private int[] halvingsLeft;
    private boolean flipped;

    Mesh(Boundary boundary) {
        vertices = boundary.size();
        x = new double[vertices];
        y = new double[vertices];
        Arrays.setAll(x, i -> boundary.edge(i).line().x0());
        Arrays.setAll(y, i -> boundary.edge(i).line().depth0());
        start = EarClipping.triangles(boundary);
        sides = start.length;
        twin = new int[sides];
        halvingsLeft = new int[sides / 3];
        pairSides(boundary);
        do {
            flipped = false;
            for (int side = 0; side < sides; side++) {
                makeDelaunay(side);
            }
        } while (flipped);
    }

    int vertices() {
        return vertices;
    }

    int triangles() {
        return sides / 3;
    }

    double x(int vertex) {
        return x[vertex];
    }

    double y(int vertex) {
        return y[vertex];
    }

    int start(int side) {
        return start[side];
    }

    int end(int side) {
        return start[next(side)];
    }

    /** Negative on the boundary. */
    int twin(int side) {
        return twin[side];
    }

    /** The edge of the boundary that a side lies on; negative for an inner side. */
    int edge(int side) {
        return ~twin[side];
    }

    static int next(int side) {
        return side % 3 == 2 ? side - 2 : side + 1;
    }

    private static int previous(int side) {
        return side % 3 == 0 ? side + 2 : side - 1;
    }

    /**
     * Halves each triangle a given number of times, by Rivara's longest-edge propagation: larger neighbours are split
     * first, which grades the mesh. Stops early once there are more triangles than the limit.
     */
    void refine(int[] halvings, int limit) {
        System.arraycopy(halvings, 0, halvingsLeft, 0, halvings.length);
        for (int triangle = 0; triangle < triangles(); triangle++) {
            while (halvingsLeft[triangle] > 0 && triangles() <= limit) {
                split(sideToSplit(triangle));
            }
        }
    }

    /** The bounds on J hold only if the triangles tile the region, so a side without a partner must be an edge. */
    private void pairSides(Boundary boundary) {
        Map<Integer, Integer> unpaired = new HashMap<>();
        int edges = 0;
        for (int side = 0; side < sides; side++) {
            if (boundary.edge(start(side)).next() == end(side)) {
                twin[side] = ~start(side);
                edges++;
                continue;
            }
            Integer partner = unpaired.remove(end(side) * vertices + start(side));
            if (partner != null) {
                link(side, partner);
            } else if (unpaired.put(start(side) * vertices + end(side), side) != null) {
                throw EarClipping.failure();
            }
        }
        if (!unpaired.isEmpty() || edges != boundary.size()) {
            throw EarClipping.failure();
        }
    }

    private int sideToSplit(int triangle) {
        int side = longestSide(triangle);
        while (twin[side] >= 0) {
            int onward = longestSide(twin[side] / 3);
            if (squaredLength(onward) <= squaredLength(side)) {
                return boundarySideOr(side);
            }
            side = onward;
        }
        return side;
    }

    /** The middle of an inner side may lie very near a long side on the boundary, which is then split in its place. */
    private int boundarySideOr(int inner) {
        int chosen = inner;
        double longest = squaredLength(inner) / 3;
        for (int side : new int[] {next(inner), previous(inner), next(twin[inner]), previous(twin[inner])}) {
            if (twin[side] < 0 && squaredLength(side) > longest) {
                longest = squaredLength(side);
                chosen = side;
            }
        }
        return chosen;
    }

    int longestSide(int triangle) {
        int first = 3 * triangle;
        int longer = squaredLength(first + 1) > squaredLength(first) ? first + 1 : first;
        return squaredLength(first + 2) > squaredLength(longer) ? first + 2 : longer;
    }

    double squaredLength(int side) {
        return dot(start(side), end(side), end(side));
    }

    private void split(int side) {
        if (vertices == x.length) {
            x = Arrays.copyOf(x, 2 * vertices);
            y = Arrays.copyOf(y, 2 * vertices);
        }
        int middle = vertices++;
        x[middle] = (x[start(side)] + x[end(side)]) / 2;
        y[middle] = (y[start(side)] + y[end(side)]) / 2;
        int other = twin[side];
        int rest = halve(side, middle);
        if (other < 0) {
            twin[rest] = other;
        } else {
            int otherRest = halve(other, middle);
            link(side, otherRest);
            link(other, rest);
            makeDelaunay(previous(other));
            makeDelaunay(next(otherRest));
        }
        makeDelaunay(previous(side));
        makeDelaunay(next(rest));
    }

    /** Ends a side at its middle, and returns its other half, which belongs to a new triangle. */
    private int halve(int side, int middle) {
        if (sides == start.length) {
            start = Arrays.copyOf(start, 2 * sides);
            twin = Arrays.copyOf(twin, 2 * sides);
            halvingsLeft = Arrays.copyOf(halvingsLeft, 2 * sides / 3);
        }
        int rest = sides;
        sides += 3;
        start[rest] = middle;
        start[rest + 1] = end(side);
        start[rest + 2] = start[previous(side)];
        start[next(side)] = middle;
        link(rest + 1, twin[next(side)]);
        link(rest + 2, next(side));
        halvingsLeft[side / 3]--;
        halvingsLeft[rest / 3] = halvingsLeft[side / 3];
        return rest;
    }

    /** Lawson's flips: a side gives way to the other diagonal if the two angles that face it pass a half turn. */
    private void makeDelaunay(int side) {
        int other = twin[side];
        if (other < 0) {
            return;
        }
        int near = start[previous(side)];
        int far = start[previous(other)];
        double nearCos = dot(near, start[side], start[other]);
        double nearSin = cross(near, start[side], start[other]);
        double farCos = dot(far, start[other], start[side]);
        double farSin = cross(far, start[other], start[side]);
        double scale = (Math.abs(nearCos) + Math.abs(nearSin)) * (Math.abs(farCos) + Math.abs(farSin));
        // Vertices in a row give flat triangles. Two of those face a side with a whole turn, whose sine is 0 again.
        boolean bothFlat = nearCos < -Math.abs(nearSin) && farCos < -Math.abs(farSin);
        if (bothFlat || nearSin * farCos + nearCos * farSin < -FLIP_MARGIN * scale) {
            start[side] = far;
            start[other] = near;
            link(side, twin[previous(other)]);
            link(other, twin[previous(side)]);
            link(previous(side), previous(other));
            flipped = true;
            makeDelaunay(side);
            makeDelaunay(next(other));
        }
    }

    private void link(int side, int other) {
        twin[side] = other;
        if (other >= 0) {
            twin[other] = side;
        }
    }

    private double dot(int from, int one, int other) {
        return (x[one] - x[from]) * (x[other] - x[from]) + (y[one] - y[from]) * (y[other] - y[from]);
    }

    private double cross(int from, int one, int other) {
        return (x[one] - x[from]) * (y[other] - y[from]) - (y[one] - y[from]) * (x[other] - x[from]);
    }
}
