package org.torsa.solver.section;

import static org.torsa.solver.section.InvalidSectionException.plain;

import java.util.ArrayList;
import java.util.List;

/** Places hoops and bars in an outline, and refuses what cannot be built. */
final class BarLayout {
    /** EN 1992-1-1, 8.2(2), for 20 mm aggregate: the clear gap is at least this, and at least one diameter. */
    private static final double LEAST_CLEAR_GAP = 25;

    /** The least concrete between steel and the void of a box: the absolute minimum of EN 1992-1-1, 4.4.1.2. */
    private static final double LEAST_INNER_COVER = 10;

    /** Keeps a layout that fits exactly from being refused by rounding. */
    private static final double ROUNDING = 1e-9;

    private final Outline outline;
    private final Stirrups stirrups;
    private final double sideCover;
    private final double faceCover;
    private final boolean hoopAtEachFace;

    BarLayout(Outline outline, Stirrups stirrups, double sideCover, double faceCover) {
        this.outline = outline;
        this.stirrups = stirrups;
        this.sideCover = sideCover;
        this.faceCover = faceCover;
        this.hoopAtEachFace = outline.isHollow() && stirrups.legs() == 4;
        if (2 * sideInset() >= outline.width() || 2 * faceInset() >= outline.height()) {
            throw new InvalidSectionException(
                    "a cover of " + plain(Math.max(sideCover, faceCover)) + " mm leaves no room inside the stirrup");
        }
        if (outline.isHollow()) {
            requireHoopsWithinWalls();
        } else if ((stirrups.legs() - 2) * (stirrups.diameter() + LEAST_CLEAR_GAP) > widthInsideHoop()) {
            throw new InvalidSectionException(
                    stirrups.legs() + " stirrup legs do not fit in a width of " + plain(outline.width()) + " mm");
        }
    }

    /** The outer hoop, then the inner one of a box with four legs. */
    List<Hoop> hoops() {
        double side = sideCover + stirrups.diameter() / 2;
        double face = faceCover + stirrups.diameter() / 2;
        Hoop outer = new Hoop(outline.width() - 2 * side, face, outline.height() - face);
        if (!hoopAtEachFace) {
            return List.of(outer);
        }
        return List.of(
                outer,
                new Hoop(
                        outline.width() - 2 * (outline.wall() - side),
                        outline.topFlange() - face,
                        outline.height() - outline.bottomFlange() + face));
    }

    BarGroup top(Bars bars) {
        return chord(bars, "top", outline.topFlange(), outline.topWidth());
    }

    BarGroup bottom(Bars bars) {
        return chord(bars, "bottom", outline.bottomFlange(), outline.bottomWidth())
                .turnedOver(outline.height());
    }

    /** Side bars stand evenly between the chords, which must leave each other room. */
    BarGroup sides(Bars bars, BarGroup top, BarGroup bottom) {
        List<BarRow> rows = new ArrayList<>();
        if (!bars.isEmpty()) {
            double upper = top.rows().stream().mapToDouble(BarRow::depth).max().orElse(top.depth());
            double lower =
                    bottom.rows().stream().mapToDouble(BarRow::depth).min().orElse(bottom.depth());
            int count = bars.countPerFace(2);
            int inner = hoopAtEachFace ? count / 2 : 0;
            double diameter = bars.diameter();
            if (bars.mustFit()) {
                requireSideBarsAcross(diameter, inner > 0);
                double neighbour = Math.max(diameter, Math.max(top.diameter(), bottom.diameter()));
                if ((lower - upper) / (count - inner + 1) + ROUNDING < (diameter + neighbour) / 2 + gap(neighbour)) {
                    throw new InvalidSectionException(count + " side bars of " + plain(diameter)
                            + " mm do not fit between the top and bottom bars");
                }
            }
            double outerSpan = Math.max(0, widthInsideHoop() - diameter);
            double innerSpan = outline.width() - 2 * (outline.wall() - sideInset()) + diameter;
            addPairs(rows, bars, count - inner, upper, lower, outerSpan);
            addPairs(rows, bars, inner, upper, lower, Math.min(outerSpan, innerSpan));
        }
        return new BarGroup(rows, outline.height() / 2);
    }

