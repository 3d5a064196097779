/**
 * A section with spatial cracks as a tube of four walls, after Karpenko, Kolchunov and Travush
 * (doi:10.36622/VSTU.2021.51.3.001). Numbers in square brackets are the paper's equations.
 *
 * <pre>{@code
 * Result result = new Karpenko().prepare(section, Settings.DEFAULT).solve(Load.of(200e6, 40e6, 0));
 * double barStress = result.number("bar_stress").orElseThrow();
 * }</pre>
 *
 * <p>Types other than {@link org.torsa.solver.papers.karpenko.Karpenko} are public for the sake of the other models only.
 */
package org.torsa.solver.papers.karpenko;
