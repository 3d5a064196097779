package org.torsa.solver.section;

import static org.torsa.solver.section.InvalidSectionException.plain;

import java.util.ArrayList;
import java.util.List;
import org.torsa.solver.geometry.Clipped;
import org.torsa.solver.geometry.Core;
import org.torsa.solver.geometry.HalfPlane;
import org.torsa.solver.geometry.Region;
import org.torsa.solver.geometry.Ring;
import org.torsa.solver.geometry.Segment;

/**
 * The stirrups of a {@link Core}: a hoop round it, and then either one leg in each inner web, or a hoop round each cell.
 * Those hoops keep parallel to the walls, and so pass behind any haunch.
 */
final class CoreStirrups {
    final boolean atEachFace;
    final List<Hoop> hoops = new ArrayList<>();
    final List<List<Point>> lines = new ArrayList<>();

    private final Core core;
    private final SteelLayout layout;
    private final double radius;

    CoreStirrups(Core core, SteelLayout layout) {
        this.core = core;
        this.layout = layout;
        radius = layout.stirrups.diameter() / 2;
        int webs = core.cells().size() + 1;
        int legs = layout.stirrups.legs();
        atEachFace = webs > 1 && legs == 2 * webs;
        if (webs > 1 && layout.stirrups.isPresent() && legs != webs && !atEachFace) {
            throw new InvalidSectionException("a box with " + webs + " webs takes " + webs + " stirrup legs, or "
                    + 2 * webs + " for a hoop at each face, not " + legs);
        }
        if (core.inset(face -> outerInset(face) + Clearances.ROUNDING).isEmpty()) {
            throw layout.noRoomInsideTheStirrup();
        }
        requireWithinWalls();
        Ring outer = core.inset(face -> outerInset(face) - radius).ring();
        hoops.add(hoop(outer));
        lines.add(Outline.closedLine(outer));
        if (webs == 1) {
            layout.requireRoomForTies(hoops.get(0));
            Region.Span span = across(outer);
            for (List<Point> tie : layout.ties(hoops.get(0), (span.left() + span.right()) / 2)) {
                addLeg(outer, new HalfPlane(1, 0, tie.get(0).x()));
            }
        } else if (atEachFace) {
            addCellHoops();
        } else {
            core.innerWebs().forEach(web -> addLeg(outer, web.left()));
        }
    }

    /** From a face to the inside of the outer hoop. */
    double outerInset(Core.Face face) {
        return face.inside().side().isLevel() ? layout.faceInset() : layout.sideInset();
    }

    /** From a face to the outside of the hoop round a cell. */
    double innerInset(Core.Face face) {
        Covers covers = layout.covers;
        return face.thickness()
                - (face.inside().side().isLevel() ? covers.innerFace() : covers.innerSide())
                - 2 * radius;
    }

    private void addCellHoops() {
        Ring inner = core.inset(face -> innerInset(face) + radius).ring();
        hoops.add(hoop(inner));
        List<Core.InnerWeb> webs = core.innerWebs();
        for (int cell = 0; cell <= webs.size(); cell++) {
            List<HalfPlane> limits = new ArrayList<>();
            if (cell > 0) {
                limits.add(webs.get(cell - 1).left().opposite().inset(toLeg(webs.get(cell - 1))));
            }
            if (cell < webs.size()) {
                limits.add(webs.get(cell).left().inset(toLeg(webs.get(cell))));
            }
            lines.add(Outline.closedLine(Clipped.of(inner, limits).ring()));
        }
    }

    /** From the centre line of an inner web. */
    private double toLeg(Core.InnerWeb web) {
        return web.thickness() / 2 - layout.covers.innerSide() - radius;
    }

    private void addLeg(Ring hoop, HalfPlane along) {
        for (Clipped.Edge edge : Clipped.of(hoop, List.of(along)).edges()) {
            Segment leg = edge.line();
            if (edge.source() != Clipped.OF_THE_RING) {
                lines.add(List.of(new Point(leg.x0(), leg.depth0()), new Point(leg.x1(), leg.depth1())));
            }
        }
    }

    private void requireWithinWalls() {
        for (int i = 0; i < core.faces().size(); i++) {
            Core.Face face = core.faces().get(i);
            double behind = atEachFace
                    ? face.thickness() - innerInset(face)
                    : layout.covers.inner().orElse(0);
            if (!core.cells().isEmpty() && outerInset(face) + behind >= face.thickness()) {
                Segment edge = core.shell().edge(i);
                throw tooThin(
                        outerInset(face) + behind,
                        face.thickness(),
                        "the wall whose face is "
                                + Clearances.place((edge.x0() + edge.x1()) / 2, (edge.depth0() + edge.depth1()) / 2));
            }
        }
        for (int i = 0; i < core.innerWebs().size() && layout.stirrups.isPresent(); i++) {
            double needed =
                    atEachFace ? 2 * layout.covers.innerSide() + 4 * radius : 2 * (layout.covers.toVoid() + radius);
            if (needed >= core.innerWebs().get(i).thickness()) {
                throw tooThin(needed, core.innerWebs().get(i).thickness(), "the web after cell " + (i + 1));
            }
        }
    }

    private static InvalidSectionException tooThin(double needed, double thickness, String wall) {
        return new InvalidSectionException("cover and stirrups take " + plain(needed)
                + " mm, which does not fit in the " + plain(thickness) + " mm of " + wall);
    }

    private static Hoop hoop(Ring line) {
        return new Hoop(across(line).width(), line.top(), line.bottom());
    }

    private static Region.Span across(Ring line) {
        return line.spansAt((line.top() + line.bottom()) / 2).get(0);
    }
}