    void requireChordsApart(BarGroup top, BarGroup bottom) {
        double topEdge = faceInset();
        for (BarRow row : top.rows()) {
            topEdge = Math.max(topEdge, row.depth() + row.diameter() / 2);
        }
        double bottomEdge = outline.height() - faceInset();
        for (BarRow row : bottom.rows()) {
            bottomEdge = Math.min(bottomEdge, row.depth() - row.diameter() / 2);
        }
        boolean needsGap = !top.isEmpty() && !bottom.isEmpty();
        if (bottomEdge - topEdge + ROUNDING < (needsGap ? gap(Math.max(top.diameter(), bottom.diameter())) : 0)) {
            throw new InvalidSectionException(
                    "the rows of top and bottom bars do not fit in a height of " + plain(outline.height()) + " mm");
        }
    }

    /** Lays out one chord with its face at depth 0. */
    private BarGroup chord(Bars bars, String face, double flange, double faceWidth) {
        List<BarRow> rows = new ArrayList<>(2);
        if (bars.isEmpty()) {
            return new BarGroup(rows, faceInset());
        }
        double diameter = bars.diameter();
        int count = bars.countPerFace(1);
        int inner = hoopAtEachFace ? Math.min(count / 2, Math.max(0, count - 2)) : 0;
        double pitch = diameter + gap(diameter);
        double flangeWidth = faceWidth - 2 * sideInset();
        double first = faceInset() + diameter / 2;
        if (!bars.mustFit()) {
            // An area is never refused, so its row stays on its own side of even the shallowest section.
            first = Math.min(first, (faceInset() + outline.height() / 2) / 2);
        }

        double last = first - pitch;
        for (int left = count - inner; left > 0; ) {
            last += pitch;
            boolean inFlange = last + diameter / 2 + LEAST_INNER_COVER <= flange + ROUNDING;
            if (bars.mustFit() && outline.isHollow() && !inFlange) {
                throw chordDoesNotFit(count, diameter, face, "a flange " + plain(flange) + " mm thick");
            }
            if (last > outline.height()) {
                throw chordDoesNotFit(count, diameter, face, "a height of " + plain(outline.height()) + " mm");
            }
            left -= addRow(rows, bars, left, last, inFlange ? flangeWidth : widthInsideHoop(), face);
        }
        double level = flange - first;
        for (int left = inner; left > 0; level -= pitch) {
            if (bars.mustFit() && level + ROUNDING < last + pitch) {
                throw chordDoesNotFit(count, diameter, face, "both faces of a flange " + plain(flange) + " mm thick");
            }
            left -= addRow(rows, bars, left, Math.max(first, level), flangeWidth, face);
        }
        return new BarGroup(rows, first);
    }

    /** Bars stay inside the stirrup if one row holds them there, and otherwise spread over the available width. */
    private int addRow(List<BarRow> rows, Bars bars, int wanted, double depth, double availableWidth, String face) {
        int inHoop = capacity(widthInsideHoop(), bars.diameter());
        double width = wanted <= inHoop ? widthInsideHoop() : availableWidth;
        boolean cornersTakeBars = inHoop >= 2 || !bars.mustFit();
        BarRow row = width > widthInsideHoop() && cornersTakeBars && wanted > 1
                ? fromCorners(bars, wanted, depth, width)
                : evenRow(bars, wanted, depth, width);
        // Rows of one bar each would leave the corners of the stirrup bare.
        if (row.count() < Math.min(wanted, 2)) {
            throw chordDoesNotFit(wanted, bars.diameter(), face, "the " + plain(width) + " mm inside the stirrup");
        }
        rows.add(row);
        return row.count();
    }

    private static BarRow evenRow(Bars bars, int wanted, double depth, double width) {
        double diameter = bars.diameter();
        int count = bars.mustFit() ? Math.min(wanted, capacity(width, diameter)) : wanted;
        double span = count > 1 ? Math.max(0, width - diameter) : 0;
        return new BarRow(depth, count, diameter, count * bars.areaOfOne(1), span);
    }

