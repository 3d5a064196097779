package org.torsa.solver.codes;

import org.jspecify.annotations.Nullable;

/**
 * What a code needs to know, besides the section, of the loads that are held.
 *
 * @param reverse the plane section under a moment of the other sign; null with nothing held, or where only that side's own
 *     plane section, cracks and detailing are wanted
 */
public record Held(double axial, @Nullable Bending reverse) {}
