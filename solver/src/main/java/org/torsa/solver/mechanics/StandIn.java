package org.torsa.solver.mechanics;

import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.torsa.solver.section.Outline;
import org.torsa.solver.section.Section;

/**
 * A section, and the plain one that stands for it in a model that knows no other.
 *
 * @param plain the given one itself, if that is plain
 */
public record StandIn(Section given, Section plain) {
    /** Why a section has none. */
    public static final String NONE_IS_NEAR =
            "it needs a rectangle, a tee, an I or a box of one cell, and none is near this outline";

    public static Optional<StandIn> of(Section section) {
        return section.plainEquivalent().map(plain -> new StandIn(section, plain));
    }

    /** What every result must say. The sizes stand in brackets, so that the notes of many cases can be counted as one. */
    public @Nullable String note() {
        if (given.outline().isPlain()) {
            return null;
        }
        Outline outline = plain.outline();
        String webs = outline.isHollow() ? String.format(Locale.ROOT, ", webs %.0f mm", outline.wall()) : "";
        return String.format(
                        Locale.ROOT,
                        "taken as a plain %s [%.0f × %.0f mm",
                        outline.shape().name().toLowerCase(Locale.ROOT),
                        outline.width(),
                        outline.height())
                + webs
                + flange("top", outline.topWidth(), outline.topFlange())
                + flange("bottom", outline.bottomWidth(), outline.bottomFlange())
                + (given.outline().edges().size() > 2 ? "], without the inner webs and their stirrups" : "]");
    }

    private static String flange(String face, double width, double thickness) {
        return thickness == 0 ? "" : String.format(Locale.ROOT, ", %s flange %.0f × %.0f mm", face, width, thickness);
    }
}
