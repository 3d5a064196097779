/**
 * EN 1992-1-1:2004 with its recommended values: bending, shear and torsion, crack width and detailing.
 *
 * <pre>{@code
 * Model ec2 = new Ec2();
 * Settings national = Settings.DEFAULT.with(ec2.coefficient("alpha_cc"), 0.85);
 * Result result = ec2.prepare(section, national).solve(Load.of(200e6, 40e6, 150e3));
 * double utilization = result.number("utilization").orElseThrow();
 * String brokenRules = result.text("detailing").orElseThrow();
 * }</pre>
 */
package org.torsa.solver.codes.ec2;
