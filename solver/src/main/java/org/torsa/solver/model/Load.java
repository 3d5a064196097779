package org.torsa.solver.model;

import org.torsa.solver.mechanics.Prestress;
import org.torsa.solver.section.Section;

/**
 * The actions on a section: moments in N·mm, forces in N. M, T and V scale along a ray; the axial force is held, as the
 * prestress is. They leave out the tendons' primary effects, which the models add, and include the secondary ones.
 */
public final class Load {
    /** Exports round their forces, so a difference below this share of its terms is no force. */
    private static final double CANCELLED = 1e-9;

    private final double moment;
    private final double torque;
    private final double shear;
    private final double axial;

    private Load(double moment, double torque, double shear, double axial) {
        if (!(Double.isFinite(moment) && Double.isFinite(torque) && Double.isFinite(shear))) {
            throw new IllegalArgumentException("a load must be finite, not " + moment + ", " + torque + ", " + shear);
        }
        if (!Double.isFinite(axial)) {
            throw new IllegalArgumentException("an axial force must be finite, not " + axial);
        }
        // Adding zero turns −0 into 0, so that no model sees two kinds of no moment.
        this.moment = moment + 0.0;
        this.torque = torque + 0.0;
        this.shear = shear + 0.0;
        this.axial = axial + 0.0;
    }

    /** A bending moment, positive when it stretches the bottom, with a torque and a vertical shear force. */
    public static Load of(double moment, double torque, double shear) {
        return new Load(moment, torque, shear, 0);
    }

    /** This load with an axial force at the centroid of the outline, positive in tension. */
    public Load withAxial(double axial) {
        return new Load(moment, torque, shear, axial);
    }

    /** This load's axial force with another M, T and V. */
    public Load withRay(double moment, double torque, double shear) {
        return new Load(moment, torque, shear, axial);
    }

    /** The load as the models take it, if this one includes the primary effects of a section's tendons. */
    public Load withoutPrestressOf(Section section) {
        Prestress prestress = Prestress.of(section);
        return new Load(
                sum(moment, prestress.momentAbout(section.outline().centroidDepth())),
                torque,
                sum(shear, prestress.shear()),
                sum(axial, prestress.force()));
    }

    private static double sum(double given, double primary) {
        return Math.abs(given + primary) < CANCELLED * Math.abs(primary) ? 0 : given + primary;
    }

    /** The bending moment M, about the centroid of the outline. */
    public double moment() {
        return moment;
    }

    /** The torque T. */
    public double torque() {
        return torque;
    }

    /** The shear force V. */
    public double shear() {
        return shear;
    }

    /** The axial force N, positive in tension. */
    public double axial() {
        return axial;
    }

    /** This load further along, or back along, its M : T : V ray. The axial force stays. */
    public Load times(double factor) {
        return new Load(moment * factor, torque * factor, shear * factor, axial);
    }

    /** Whether it has any of M, T and V. */
    public boolean hasRay() {
        return moment != 0 || torque != 0 || shear != 0;
    }

    /** Whether all its parts are zero. */
    public boolean isZero() {
        return !hasRay() && axial == 0;
    }

    @Override
    public String toString() {
        return "Load[M=" + moment + ", T=" + torque + ", V=" + shear + (axial == 0 ? "" : ", N=" + axial) + "]";
    }
}
