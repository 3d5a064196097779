package org.torsa.solver.geometry;

/** A straight line from one point to another. */
public record Segment(double x0, double depth0, double x1, double depth1) {
    public double length() {
        return Math.sqrt((x1 - x0) * (x1 - x0) + (depth1 - depth0) * (depth1 - depth0));
    }

    /** The half-plane that it bounds as an edge of a {@link Ring}. */
    public HalfPlane inside() {
        double normalX = (depth1 - depth0) / length();
        double normalDown = (x0 - x1) / length();
        return new HalfPlane(normalX, normalDown, normalX * x0 + normalDown * depth0);
    }

    public double distanceTo(double x, double depth) {
        double alongX = x1 - x0;
        double alongDepth = depth1 - depth0;
        double square = alongX * alongX + alongDepth * alongDepth;
        double share = square == 0
                ? 0
                : Math.max(0, Math.min(1, ((x - x0) * alongX + (depth - depth0) * alongDepth) / square));
        return new Segment(x, depth, x0 + share * alongX, depth0 + share * alongDepth).length();
    }

    /** Whether it crosses a level just below this depth. */
    public boolean crosses(double depth) {
        return (depth0 <= depth) != (depth1 <= depth);
    }

    /** How much deeper it lies for each unit to the right. */
    public double slope() {
        return (depth1 - depth0) / (x1 - x0);
    }

    public double depthAt(double x) {
        return depth0 + slope() * (x - x0);
    }

    /** Where its line reaches a depth. */
    public double xAt(double depth) {
        return x0 + (x1 - x0) * (depth - depth0) / (depth1 - depth0);
    }
}
