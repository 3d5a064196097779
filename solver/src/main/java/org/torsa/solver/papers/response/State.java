package org.torsa.solver.papers.response;

import org.jspecify.annotations.Nullable;

/** What a load does to a section. */
sealed interface State {
    /**
     * The section carries the load.
     *
     * @param stage any but the last
     * @param softening uncracked ÷ secant torsional stiffness; NaN, with a note, where it has no model
     * @param curvature positive when the bottom stretches
     * @param crack the widest crack
     * @param yielded whether any steel that crosses a crack is past yield
     * @param note why there is no softening
     */
    record Standing(
            Stage stage,
            double softening,
            double curvature,
            WidestCrack crack,
            boolean yielded,
            @Nullable String note) implements State {}

    /** The section has failed; the note names any cause but the spatial section's check. */
    record Failed(@Nullable String note) implements State {}

    /** The section has cracked, and whether it still stands cannot be told. */
    record Unknown(String note) implements State {}
}
