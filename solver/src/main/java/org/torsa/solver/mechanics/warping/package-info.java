/**
 * Saint-Venant torsion of any polygon with holes, by finite elements that bound J from both sides.
 *
 * <pre>{@code
 * Warping ell = Warping.of(Polygons.ofWkt("POLYGON ((0 0, 300 0, 300 550, 900 550, 900 700, 0 700))"));
 * double twist = torque / (shearModulus * ell.constant());
 * double stress = torque * ell.greatestFaceStress();
 * }</pre>
 */
package org.torsa.solver.mechanics.warping;
