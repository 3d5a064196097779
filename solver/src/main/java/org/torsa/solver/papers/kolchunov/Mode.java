package org.torsa.solver.papers.kolchunov;

import java.util.Locale;

/** How a spatial section fails. The names do not depend on which way up the section is, or on the signs of T and V. */
enum Mode {
    /** The compressed zone lies at the face that the moment compresses. */
    BENDING,
    /** It lies at the face that the moment stretches, because the other chord is too weak. */
    REVERSE_BENDING,
    /** It lies at the side where T and V oppose each other. */
    LATERAL_BENDING,
    /** Every bar yields in tension. */
    BARS,
    /** The stirrups yield across the flattest crack allowed. */
    STIRRUPS,
    /** The concrete between the cracks crushes. */
    STRUTS;

    private final String word = name().toLowerCase(Locale.ROOT);

    String word() {
        return word;
    }
}
