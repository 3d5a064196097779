package org.torsa.jobs.command.explain;

/**
 * One line of an explanation.
 *
 * @param model whose step it is; empty for the case itself
 * @param part the heading that it stands under
 * @param symbol as the source writes it, or the name of a column
 * @param value in its unit; NaN if the line holds a word
 * @param word empty if the line holds a number
 * @param source the clause or equation
 */
record Step(
        String model,
        String part,
        String symbol,
        double value,
        String word,
        String unit,
        String meaning,
        String source) {}
