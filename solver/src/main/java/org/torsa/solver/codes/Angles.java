package org.torsa.solver.codes;

/** A strut angle in degrees and as its cotangent. */
public final class Angles {
    private Angles() {}

    /** The angle with this cotangent. */
    public static double degrees(double cotTheta) {
        return Math.toDegrees(StrictMath.atan(1 / cotTheta));
    }

    /** The cotangent of this angle. */
    public static double cot(double degrees) {
        return degrees == 45 ? 1 : 1 / StrictMath.tan(Math.toRadians(degrees));
    }
}
