/**
 * What all models share: the load, the settings, and the result with its declared outputs. Units are N, mm and MPa.
 * Callers may implement {@link org.torsa.solver.model.Trace}; the other interfaces are for Torsa alone to implement.
 *
 * <pre>{@code
 * Model model = Models.named("karpenko");
 * Settings settings = Settings.DEFAULT.withBasis(Basis.NOMINAL).with(model.coefficient("beta_xy"), 1.2);
 * Result result = model.prepare(section, settings).solve(Load.of(200e6, 40e6, 0));
 * double utilization = result.number("utilization").orElseThrow();
 * }</pre>
 */
package org.torsa.solver.model;
