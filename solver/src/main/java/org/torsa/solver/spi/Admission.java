package org.torsa.solver.spi;

import org.jspecify.annotations.Nullable;
import org.torsa.solver.geometry.Region;
import org.torsa.solver.mechanics.Figures;
import org.torsa.solver.mechanics.StandIn;
import org.torsa.solver.section.Outline;
import org.torsa.solver.section.Section;

/**
 * What a model's {@link Coverage} makes of a section.
 *
 * @param section the one to analyse; null if the model does not cover it
 * @param note why it does not, or else what every result must say
 */
record Admission(@Nullable Section section, @Nullable String note) {
    private static final String NOT_PLAIN =
            "it covers only a rectangle, a tee, an I and a box of one cell with upright webs, "
                    + "no haunches and no taper";
    private static final String NO_TENDONS = "it does not cover prestress: the section has tendons";
    private static final String UNSYMMETRIC =
            "the outline is not symmetric: it is taken as held against bending sideways, "
                    + "with the torque about its shear centre";

    /** A product moment below this share of √(Ix·Iy) changes the bending stiffness by under 0.01 %. */
    private static final double NEGLIGIBLE_SKEW = 0.01;

    static Admission of(Section section, Coverage coverage) {
        Outline outline = section.outline();
        if (coverage.whyNoVoid != null && outline.isHollow()) {
            return new Admission(null, coverage.whyNoVoid);
        }
        if (!coverage.takesTendons && !section.tendons().isEmpty()) {
            return new Admission(null, NO_TENDONS);
        }
        if (outline.isPlain()) {
            return new Admission(section, null);
        }
        String skew = isSkew(outline) ? UNSYMMETRIC : null;
        return switch (coverage.outlines) {
            case PLAIN -> new Admission(null, NOT_PLAIN);
            case ANY -> new Admission(section, skew);
            case BY_EQUIVALENT ->
                StandIn.of(section)
                        .map(standIn -> new Admission(standIn.plain(), Cautions.join(standIn.note(), skew)))
                        .orElse(new Admission(null, StandIn.NONE_IS_NEAR));
        };
    }

    private static boolean isSkew(Outline outline) {
        Region.Lateral lateral = Figures.region(outline).lateral();
        double centroid = outline.centroidDepth();
        double scale = Math.sqrt(lateral.secondMoment() * outline.secondMomentAbove(outline.height(), centroid));
        return Math.abs(lateral.productMoment()) > NEGLIGIBLE_SKEW * scale;
    }
}
