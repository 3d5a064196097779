/**
 * The best estimate: a softened space truss joined to a plane section, under bending, torsion and shear.
 *
 * <pre>{@code
 * Section beam = Section.builder(Outline.rectangle(300, 500), Concrete.ofMeanStrength(38))
 *         .bottomBars(Bars.ofCount(4, 20))
 *         .topBars(Bars.ofCount(2, 12))
 *         .stirrups(Stirrups.ofDiameter(10, 100))
 *         .build();
 * Settings nominal = Settings.DEFAULT.withBasis(Basis.NOMINAL);
 * Load load = Load.of(120e6, 30e6, 80e3);
 * double utilization = new Truss().prepare(beam, nominal).solve(load).number("utilization").orElseThrow();
 * Curve toFailure = new Truss().curve(beam, nominal, load);
 * }</pre>
 *
 * <p>{@code CrackedSection} balances the forces of the plane section against the thrust of four {@code Wall}s,
 * which form a {@code FlowZone}. {@code Failure} finds where that ends along a {@code Ray}, and {@code LoadPath} gives the
 * deformations on the way. Every search is for the root of one rising function of one variable.
 */
package org.torsa.solver.estimate.truss;
