package org.torsa.solver.section;

import java.util.List;
import java.util.Optional;
import org.torsa.solver.geometry.Core;
import org.torsa.solver.geometry.HalfPlane.Side;
import org.torsa.solver.geometry.Profile;
import org.torsa.solver.geometry.Region;

/**
 * Finds the rectangle, tee, I or box that stands for another outline. Its web or box has the height and the area of the
 * outline's {@link Core}, and its flanges take the rest of the concrete. Inner webs, their legs and all ducts are left out.
 */
final class PlainEquivalent {
    /** How far the second moment and the core's perimeter may differ from the outline's own. */
    private static final double TOLERANCE = 0.1;

    /** How far the centroid may move, as a share of the height. */
    private static final double CENTROID_TOLERANCE = 0.03;

    /** Overhangs with less than this share of the area are rounding. */
    private static final double NEGLIGIBLE = 1e-6;

    private PlainEquivalent() {}

    private record Flange(double thickness, double width) {}

    static Optional<Section> of(Section section, Covers covers) {
        Outline outline = section.outline();
        try {
            return outline.core()
                    .flatMap(core -> outline(outline, core))
                    .map(plain -> reinforced(plain, section, covers));
        } catch (InvalidSectionException doesNotFit) {
            return Optional.empty();
        }
    }

    private static Optional<Outline> outline(Outline outline, Core core) {
        double height = outline.height();
        double width = core.shell().area() / height;
        Profile filled = new Region(outline.region().shell(), List.of()).profile();
        Profile inCore = new Region(core.shell(), List.of()).profile();
        double beyond = filled.areaAbove(height) - core.shell().area();
        double above = filled.areaAbove(height / 2) - inCore.areaAbove(height / 2);
        boolean hollow = outline.isHollow();
        Flange top =
                flange(above, width, hollow ? core.thickness(Side.TOP) : 0, widest(filled, 0, height / 2), outline);
        Flange bottom = flange(
                beyond - above,
                width,
                hollow ? core.thickness(Side.BOTTOM) : 0,
                widest(filled, height / 2, height),
                outline);
        double wall = hollow ? Math.min(core.thickness(Side.LEFT), core.thickness(Side.RIGHT)) : 0;
        int flanges = (top.thickness > 0 ? 1 : 0) + (bottom.thickness > 0 ? 1 : 0);
        Shape shape = hollow
                ? Shape.BOX
                : List.of(Shape.RECTANGLE, Shape.TEE, Shape.IBEAM).get(flanges);
        Outline plain =
                new Outline(shape, width, height, wall, top.thickness, top.width, bottom.thickness, bottom.width);
        boolean isNear = Math.abs(secondMoment(plain) / secondMoment(outline) - 1) <= (hollow ? 2 : 1) * TOLERANCE
                && secondMoment(plain) <= (1 + TOLERANCE) * secondMoment(outline)
                && Math.abs(plain.centroidDepth() - outline.centroidDepth())
                        <= (hollow ? 2 : 1) * CENTROID_TOLERANCE * height
                && Math.abs(2 * (width + height) / core.shell().perimeter() - 1) <= TOLERANCE;
        return Optional.of(plain).filter(unused -> isNear);
    }

    /** A box's flange has the thickness of its slab, and any other the width of its overhangs. */
    private static Flange flange(double overhangs, double web, double slab, double widest, Outline outline) {
        if (overhangs <= NEGLIGIBLE * outline.area() || (slab == 0 && widest <= web)) {
            return new Flange(slab, web);
        }
        return slab > 0 ? new Flange(slab, web + overhangs / slab) : new Flange(overhangs / (widest - web), widest);
    }

    private static double widest(Profile profile, double from, double to) {
        return profile.slices().stream()
                .filter(slice -> slice.bottom() > from && slice.top() < to)
                .mapToDouble(slice -> Math.max(
                        slice.widthAt(Math.max(from, slice.top())), slice.widthAt(Math.min(to, slice.bottom()))))
                .max()
                .orElseThrow();
    }

    /** Bars that no longer fit, or whose rows would have another centroid, become an area. */
    private static Section reinforced(Outline plain, Section section, Covers covers) {
        Stirrups stirrups = plain.isHollow()
                ? section.stirrups().withLegs(2 * section.hoops().size())
                : section.stirrups();
        Section.Builder builder = Section.builder(plain, section.concrete())
                .steel(section.steel())
                .stirrups(stirrups)
                .cover(covers.face());
        if (!section.bottomBars().isEmpty()) {
            builder.bottomDepth(section.bottomBars().depth());
        }
        if (!section.topBars().isEmpty()) {
            builder.topDepth(section.topBars().depth());
        }
        covers.inner().ifPresent(builder::innerCover);
        section.tendons().forEach(tendon -> builder.tendon(withoutDuctSize(tendon)));
        try {
            return builder.bottomBars(section.bottomBars().asked())
                    .topBars(section.topBars().asked())
                    .sideBars(section.sideBars().asked())
                    .build();
        } catch (InvalidSectionException doesNotFit) {
            return builder.bottomBars(area(section.bottomBars()))
                    .topBars(area(section.topBars()))
                    .sideBars(area(section.sideBars()))
                    .build();
        }
    }

    /** The ducts of all the webs need not fit in the outer two. */
    private static Tendon withoutDuctSize(Tendon tendon) {
        Tendon.Builder builder = Tendon.builder(tendon.area(), tendon.depth(), tendon.stress())
                .yieldStrength(tendon.yieldStrength())
                .tensileStrength(tendon.tensileStrength())
                .modulus(tendon.modulus())
                .slope(tendon.slope())
                .bonded(tendon.isBonded())
                .duct(new Duct(tendon.duct().kind(), 0, 0));
        tendon.length().ifPresent(builder::length);
        return builder.build();
    }

    private static Bars area(BarGroup bars) {
        return bars.isEmpty() ? Bars.NONE : Bars.ofArea(bars.area(), bars.diameter());
    }

    private static double secondMoment(Outline outline) {
        return outline.secondMomentAbove(outline.height(), outline.centroidDepth());
    }
}
