package org.torsa.solver.codes.sp63;

/**
 * The worst spatial section of a rectangle whose steel in tension lies at one face (8.1.38).
 *
 * @param projection c, its length along the axis
 * @param torque T0 = Tsw + Ts
 */
record SpatialSectionRule(double projection, double torque) {

    /**
     * Finds it for a constant torque.
     *
     * @param face Z1, the length of that face
     * @param other Z2, the other side
     * @param barForce Rs·As1
     * @param stirrupForce qsw1, of one leg
     */
    static SpatialSectionRule of(double face, double other, double barForce, double stirrupForce) {
        // Steel beyond a ratio qsw1·Z1/(Rs·As1) of 0.5 to 1.5 does not count.
        double bars = Math.min(barForce, 2 * stirrupForce * face);
        double stirrups = Math.min(stirrupForce, 1.5 * barForce / face);
        if (bars == 0) {
            return new SpatialSectionRule(0, 0);
        }
        double delta = face / (2 * other + face);
        double longest = Math.min(2 * other + face, face * Math.sqrt(2 / delta));
        double projection = Math.min(Math.sqrt(bars * face / (stirrups * delta)), longest);
        return new SpatialSectionRule(
                projection, 0.9 * other * (stirrups * delta * projection + bars * face / projection));
    }
}
