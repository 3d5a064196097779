package org.torsa.solver.codes.aci318;

import org.torsa.solver.section.Outline;

/**
 * The outline that counts in torsion, with as much of the overhangs as 9.2.4.4 takes in.
 *
 * @param enclosed Acp
 * @param concrete Ag
 * @param perimeter pcp
 */
record GrossSection(double enclosed, double concrete, double perimeter) {

    /** Overhangs that would lower the threshold are left out, by 9.2.4.4(b). */
    static GrossSection of(Outline outline) {
        GrossSection bare = with(outline, 0, 0);
        GrossSection flanged = with(
                outline,
                overhang(outline, outline.topWidth(), outline.topFlange()),
                overhang(outline, outline.bottomWidth(), outline.bottomFlange()));
        return flanged.thresholdTorque(1) < bare.thresholdTorque(1) ? bare : flanged;
    }

    /** Tth (22.7.4.1) at this stress. */
    double thresholdTorque(double stress) {
        return Clauses.torqueAtStress(stress, concrete, perimeter);
    }

    /** Tcr (22.7.5.1) at this stress. */
    double crackingTorque(double stress) {
        return Clauses.torqueAtStress(stress, enclosed, perimeter);
    }

    /** To each side: no more than the beam projects from the flange, nor than four times the flange's thickness. */
    private static double overhang(Outline outline, double flangeWidth, double flange) {
        return Math.min((flangeWidth - outline.width()) / 2, Math.min(outline.height() - flange, 4 * flange));
    }

    private static GrossSection with(Outline outline, double top, double bottom) {
        double enclosed =
                outline.width() * outline.height() + 2 * (top * outline.topFlange() + bottom * outline.bottomFlange());
        double voidHeight = outline.height() - outline.topFlange() - outline.bottomFlange();
        return new GrossSection(
                enclosed,
                enclosed - (outline.width() - outline.shearWidth()) * voidHeight,
                2 * (outline.width() + outline.height()) + 4 * (top + bottom));
    }
}
