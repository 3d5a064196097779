package org.torsa.solver.geometry;

import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The geometry that an outline has worked out. The outline registers a way to it here, since a public method of its own
 * would put these types into the solver's interface.
 *
 * @param drawn null for a plain outline
 */
public record Figure(
        Profile profile, @Nullable Region drawn, @Nullable Core core) {
    private static volatile @Nullable Function<Object, Figure> reader;

    public static <T> void readFrom(Class<T> outlines, Function<T, Figure> way) {
        reader = outline -> way.apply(outlines.cast(outline));
    }

    public static Figure of(Object outline) {
        return Objects.requireNonNull(reader).apply(outline);
    }
}
