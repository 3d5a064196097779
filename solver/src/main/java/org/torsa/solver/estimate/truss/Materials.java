package org.torsa.solver.estimate.truss;

import org.torsa.solver.mechanics.ConcreteLaw;
import org.torsa.solver.mechanics.SteelLaw;
import org.torsa.solver.model.Settings;
import org.torsa.solver.section.Section;

/** The material laws of a section on one basis, in MPa. */
final class Materials {
    /** Yielded bars keep this share of their modulus: too little to add strength, enough to make the strains unique. */
    private static final double HARDENING = 2e-5;

    final double barYield;
    final double stirrupYield;
    final double steelModulus;
    /** The law of the concrete that bending compresses. */
    final ConcreteLaw.Parabola bending;

    final SteelLaw bars;
    /** The secant modulus of cracked struts, which brings them to their softened strength at about 2 ‰. */
    final double strutModulus;

    final double tensileStrength;
    /** The shear stress at which inclined cracks form. */
    final double crackingShear;

    private final double unstrainedStrut;
    private final double interlock;

    Materials(Section section, Settings settings) {
        double fc = section.concrete().strength();
        double gammaC = settings.value(Truss.GAMMA_C);
        double gammaS = settings.value(Truss.GAMMA_S);
        double concreteFactor = settings.value(Truss.ALPHA_CC) / gammaC;
        barYield = section.steel().barYield() / gammaS;
        stirrupYield = section.steel().stirrupYield() / gammaS;
        steelModulus = section.steel().modulus();
        bending = ConcreteLaw.Parabola.ofClass(fc, concreteFactor * fc);
        bars = new SteelLaw(steelModulus, barYield, barYield, HARDENING);
        strutModulus = section.concrete().modulus() / 3;
        tensileStrength = section.concrete().tensileStrength() * settings.value(Truss.TENSILE_FRACTILE) / gammaC;
        crackingShear = settings.value(Truss.CRACKING_SHEAR) * tensileStrength;
        unstrainedStrut = concreteFactor * Math.cbrt(fc * fc) / 0.4;
        interlock = 0.4 * Math.min(Math.sqrt(fc), 8) / gammaC;
    }

    /** The stress of the bending concrete at a strain, as a share of its strength. */
    double compressedShare(double strain) {
        return strain >= 0 ? 0 : bending.stress(-strain) / bending.strength();
    }

    /** The strength of a flat strut that a strain ε1 crosses: Kaufmann and Marti's fc^⅔ / (0.4 + 30·ε1), at most fc. */
    double strutStrength(double crossingStrain) {
        return Math.min(bending.strength(), unstrainedStrut / (1 + 75 * crossingStrain));
    }

    /** The shear stress that cracks pass with no stirrups: Model Code 2010, level II, for 16 mm aggregate. */
    double interlockStrength(double axialStrain, double leverArm) {
        return interlock / (1 + 1500 * axialStrain) * 1300 / (1000 + leverArm);
    }
}
