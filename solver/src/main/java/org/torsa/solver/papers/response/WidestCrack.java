package org.torsa.solver.papers.response;

import org.jspecify.annotations.Nullable;

/**
 * The widest crack of a section.
 *
 * @param width its characteristic width
 * @param place where it is; none before cracking
 * @param caution why a crack may be wider still
 */
record WidestCrack(
        double width, @Nullable String place, @Nullable String caution) {
    static final WidestCrack NONE = new WidestCrack(0, null, null);

    /** The wider of this crack and another. */
    WidestCrack or(double otherWidth, String otherPlace) {
        return otherWidth > width ? new WidestCrack(otherWidth, otherPlace, caution) : this;
    }
}
