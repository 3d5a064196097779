package org.torsa.solver.codes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.torsa.solver.geometry.Clipped;
import org.torsa.solver.geometry.Core;
import org.torsa.solver.geometry.HalfPlane;
import org.torsa.solver.geometry.HalfPlane.Side;
import org.torsa.solver.geometry.Ring;
import org.torsa.solver.geometry.Segment;
import org.torsa.solver.section.Bar;
import org.torsa.solver.section.BarGroup;
import org.torsa.solver.section.Section;

/**
 * How the bars stand round the outer stirrup, for the rules on torsion bars.
 *
 * @param corners how many the stirrup has; a round one counts as having four, which any four bars fill
 * @param cornerBars how many of them hold a bar
 * @param spacing the widest between neighbouring bars along the stirrup
 * @param areaInside of the bars that it encloses
 */
public record BarsRoundHoop(int corners, int cornerBars, double spacing, double areaInside) {
    /** In mm: a bar this near a leg touches it. */
    private static final double TOUCHING = 1;

    /** A stirrup that turns by more than 30° has a corner there. */
    private static final double CORNER_COSINE = Math.sqrt(3) / 2 - 1e-9;

    /** With no core there is no closed stirrup, and nothing meets the rules. */
    public static BarsRoundHoop of(Section section, @Nullable Core core) {
        if (section.outline().isPlain()) {
            return new BarsRoundHoop(
                    4,
                    Spacings.cornerBars(section),
                    Spacings.ofBarsRoundHoop(section),
                    Spacings.areaInsideHoop(section));
        }
        return core == null ? new BarsRoundHoop(4, 0, Double.POSITIVE_INFINITY, 0) : ofPlacedBars(section, core);
    }

    private static BarsRoundHoop ofPlacedBars(Section section, Core core) {
        Clipped inside = insideStirrup(section, core, 0);
        List<HalfPlane> legs =
                inside.edges().stream().map(edge -> edge.line().inside()).toList();
        List<Bar> atLegs = new ArrayList<>();
        double area = 0;
        double radius = 0;
        for (BarGroup group : List.of(section.bottomBars(), section.topBars(), section.sideBars())) {
            for (Bar bar : group.bars()) {
                double clearance = legs.stream()
                        .mapToDouble(leg -> leg.clearance(bar.x(), bar.depth()))
                        .min()
                        .orElseThrow();
                area += clearance > 0 ? bar.area() : 0;
                if (clearance > 0 && (clearance < bar.diameter() / 2 + TOUCHING || isAtFace(section, bar))) {
                    atLegs.add(bar);
                    radius = Math.max(radius, bar.diameter() / 2);
                }
            }
        }
        int corners = 0;
        int filled = 0;
        for (int i = 0; i < legs.size(); i++) {
            HalfPlane one = legs.get(i);
            HalfPlane next = legs.get((i + 1) % legs.size());
            if (cosine(one, next) < CORNER_COSINE) {
                corners++;
                filled += atLegs.stream()
                                .anyMatch(bar -> holds(section, one, next, bar) && holds(section, next, one, bar))
                        ? 1
                        : 0;
            }
        }
        Clipped centres = insideStirrup(section, core, radius);
        double spacing = widestGap((centres.isEmpty() ? inside : centres).ring(), atLegs);
        return corners == 0
                ? new BarsRoundHoop(4, Math.min(4, atLegs.size()), spacing, area)
                : new BarsRoundHoop(corners, filled, spacing, area);
    }

    private static double cosine(HalfPlane one, HalfPlane other) {
        return one.normalX() * other.normalX() + one.normalDown() * other.normalDown();
    }

    private static Clipped insideStirrup(Section section, Core core, double further) {
        double steel = section.stirrups().diameter() + further;
        return core.inset(face -> steel + (face.inside().side().isLevel() ? section.faceCover() : section.sideCover()));
    }

    private static boolean isAtFace(Section section, Bar bar) {
        return section.bottomBars().outerRow().contains(bar)
                || section.topBars().outerRow().contains(bar);
    }

    /** Whether one leg of a corner holds a bar. A row that a stated depth sets back still counts as at its own leg. */
    private static boolean holds(Section section, HalfPlane leg, HalfPlane otherLeg, Bar bar) {
        BarGroup chord = leg.side() == Side.TOP ? section.topBars() : section.bottomBars();
        // One bar serves both corners of a small chamfer.
        double slack = cosine(leg, otherLeg) > 0.5 ? bar.diameter() : TOUCHING;
        return leg.clearance(bar.x(), bar.depth()) < bar.diameter() / 2 + slack
                || (leg.side().isLevel()
                        && !otherLeg.side().isLevel()
                        && chord.outerRow().contains(bar));
    }

    /** Measured along a line, so that no gap cuts across a corner or a curve; and never less than the straight distance. */
    private static double widestGap(Ring line, List<Bar> bars) {
        record Placed(Bar bar, double along) {}
        List<Placed> placed = bars.stream()
                .map(bar -> new Placed(bar, distanceAlong(line, bar)))
                .sorted(Comparator.comparingDouble(Placed::along))
                .toList();
        double widest = placed.isEmpty() ? line.perimeter() : 0;
        for (int i = 0; i < placed.size(); i++) {
            Placed from = placed.get(i);
            Placed to = placed.get((i + 1) % placed.size());
            double along = to.along - from.along + (i == placed.size() - 1 ? line.perimeter() : 0);
            double straight = Math.hypot(to.bar.x() - from.bar.x(), to.bar.depth() - from.bar.depth());
            widest = Math.max(widest, Math.max(along, straight));
        }
        return widest;
    }

    /** From the start of a line to its point that is nearest to a bar. */
    private static double distanceAlong(Ring line, Bar bar) {
        double nearest = Double.POSITIVE_INFINITY;
        double along = 0;
        double start = 0;
        for (int i = 0; i < line.size(); i++) {
            Segment edge = line.edge(i);
            double distance = edge.distanceTo(bar.x(), bar.depth());
            if (distance < nearest) {
                nearest = distance;
                double ahead = (bar.x() - edge.x0()) * (edge.x1() - edge.x0())
                        + (bar.depth() - edge.depth0()) * (edge.depth1() - edge.depth0());
                along = start + Math.max(0, Math.min(edge.length(), ahead / edge.length()));
            }
            start += edge.length();
        }
        return along;
    }
}
