/**
 * One section from no load to failure: each stage takes its twist, curvature and crack width from the model that owns it.
 *
 * <pre>{@code
 * Result result = new Response().prepare(section, Settings.DEFAULT).solve(Load.of(200e6, 40e6, 0));
 * String stage = result.text("stage").orElseThrow();
 * OptionalDouble crackWidth = result.number("crack_width"); // empty once the section has failed
 * }</pre>
 */
package org.torsa.solver.papers.response;
