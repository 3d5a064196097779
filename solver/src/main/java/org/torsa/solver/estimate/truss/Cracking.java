package org.torsa.solver.estimate.truss;

import org.torsa.solver.mechanics.TransformedSection;
import org.torsa.solver.section.Outline;

/**
 * The levels of load on a ray at which the concrete cracks; infinite where it never does.
 *
 * @param bending where the moment alone would crack the bottom face
 * @param torsion where the torque alone would crack all four walls
 * @param inclined where torque and shear crack a web
 * @param first the first crack of any kind
 */
record Cracking(double bending, double torsion, double inclined, double first) {

    static Cracking along(Beam beam, Materials materials, Ray ray) {
        Outline outline = beam.section.outline();
        TransformedSection uncracked = beam.uncracked;
        double byMoment = ray.moment()
                * (outline.height() - uncracked.axisDepth())
                / (uncracked.inertia() * materials.tensileStrength);
        double byTorque = ray.torque() / torque(beam, materials);
        double byShear = ray.shear() / (beam.uncrackedShearArea * materials.crackingShear);
        // In a thin web both stresses are even and add; in a solid one, torque loads the rim and shear the middle.
        double inWeb = outline.isHollow() ? byTorque + byShear : Math.sqrt(byTorque * byTorque + byShear * byShear);
        // Mohr's circle on the bottom face: M/Mcr + (T/Tcr)² = 1.
        double onFace = byMoment / 2 + Math.sqrt(byMoment * byMoment / 4 + byTorque * byTorque);
        return new Cracking(1 / byMoment, 1 / byTorque, 1 / inWeb, 1 / Math.max(inWeb, onFace));
    }

    /** The torque that cracks the section alone, Tcr. */
    static double torque(Beam beam, Materials materials) {
        return beam.plasticTorsionModulus * materials.crackingShear;
    }
}
