package org.torsa.solver.section;

import static org.torsa.solver.section.InvalidSectionException.plain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.torsa.solver.geometry.Region;
import org.torsa.solver.geometry.Ring;

/** Holds bars, wherever they stand, clear of the faces, the voids and one another. */
final class Clearances {
    /** In mm. */
    static final double ROUNDING = 1e-6;

    /** Bars are spaced along an arc, whose chord is a little shorter. */
    private static final double SHARE_OF_THE_GAP = 0.98;

    private Clearances() {}

    /** Bars that were given as an area are never refused. */
    static void require(Region region, double toVoid, BarGroup... groups) {
        List<Bar> bars = new ArrayList<>();
        for (BarGroup group : groups) {
            bars.addAll(group.asked().mustFit() ? group.bars() : List.of());
        }
        bars.sort(Comparator.comparingDouble(Bar::x));
        double reach = 2
                * SteelLayout.gap(bars.stream().mapToDouble(Bar::diameter).max().orElse(0));
        for (int i = 0; i < bars.size(); i++) {
            Bar bar = bars.get(i);
            if (region.shell().clearance(bar.x(), bar.depth()) + ROUNDING < bar.diameter() / 2) {
                throw new InvalidSectionException(name(bar) + " lies outside the concrete");
            }
            for (Ring hole : region.holes()) {
                if (-hole.clearance(bar.x(), bar.depth()) + ROUNDING < bar.diameter() / 2 + toVoid) {
                    throw new InvalidSectionException("the wall is too thin for its steel: " + name(bar)
                            + " comes within " + plain(toVoid) + " mm of a void");
                }
            }
            for (int j = i + 1; j < bars.size() && bars.get(j).x() - bar.x() < reach; j++) {
                requireGap(bar, bars.get(j));
            }
        }
    }

    private static void requireGap(Bar one, Bar other) {
        double across = one.x() - other.x();
        double down = one.depth() - other.depth();
        double gap = SteelLayout.gap(Math.max(one.diameter(), other.diameter()));
        if (Math.sqrt(across * across + down * down) - (one.diameter() + other.diameter()) / 2
                < SHARE_OF_THE_GAP * gap) {
            throw new InvalidSectionException(
                    "the bars do not fit: " + name(one) + " stands within " + plain(gap) + " mm of the next");
        }
    }

    /** Whether a bar of a flange has its cover towards a face, which lies up for −1 and down for 1, and concrete all round. */
    static boolean holdsBar(Region region, double[] centre, double radius, int towardsFace, double cover) {
        return region.clearance(centre[0], centre[1]) + ROUNDING >= radius + Math.min(Covers.LEAST, cover)
                && region.clearance(centre[0], centre[1] + towardsFace * (radius + cover)) >= -ROUNDING;
    }

    static String place(double x, double depth) {
        return plain(Math.abs(Math.rint(x))) + " mm " + (x < 0 ? "left" : "right") + " of the middle and "
                + plain(Math.rint(depth)) + " mm below the top";
    }

    private static String name(Bar bar) {
        return "the bar of " + plain(bar.diameter()) + " mm that is " + place(bar.x(), bar.depth());
    }
}
