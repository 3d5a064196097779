package org.torsa.solver.papers.response;

import java.util.Locale;

/** The stages of a section's life, in order. */
enum Stage {
    UNCRACKED,
    NORMAL_CRACKS,
    SPATIAL_CRACKS,
    FAILED;

    private final String word = name().toLowerCase(Locale.ROOT);

    String word() {
        return word;
    }
}
