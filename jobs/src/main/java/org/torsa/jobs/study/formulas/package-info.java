/**
 * Users' formulas as models. A {@link Definition} is what a study writes; {@link Bindings} gives its names their meaning,
 * once; {@link FormulaAnalysis} works it out for a section and a load, and {@link Ray} finds where it fails.
 */
package org.torsa.jobs.study.formulas;
