package org.torsa.solver.papers.response;

import org.torsa.solver.mechanics.SaintVenant;

/**
 * The section before it cracks.
 *
 * @param torsion its Saint-Venant field
 * @param bendingStiffness EI
 * @param torsionalStiffness GJ
 */
record Uncracked(SaintVenant torsion, double bendingStiffness, double torsionalStiffness) {
    Uncracked turnedOver() {
        SaintVenant turned = new SaintVenant(
                torsion.constant(),
                torsion.cellFlow(),
                torsion.webStress(),
                torsion.bottomStress(),
                torsion.topStress());
        return new Uncracked(turned, bendingStiffness, torsionalStiffness);
    }
}
