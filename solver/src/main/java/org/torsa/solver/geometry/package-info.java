/**
 * Plane figures that know nothing of concrete. A point is an offset x, positive to the right, and a depth below the top.
 *
 * <pre>{@code
 * Region region = Polygons.ofWkt("POLYGON ((0 0, 300 0, 300 600, 0 600))");
 * double secondMoment = region.profile().secondMomentAbove(600, 300);
 * }</pre>
 */
package org.torsa.solver.geometry;
