/**
 * The language of users' formulas: arithmetic on named numbers, and nothing else. It knows nothing of concrete.
 *
 * <pre>{@code
 * List<String> names = List.of("b", "h");
 * Expression modulus = Formula.parse("b * h^2 / 6", Origin.of("an example")).bind(name -> names.indexOf(name.text()));
 * double value = modulus.value(new double[] {300, 600});
 * }</pre>
 */
package org.torsa.jobs.formula;
