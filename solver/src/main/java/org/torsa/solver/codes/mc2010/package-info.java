/**
 * fib Model Code 2010: bending, and shear with torsion at its three levels of approximation.
 *
 * <pre>{@code
 * Model modelCode = new Mc2010();
 * Settings refined = Settings.DEFAULT.with(modelCode.coefficient("level"), "iii");
 * Result result = modelCode.prepare(section, refined).solve(Load.of(200e6, 40e6, 150e3));
 * double utilization = result.number("utilization").orElseThrow();
 * }</pre>
 */
package org.torsa.solver.codes.mc2010;
