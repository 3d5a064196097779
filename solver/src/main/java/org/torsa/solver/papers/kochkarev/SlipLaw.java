package org.torsa.solver.papers.kochkarev;

/**
 * The slip of one face of a crack against the other under a force across a bar, (3) and (4).
 *
 * @param concreteModulus Ec
 * @param faces 1 + k, the slip of both faces over that of one
 */
record SlipLaw(double concreteModulus, double faces) {
    /** The dimensionless factor of the quadratic term in (3). */
    private static final double CRUSHING = 1000;

    double slip(double force, double diameter) {
        double linear = force / (diameter * concreteModulus);
        return faces * linear * (1 + CRUSHING * linear / diameter);
    }

    /** The inverse of {@link #slip}, in a form that keeps its digits for a small slip. */
    double force(double slip, double diameter) {
        return 2 * stiffness(diameter) * slip / (1 + Math.sqrt(1 + softening(diameter) * slip));
    }

    /** Force per slip under a small force. */
    double stiffness(double diameter) {
        return diameter * concreteModulus / faces;
    }

    /** The tangent stiffness is the initial one over √(1 + softening·slip). */
    double softening(double diameter) {
        return 4 * CRUSHING / (faces * diameter);
    }
}