    /** A bar in each corner of the stirrup, and the rest between and beyond them, as evenly as they can stand. */
    private BarRow fromCorners(Bars bars, int wanted, double depth, double width) {
        double diameter = bars.diameter();
        double innerSpan = Math.max(0, widthInsideHoop() - diameter);
        double overhang = (width - widthInsideHoop()) / 2;
        int mostInside = bars.mustFit() ? capacity(widthInsideHoop(), diameter) : wanted;
        int roomBeyond = bars.mustFit() ? (int) (overhang / (diameter + gap(diameter)) + ROUNDING) : wanted;
        int mostBeyond = Math.min(roomBeyond, (wanted - 2) / 2);
        int count = Math.min(wanted, mostInside + 2 * mostBeyond);

        // One of the two whole numbers round an overhang's even share gives the closest spacing.
        // A bare overhang counts as half a space.
        int beyond = (int) (overhang * (count - 1) / (innerSpan + 2 * overhang));
        if (Math.max(beyond, 0.5) * innerSpan < overhang * (count - 2 * beyond - 3)) {
            beyond++;
        }
        beyond = Math.min(mostBeyond, Math.max(beyond, (count - mostInside + 1) / 2));
        double span = beyond > 0 ? innerSpan + 2 * overhang : innerSpan;
        return new BarRow(depth, count, diameter, count * bars.areaOfOne(1), span, count - 2 * beyond, innerSpan);
    }

    private static void addPairs(List<BarRow> rows, Bars bars, int pairs, double upper, double lower, double span) {
        for (int i = 1; i <= pairs; i++) {
            double depth = upper + (lower - upper) * i / (pairs + 1);
            rows.add(new BarRow(depth, 2, bars.diameter(), 2 * bars.areaOfOne(2), span));
        }
    }

    private void requireSideBarsAcross(double diameter, boolean atBothFaces) {
        double oneBar = sideInset() + diameter;
        double room = outline.isHollow() ? outline.wall() : outline.width();
        double needed;
        if (atBothFaces || !outline.isHollow()) {
            needed = 2 * oneBar + gap(diameter);
        } else {
            needed = oneBar + (hoopAtEachFace ? sideInset() : LEAST_INNER_COVER);
        }
        if (needed > room + ROUNDING) {
            throw new InvalidSectionException("side bars of " + plain(diameter) + " mm need a web " + plain(needed)
                    + " mm thick, not " + plain(room) + " mm");
        }
    }

    private void requireHoopsWithinWalls() {
        if (stirrups.legs() != 2 && stirrups.legs() != 4) {
            throw new InvalidSectionException(
                    "a box takes 2 stirrup legs, or 4 for a hoop at each face, not " + stirrups.legs());
        }
        int hoops = hoopAtEachFace ? 2 : 1;
        double thinnestFlange = Math.min(outline.topFlange(), outline.bottomFlange());
        if (hoops * sideInset() >= outline.wall() || hoops * faceInset() >= thinnestFlange) {
            throw new InvalidSectionException("cover and stirrups take "
                    + plain(hoops * Math.max(sideInset(), faceInset())) + " mm, which does not fit in a wall of "
                    + plain(Math.min(outline.wall(), thinnestFlange)) + " mm");
        }
    }

    private static InvalidSectionException chordDoesNotFit(int count, double diameter, String face, String where) {
        return new InvalidSectionException(
                count + " " + face + " bars of " + plain(diameter) + " mm do not fit in " + where);
    }

    private static int capacity(double width, double diameter) {
        return (int) ((width + gap(diameter)) / (diameter + gap(diameter)) + ROUNDING);
    }

    private static double gap(double diameter) {
        return Math.max(diameter, LEAST_CLEAR_GAP);
    }

    private double widthInsideHoop() {
        return outline.width() - 2 * sideInset();
    }

    private double sideInset() {
        return sideCover + stirrups.diameter();
    }

    private double faceInset() {
        return faceCover + stirrups.diameter();
    }
}
