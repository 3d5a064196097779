package org.torsa.solver.section;

import java.util.OptionalDouble;

/**
 * Clear covers to the stirrup, or to the bars where there is none.
 *
 * @param side at the side faces
 * @param face at the top and the bottom
 * @param inner to a void, where it is stated
 */
record Covers(double side, double face, OptionalDouble inner) {
    /** The least concrete behind a bar, at a void or under a flange: the absolute minimum of EN 1992-1-1, 4.4.1.2. */
    static final double LEAST = 10;

    /** Between a void and a bar that has no hoop before it. */
    double toVoid() {
        return inner.orElse(LEAST);
    }

    /** Between a void and the hoop round it, in a web. */
    double innerSide() {
        return inner.orElse(side);
    }

    /** Likewise in a slab. */
    double innerFace() {
        return inner.orElse(face);
    }
}
