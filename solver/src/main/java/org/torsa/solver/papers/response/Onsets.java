package org.torsa.solver.papers.response;

/**
 * The multiples of a load at which each kind of crack forms; infinite if it never does. They belong to the ray and not to
 * the size of the load, so a crack that has formed stays. Under an axial force or prestress each is instead the
 * strength ÷ the stress that would open that crack in the uncracked section, which is the same thing without them.
 *
 * @param first any crack
 * @param bending cracks normal to the axis, at the stretched face
 * @param spatial inclined cracks; never before the first
 * @param throughout inclined cracks also where bending has not cracked the webs; never before the spatial ones
 * @param stretchedFace any crack at the stretched face
 * @param bendingShare the moment's share of the principal stress that cracks that face
 */
record Onsets(
        double first, double bending, double spatial, double throughout, double stretchedFace, double bendingShare) {}
