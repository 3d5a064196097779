package org.torsa.solver.geometry;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** A closed line that does not cross itself. Seen with the top up it runs clockwise, and its last point is not repeated. */
public final class Ring {
    private final double[] x;
    private final double[] depth;

    private Ring(double[] x, double[] depth) {
        this.x = x;
        this.depth = depth;
    }

    /** From an offset and a depth for each vertex in turn, in either order round the ring. */
    public static Ring of(double... coordinates) {
        int size = coordinates.length / 2;
        double[] x = new double[size];
        double[] depth = new double[size];
        int kept = 0;
        for (int i = 0; i < size; i++) {
            int next = (i + 1) % size;
            if (coordinates[2 * i] != coordinates[2 * next] || coordinates[2 * i + 1] != coordinates[2 * next + 1]) {
                x[kept] = coordinates[2 * i] + 0.0;
                depth[kept++] = coordinates[2 * i + 1] + 0.0;
            }
        }
        Ring ring = new Ring(Arrays.copyOf(x, kept), Arrays.copyOf(depth, kept));
        return ring.area() >= 0 ? ring : new Ring(reversed(ring.x), reversed(ring.depth));
    }

    /** Symmetric about x = 0, from the vertices of its right half in order from the top down. */
    public static Ring mirrored(double... right) {
        double[] coordinates = Arrays.copyOf(right, 2 * right.length);
        for (int i = 0; i < right.length; i += 2) {
            coordinates[coordinates.length - 2 - i] = -right[i];
            coordinates[coordinates.length - 1 - i] = right[i + 1];
        }
        return of(coordinates);
    }

    /** Symmetric about x = 0, starting with its right edge. */
    public static Ring rectangle(double halfWidth, double top, double bottom) {
        return new Ring(
                new double[] {halfWidth, halfWidth, -halfWidth, -halfWidth}, new double[] {top, bottom, bottom, top});
    }

    /**
     * A regular polygon that stands for a circle. It reaches the circle's top and bottom, and its other vertices lie
     * just outside, so that the areas are equal.
     */
    public static Ring circle(double centreDepth, double radius) {
        int size = 128;
        double triangles = 2 * Math.PI / StrictMath.sin(2 * Math.PI / size);
        double scale = (Math.sqrt(4 + (size - 4) * triangles) - 2) / (size - 4);
        double[] coordinates = new double[2 * size];
        for (int i = 0; i <= size / 4; i++) {
            double reach = i == 0 ? radius : radius * scale;
            double across = reach * StrictMath.sin(2 * Math.PI * i / size);
            double up = i == size / 4 ? 0 : reach * StrictMath.cos(2 * Math.PI * i / size);
            // Mirrored, so that opposite vertices have exactly equal depths.
            int[] vertices = {i, size / 2 - i, size / 2 + i, (size - i) % size};
            for (int quarter = 0; quarter < 4; quarter++) {
                coordinates[2 * vertices[quarter]] = quarter < 2 ? across : -across;
                coordinates[2 * vertices[quarter] + 1] = quarter % 3 == 0 ? centreDepth - up : centreDepth + up;
            }
        }
        return of(coordinates);
    }

    public int size() {
        return x.length;
    }

    /** Vertices are counted round and round, so that the one after the last is the first. */
    public double x(int vertex) {
        return x[wrapped(vertex)];
    }

    public double depth(int vertex) {
        return depth[wrapped(vertex)];
    }

    /** With every vertex raised by this much for each unit that it lies to the right. */
    Ring sheared(double slope) {
        double[] moved = new double[x.length];
        Arrays.setAll(moved, i -> depth[i] - slope * x[i]);
        return new Ring(x, moved);
    }

    /** A division takes longer than the rest of most loops over the vertices. */
    private int wrapped(int vertex) {
        return vertex < x.length ? vertex : vertex == x.length ? 0 : vertex % x.length;
    }

    public double top() {
        return extreme(depth, -1);
    }

    public double bottom() {
        return extreme(depth, 1);
    }

    public double left() {
        return extreme(x, -1);
    }

    public double right() {
        return extreme(x, 1);
    }

    private static double extreme(double[] values, int direction) {
        double extreme = values[0];
        for (double value : values) {
            extreme = direction * value > direction * extreme ? value : extreme;
        }
        return extreme;
    }

    public double area() {
        double twice = 0;
        for (int i = 0; i < x.length; i++) {
            twice += x(i) * depth(i + 1) - x(i + 1) * depth(i);
        }
        return twice / 2;
    }

    public double perimeter() {
        double length = 0;
        for (int i = 0; i < x.length; i++) {
            length += edge(i).length();
        }
        return length;
    }

    /** From a vertex to the next. */
    public Segment edge(int vertex) {
        return new Segment(x(vertex), depth(vertex), x(vertex + 1), depth(vertex + 1));
    }

    /** From a point to the line: positive inside the ring, negative outside. */
    public double clearance(double atX, double atDepth) {
        double least = Double.POSITIVE_INFINITY;
        boolean inside = false;
        for (int i = 0; i < x.length; i++) {
            Segment edge = edge(i);
            least = Math.min(least, edge.distanceTo(atX, atDepth));
            inside ^= edge.crosses(atDepth) && edge.xAt(atDepth) > atX;
        }
        return inside ? least : -least;
    }

    /** What it encloses from left to right, just below a depth. */
    public List<Region.Span> spansAt(double atDepth) {
        return new Region(this, List.of()).spansAt(atDepth);
    }

    /** The first edge that is met from a point inside, straight up for −1 or down for 1. */
    public Segment edgeFrom(double atX, double atDepth, int direction) {
        return IntStream.range(0, x.length)
                .mapToObj(this::edge)
                .filter(edge -> (edge.x0() <= atX) != (edge.x1() <= atX))
                .filter(edge -> direction * (edge.depthAt(atX) - atDepth) >= 0)
                .min(Comparator.comparingDouble(edge -> direction * edge.depthAt(atX)))
                .orElseThrow();
    }

    /** Without the vertices that only rounding moved off a straight edge: by 1.5 mm at most, and far less than on a curve. */
    Ring straightened() {
        Ring ring = this;
        for (int i = 0; i < ring.size() && ring.size() > 3; i++) {
            Segment chord = new Segment(ring.x(i), ring.depth(i), ring.x(i + 2), ring.depth(i + 2));
            if (chord.distanceTo(ring.x(i + 1), ring.depth(i + 1)) <= Math.min(1.5, 0.002 * chord.length())) {
                int gone = ring.wrapped(i-- + 1);
                ring = new Ring(without(ring.x, gone), without(ring.depth, gone));
            }
        }
        return ring;
    }

    private static double[] without(double[] values, int gone) {
        double[] rest = Arrays.copyOf(values, values.length - 1);
        System.arraycopy(values, gone + 1, rest, gone, rest.length - gone);
        return rest;
    }

    /** Mirrored top to bottom within a figure of this height. */
    public Ring turnedOver(double height) {
        return new Ring(
                reversed(x),
                reversed(Arrays.stream(depth).map(value -> height - value).toArray()));
    }

    private static double[] reversed(double[] values) {
        double[] reversed = new double[values.length];
        Arrays.setAll(reversed, i -> values[values.length - 1 - i]);
        return reversed;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Ring ring && Arrays.equals(x, ring.x) && Arrays.equals(depth, ring.depth);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(x) + Arrays.hashCode(depth);
    }
}
