/**
 * The torsional stiffness of a member with bending cracks and its bars cut, as Azizov and Orlova's stepped bar.
 *
 * <pre>{@code
 * Orlova model = new Orlova();
 * Settings cracks = Settings.DEFAULT
 *         .with(model.coefficient("crack_height_mm"), 150)
 *         .with(model.coefficient("crack_spacing_mm"), 500);
 * double ratio = model.prepare(section, cracks).solve(Load.of(0, 1e6, 0)).number("stiffness_ratio").orElseThrow();
 * }</pre>
 */
package org.torsa.solver.papers.orlova;
