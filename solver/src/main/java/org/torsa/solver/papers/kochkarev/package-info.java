/**
 * What the bars do at a bending crack, after Azizov, Kochkarev and Jurkowska: their share of the shear force, their dowel
 * forces under torque, and the torsional stiffness that they restore.
 *
 * <pre>{@code
 * Section section = Section.builder(Outline.rectangle(300, 500), Concrete.ofClass("C30/37"))
 *         .bottomBars(Bars.ofCount(3, 20))
 *         .build();
 * Result result = new Kochkarev().prepare(section, Settings.DEFAULT).solve(Load.of(100e6, 10e6, 0));
 * double ratio = result.number("stiffness_ratio").orElseThrow();
 * }</pre>
 */
package org.torsa.solver.papers.kochkarev;
