package org.torsa.solver.codes.mc2010;

import org.torsa.solver.section.Duct;

/** The expressions of Model Code 2010, 7.3.3 and 7.3.4, for vertical stirrups. */
final class Clauses {
    /** kε and θmin, in degrees, at level I. */
    static final double LEVEL_I_SOFTENING = 0.55;

    static final double LEVEL_I_ANGLE = 30;

    /** The cap on kε. */
    static final double LEAST_SOFTENED = 0.65;

    private Clauses() {}

    /** εx (7.3-16), of the force in a chord with the shear force added; {@code stiffness} is the chord's E·A. */
    static double midDepthStrain(double chordForce, double stiffness) {
        return chordForce <= 0 ? 0 : chordForce / (2 * stiffness);
    }

    /** kD of 7.3.3.3, for ducts that together take this much of a web of this width. */
    static double ductShare(Duct.Kind kind, double across, double width) {
        if (across <= width / 8) {
            return 0;
        }
        return kind == Duct.Kind.GROUTED_METAL ? 0.5 : kind == Duct.Kind.GROUTED_PLASTIC ? 0.8 : 1.2;
    }

    /** θmin in degrees (7.3-39), but no steeper than the steepest strut. */
    static double leastAngle(double strain) {
        return Math.min(20 + 10_000 * strain, 45);
    }

    /** kε (7.3-40, 7.3-41). */
    static double softening(double strain, double cotTheta) {
        double principalStrain = strain + (strain + 0.002) * cotTheta * cotTheta;
        return Math.min(1 / (1.2 + 55 * principalStrain), LEAST_SOFTENED);
    }

    /** ηfc (7.3-28). */
    static double brittleness(double fck) {
        return Math.min(StrictMath.cbrt(30 / fck), 1);
    }

    /** sin θ·cos θ of (7.3-26) and (7.3-56). */
    static double inclination(double cotTheta) {
        return 1 / (cotTheta + 1 / cotTheta);
    }

    /** VRd,c ÷ kv (7.3-17). */
    static double concreteShear(double fck, double gammaC, double leverArm, double width) {
        return Math.min(Math.sqrt(fck), 8) / gammaC * leverArm * width;
    }

    /** kv of a member with no stirrups, level I (7.3-19). */
    static double plainFactorLevelI(double leverArm) {
        return 180 / (1000 + 1.25 * leverArm);
    }

    /** kv of a member with no stirrups, level II, at εx = 0 (7.3-20, 7.3-21). Above C70 cracks cut the aggregate. */
    static double plainFactorUnstrained(double leverArm, double fck, double aggregate) {
        double roughness = Math.max(32 / (16 + (fck > 70 ? 0 : aggregate)), 0.75);
        return 0.4 * 1300 / (1000 + roughness * leverArm);
    }

    /** kv beside stirrups, level III (7.3-43); {@code strutShare} is VEd/VRd,max at θmin. */
    static double factorWithStirrups(double strain, double strutShare) {
        return Math.max(0, 0.4 / (1 + 1500 * strain) * (1 - strutShare));
    }

    /** The least ratio of stirrups (7.3-22). */
    static double leastStirrupRatio(double fck, double fyk) {
        return 0.08 * Math.sqrt(fck) / fyk;
    }
}
