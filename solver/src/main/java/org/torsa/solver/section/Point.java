package org.torsa.solver.section;

/**
 * A place in a section.
 *
 * @param x to the right of the vertical axis: that of the web, or for a polygon the middle of its width
 * @param depth below the top
 */
public record Point(double x, double depth) {}
