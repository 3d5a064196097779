package org.torsa.solver.papers.demyanov;

/** The most stressed of the points offered so far, under one load. It serves one search. */
final class WorstPoint {
    /** A later point must be worse by more than rounding, so that a tie goes to the one offered first. */
    private static final double MARGIN = 1 + 1e-12;

    private final Criterion criterion;
    private final double axisDepth;
    private final double stressAtAxis;
    private final double stressGradient;
    private final double torque;
    private final double shear;

    private double equivalent;
    private double depth;
    private double perTorque;
    private double perShear;

    /** The normal stress is {@code stressAtAxis} at that depth, and grows downwards by its gradient. */
    WorstPoint(
            Criterion criterion,
            double axisDepth,
            double stressAtAxis,
            double stressGradient,
            double torque,
            double shear) {
        this.criterion = criterion;
        this.axisDepth = axisDepth;
        this.stressAtAxis = stressAtAxis;
        this.stressGradient = stressGradient;
        this.torque = Math.abs(torque);
        this.shear = Math.abs(shear);
    }

    /** Returns σeq at a point with these shear stresses per unit of T and of V, on the face where the two add. */
    double offer(double depth, double perTorque, double perShear) {
        double stress = equivalentAt(depth, perTorque, perShear);
        if (stress > MARGIN * equivalent) {
            this.equivalent = stress;
            this.depth = depth;
            this.perTorque = perTorque;
            this.perShear = perShear;
        }
        return stress;
    }

    /** Whether a point between two depths, with no more than these shear stresses, could be worse. */
    boolean couldLieIn(double upper, double lower, double perTorque, double perShear) {
        return equivalentAt(stressGradient > 0 ? lower : upper, perTorque, perShear) > MARGIN * equivalent
                // By the strain criterion compression too opens a crack.
                || (criterion.poisson() > 0
                        && equivalentAt(stressGradient > 0 ? upper : lower, perTorque, perShear) > MARGIN * equivalent);
    }

    private double equivalentAt(double depth, double perTorque, double perShear) {
        return criterion.equivalent(
                stressAtAxis + stressGradient * (depth - axisDepth), torque * perTorque + shear * perShear);
    }

    boolean hasShear() {
        return torque != 0 || shear != 0;
    }

    boolean stretchesTop() {
        return stressGradient < 0;
    }

    double equivalent() {
        return equivalent;
    }

    double depth() {
        return depth;
    }

    double normalStress() {
        return stressAtAxis + stressGradient * (depth - axisDepth);
    }

    double torsionStress() {
        return torque * perTorque;
    }

    double shearStress() {
        return shear * perShear;
    }
}
