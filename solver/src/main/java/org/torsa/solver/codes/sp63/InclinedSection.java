package org.torsa.solver.codes.sp63;

import static org.torsa.solver.codes.sp63.Clauses.within;

/**
 * The inclined section with the least Qb + Qsw, over projections up to 3·h0 (8.1.33).
 *
 * @param projection C, its length along the axis
 * @param concrete Qb
 * @param stirrups Qsw
 */
record InclinedSection(double projection, double concrete, double stirrups) {
    /**
     * Finds it for a constant shear force.
     *
     * @param tension Rbt·b
     * @param stirrups qsw, of all legs
     */
    static InclinedSection of(double tension, double stirrups, double depth, double phiB2, double phiSw) {
        // Stirrups below 0.25·Rbt·b count only if the concrete's share is lowered to match them.
        double concrete = phiB2 * Math.min(tension, 4 * stirrups);
        double balanced = stirrups == 0 ? 1 : Math.sqrt(concrete / (phiSw * stirrups));
        double floorReached = concrete / (0.5 * tension);
        InclinedSection worst = new InclinedSection(0, Double.POSITIVE_INFINITY, 0);
        for (double projection : new double[] {3, within(Math.min(balanced, floorReached), 1, 2), 1}) {
            InclinedSection trial = new InclinedSection(
                    projection * depth,
                    within(concrete / projection, 0.5 * tension, 2.5 * tension) * depth,
                    phiSw * stirrups * Math.min(projection, 2) * depth);
            worst = trial.shear() < worst.shear() ? trial : worst;
        }
        return worst;
    }

    /** Q0. */
    double shear() {
        return concrete + stirrups;
    }
}
