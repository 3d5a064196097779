package org.torsa.solver.estimate.truss;

import org.torsa.solver.model.Load;

/**
 * The direction of a load, without signs. A load on it is a <em>level</em>, in N·mm, times these parts; the greatest of
 * M, T and V·h equals the level.
 *
 * @param moment M ÷ level
 * @param torque T ÷ level
 * @param shear V ÷ level, in 1/mm
 */
record Ray(double moment, double torque, double shear) {

    /** The level of a load on a section of this height. */
    static double level(Load load, double height) {
        return Math.max(Math.max(Math.abs(load.moment()), Math.abs(load.torque())), Math.abs(load.shear()) * height);
    }

    /** The ray through a load that is not zero. */
    static Ray through(Load load, double height) {
        double level = level(load, height);
        return new Ray(
                Math.abs(load.moment()) / level, Math.abs(load.torque()) / level, Math.abs(load.shear()) / level);
    }
}
