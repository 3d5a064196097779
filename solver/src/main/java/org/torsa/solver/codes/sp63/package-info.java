/**
 * SP 63.13330 for heavy concrete: bending, shear, torsion of rectangles on spatial sections, crack width and detailing.
 *
 * <pre>{@code
 * Section section = Section.builder(Outline.rectangle(300, 600), Concrete.ofClass("B30"))
 *         .bottomBars(Bars.ofCount(4, 25))
 *         .topBars(Bars.ofCount(2, 16))
 *         .stirrups(Stirrups.ofDiameter(10, 100))
 *         .build();
 * Result result = new Sp63().prepare(section, Settings.DEFAULT).solve(Load.of(200e6, 30e6, 100e3));
 * }</pre>
 */
package org.torsa.solver.codes.sp63;
