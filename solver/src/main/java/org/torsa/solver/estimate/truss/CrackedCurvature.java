package org.torsa.solver.estimate.truss;

import org.torsa.solver.mechanics.ConcreteLaw;
import org.torsa.solver.mechanics.TransformedSection;
import org.torsa.solver.section.Section;

/**
 * The curvature at a crack. EN 1992's parabola is made for strength, and starts at a slope that may be far from the
 * concrete's modulus, so the elastic part of the bending is exchanged for that of the section with the right modulus.
 */
final class CrackedCurvature {
    private static final double NEAR_AXIS = 1e-6;

    private CrackedCurvature() {}

    static double of(CrackedSection state) {
        Section section = state.beam.section;
        ConcreteLaw law = state.materials.bending;
        double slope = law.stress(NEAR_AXIS * law.ultimateStrain()) / (NEAR_AXIS * law.ultimateStrain());
        double modulus = section.concrete().modulus();
        TransformedSection assumed = TransformedSection.cracked(section, state.materials.steelModulus / slope);
        TransformedSection actual = TransformedSection.cracked(section, state.materials.steelModulus / modulus);
        double stiffness = slope * assumed.inertia();
        // The struts' thrust may relieve the compressed zone, and then there is less to exchange.
        double elastic = Math.min(
                state.level() * state.ray.moment() / stiffness, Math.max(0, -state.strainAt(0)) / assumed.axisDepth());
        return state.curvature() + elastic * (stiffness / (modulus * actual.inertia()) - 1);
    }
}
