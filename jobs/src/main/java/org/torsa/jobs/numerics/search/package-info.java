/**
 * The search for the cheapest layout that passes, where a layout is one level on each of a few variables. It knows nothing
 * of concrete. A seed fixes the result, wherever the islands run.
 *
 * <pre>{@code
 * Found found = new Search(problem, Effort.ofSection(problem, 4, 24), 1, Workers.HERE).run(List.of());
 * }</pre>
 */
package org.torsa.jobs.numerics.search;
