/**
 * ACI 318-19 in SI units: flexure, shear and torsion of beams, and their detailing. Loads are factored loads.
 *
 * <pre>{@code
 * Model aci = new Aci318();
 * Settings at45 = Settings.DEFAULT.with(aci.coefficient("theta_deg"), 45);
 * Result result = aci.prepare(section, at45).solve(Load.of(200e6, 40e6, 150e3));
 * double utilization = result.number("utilization").orElseThrow();
 * }</pre>
 */
package org.torsa.solver.codes.aci318;
