/**
 * The first crack under bending, torsion and shear, after Dem'yanov and Kolchunov: its load, type, place and angle.
 *
 * <pre>{@code
 * Section section = Section.builder(Outline.rectangle(300, 600), Concrete.ofClass("B30")).build();
 * Result result = new Demyanov().prepare(section, Settings.DEFAULT).solve(Load.of(10e6, 15e6, 40e3));
 * boolean cracked = result.number("utilization").orElseThrow() >= 1;
 * }</pre>
 */
package org.torsa.solver.papers.demyanov;
