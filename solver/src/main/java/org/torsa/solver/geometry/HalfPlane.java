package org.torsa.solver.geometry;

/** The points on one side of a line. The unit normal points out of it, and {@code reach} is its distance from the origin. */
public record HalfPlane(double normalX, double normalDown, double reach) {
    /** Keeps a chamfer at 45° from changing its side by rounding. */
    private static final double ROUNDING = 1e-9;

    /** The sides of a figure. */
    public enum Side {
        TOP,
        RIGHT,
        BOTTOM,
        LEFT;

        /** Whether it is the top or the bottom. */
        public boolean isLevel() {
            return this == TOP || this == BOTTOM;
        }
    }

    /** The side to which its line belongs as an edge: the top or the bottom if it is flatter than 45°. */
    public Side side() {
        if (Math.abs(normalDown) > Math.abs(normalX) + ROUNDING) {
            return normalDown > 0 ? Side.BOTTOM : Side.TOP;
        }
        return normalX > 0 ? Side.RIGHT : Side.LEFT;
    }

    /** Whether its line is as level as a deck or a soffit with a crossfall, which is at most 15 %. */
    public boolean isFlat() {
        return Math.abs(normalX) <= 0.15 * Math.abs(normalDown);
    }

    /** From a point to the line: positive inside. */
    public double clearance(double x, double depth) {
        return reach - normalX * x - normalDown * depth;
    }

    /** With its line moved inwards. */
    public HalfPlane inset(double distance) {
        return new HalfPlane(normalX, normalDown, reach - distance);
    }

    /** The points on the other side. */
    public HalfPlane opposite() {
        return new HalfPlane(-normalX, -normalDown, -reach);
    }
}
