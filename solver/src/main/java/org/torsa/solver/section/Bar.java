package org.torsa.solver.section;

/**
 * One longitudinal bar in its place.
 *
 * @param x of its centre, as in {@link Point}
 * @param area which differs from that of its diameter where the bars were given as an area
 */
public record Bar(double x, double depth, double diameter, double area) {}
