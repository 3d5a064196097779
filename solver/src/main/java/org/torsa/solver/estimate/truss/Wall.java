package org.torsa.solver.estimate.truss;

/** A cracked membrane with rotating struts, at a given shear flow and axial strain. Holds its last state. */
final class Wall {
    /** cot θ = 2 with no stirrups, which Model Code 2010's strain εx and EN 1992's shift by d both imply. */
    private static final double INTERLOCK_SLOPE = 0.5;

    /** A flow that strains the wall less than this is no flow. */
    private static final double NO_STRAIN = 1e-30;

    /** Newton's method squares the error, so a relative step this small leaves none. */
    private static final double LAST_STEP = 1e-6;

    private final Materials materials;
    private final Mechanism mechanism;

    private double stirrupArea;
    private double thickness;
    private double axialStrain;
    private double flow;
    /** tan θ, with θ from the member's axis to the struts. */
    private double slope = 1;
    /** The same, had the stirrups stayed elastic. */
    private double elasticSlope = 1;

    Wall(Materials materials, Mechanism mechanism) {
        this.materials = materials;
        this.mechanism = mechanism;
    }

    /**
     * Finds the angle of the struts.
     *
     * @param flow the shear flow q that the ties hold, not negative
     * @param strain the axial strain εl; the plane section takes any compression, and leaves the struts as at none
     * @param stirrupArea per unit length of the member
     * @param thickness of the struts
     */
    void load(double flow, double strain, double stirrupArea, double thickness) {
        this.stirrupArea = stirrupArea;
        this.thickness = thickness;
        this.axialStrain = strain > 0 ? strain : 0;
        double strut = flow / (materials.strutModulus * thickness);
        this.flow = strut > NO_STRAIN ? flow : 0;
        if (mechanism == Mechanism.INTERLOCK) {
            slope = INTERLOCK_SLOPE;
        } else if (this.flow > 0) {
            double yieldSlope = stirrupArea * materials.stirrupYield / flow;
            slope = compatibleSlope(flow / (materials.steelModulus * stirrupArea) + strut, strut, yieldSlope);
        }
    }

    /**
     * Mohr's tan²θ = (εl + ε2)/(εt + ε2), with εt = A·tan θ and ε2 = B·(tan θ + cot θ) from equilibrium, is the quartic
     * (A + B)·t⁴ − εl·t − B = 0. It is convex with one positive root, so Newton's method converges from wherever it
     * rises. Stirrups that yield first fix the angle by equilibrium alone.
     */
    private double compatibleSlope(double both, double strut, double yieldSlope) {
        if ((both * yieldSlope * yieldSlope * yieldSlope - axialStrain) * yieldSlope <= strut) {
            return yieldSlope;
        }
        double t = Math.min(elasticSlope, yieldSlope);
        double cubic = both * t * t * t;
        if (2 * cubic < axialStrain || cubic > 8 * (axialStrain + both)) {
            t = 1 + Math.cbrt(axialStrain / both);
        }
        double step;
        do {
            cubic = both * t * t * t;
            step = ((cubic - axialStrain) * t - strut) / (4 * cubic - axialStrain);
            t -= step;
        } while (Math.abs(step) > LAST_STEP * t);
        elasticSlope = t;
        return t;
    }

    double flow() {
        return flow;
    }

    double slope() {
        return slope;
    }

    /** The axial strain that opens its cracks. */
    double axialStrain() {
        return axialStrain;
    }

    /**
     * The struts' push along the member, per unit of shear force in the wall: cot θ. Concrete that they occupy cannot
     * serve the bending as well, so what the plane section has counted there is taken off.
     */
    double thrustRatio(double compressedShare) {
        return flow == 0 ? 0 : (1 - compressedShare) / slope - compressedShare * slope;
    }

    /** The stress in the struts under the flow that the ties hold. */
    double strutStress() {
        return flow * (slope + 1 / slope) / thickness;
    }

    /** The stirrups' strain εt, from Mohr's circle. */
    double stirrupStrain() {
        return flow == 0 ? 0 : (axialStrain + strutStrain()) / (slope * slope) - strutStrain();
    }

    double stirrupStress() {
        return flow * slope / stirrupArea;
    }

    /** The principal tension ε1. */
    double crossingStrain() {
        return axialStrain + stirrupStrain() + strutStrain();
    }

    /** The shear strain γ. */
    double shearStrain() {
        return flow == 0 ? 0 : 2 * (axialStrain + strutStrain()) / slope;
    }

    /** Stress ÷ strength of its concrete, under the whole flow, part of which needs no ties. */
    double exhaustion(double wholeFlow, double leverArm) {
        if (flow == 0) {
            return 0;
        }
        return mechanism == Mechanism.INTERLOCK
                ? wholeFlow / thickness / materials.interlockStrength(axialStrain, leverArm)
                : strutStress() * wholeFlow / flow / materials.strutStrength(crossingStrain());
    }

    private double strutStrain() {
        return strutStress() / materials.strutModulus;
    }
}
