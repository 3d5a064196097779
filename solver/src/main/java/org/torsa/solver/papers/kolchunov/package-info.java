/**
 * The resistance on a spatial section, after Kolchunov, Kozarez and Protchenko, closed by a plastic truss. Numbers in
 * round brackets are the paper's equations.
 *
 * <pre>{@code
 * Result result = new Kolchunov().prepare(section, Settings.DEFAULT).solve(Load.of(200e6, 30e6, 100e3));
 * double utilization = result.number("utilization").orElseThrow();
 * }</pre>
 *
 * <p>Types other than {@link org.torsa.solver.papers.kolchunov.Kolchunov} are public for the sake of the other models only.
 */
package org.torsa.solver.papers.kolchunov;
