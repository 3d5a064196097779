package org.torsa.solver.spi;

import org.jspecify.annotations.Nullable;

/** Joins the cautions of one result, so that one never hides another. */
public final class Cautions {
    private Cautions() {}

    /** Both, or the one that there is. No caution may contain the sign |, by which a reader takes them apart again. */
    public static @Nullable String join(@Nullable String first, @Nullable String second) {
        return first == null ? second : second == null ? first : first + " | " + second;
    }
}
