/**
 * The uncracked, linear-elastic section: its properties, stresses and stiffness.
 *
 * <pre>{@code
 * Section section = Section.builder(Outline.box(1200, 1500, 200), Concrete.ofClass("C40/50")).build();
 * Result result = new Elastic().prepare(section, Settings.DEFAULT).solve(Load.of(500e6, 200e6, 0));
 * double constant = result.number("torsion_constant").orElseThrow();
 * }</pre>
 */
package org.torsa.solver.estimate.elastic;
