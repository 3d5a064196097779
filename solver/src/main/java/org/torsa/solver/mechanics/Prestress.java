package org.torsa.solver.mechanics;

import org.torsa.solver.section.Section;
import org.torsa.solver.section.Tendon;

/**
 * What all the tendons of a section do to it, at their stress after losses.
 *
 * @param force P·cos α, which compresses the concrete
 * @param firstMoment of that force about the top face
 * @param shear P·sin α, which relieves a positive shear force
 */
public record Prestress(double force, double firstMoment, double shear) {
    public static Prestress of(Section section) {
        double force = 0;
        double firstMoment = 0;
        double shear = 0;
        for (Tendon tendon : section.tendons()) {
            double own = tendon.areaAlongAxis() * tendon.stress();
            force += own;
            firstMoment += own * tendon.depth();
            shear += tendon.shearRelief();
        }
        return new Prestress(force, firstMoment, shear);
    }

    /** P·e about a depth: the hogging moment on the concrete. */
    public double momentAbout(double depth) {
        return firstMoment - force * depth;
    }
}
