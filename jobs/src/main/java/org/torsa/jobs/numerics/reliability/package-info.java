/**
 * The reliability of any limit state with independent variables, by FORM and by importance sampling.
 *
 * <pre>{@code
 * LimitState margin = new LimitState(
 *         List.of(Distribution.LOGNORMAL.of(300, 30), Distribution.GUMBEL.of(100, 25)), x -> x[0] - x[1]);
 * double index = Form.designPoints(margin).get(0).index();
 * }</pre>
 */
package org.torsa.jobs.numerics.reliability;
