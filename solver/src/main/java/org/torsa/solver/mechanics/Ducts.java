package org.torsa.solver.mechanics;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.torsa.solver.geometry.Profile;
import org.torsa.solver.geometry.Region;
import org.torsa.solver.section.Duct;
import org.torsa.solver.section.Section;
import org.torsa.solver.section.Tendon;

/** What the tendons' ducts take from the concrete's width, level by level. Groups add where they overlap in depth. */
public final class Ducts {
    /** Grout in a metal duct carries half of the shear, as in EN 1992-1-1 (6.16). Any other duct is a hole. */
    private static final Rule AS_HOLES = (kind, diameter, across) -> kind == Duct.Kind.GROUTED_METAL ? 0.5 : 1;

    /** Groups at one level may together be wider than the web. */
    private static final double LEAST_SHARE = 0.05;

    /** So that ducts which only touch are not at one level. */
    private static final double INSIDE = 1e-9;

    private final Profile profile;
    private final Rule rule;
    /** The mean width of the webs ÷ the least. They share a shear force by width, so the thinnest speaks for all. */
    private double unevenness = 1;

    private final List<Band> bands = new ArrayList<>(0);

    /** The share of their diameters that ducts take from a web. */
    @FunctionalInterface
    public interface Rule {
        /**
         * For one group.
         *
         * @param kind never external; unbonded for any duct round an unbonded tendon
         * @param across the sum of the diameters at its level, of all groups and in all webs
         */
        double share(Duct.Kind kind, double diameter, double across);
    }

    private record Band(double depth, Duct.Kind kind, double diameter, double count) {
        double widthAt(double level) {
            return Math.abs(level - depth) <= diameter / 2 ? count * diameter : 0;
        }
    }

    /** For a model that follows the stresses. */
    public Ducts(Section section) {
        this(section, AS_HOLES);
    }

    /** By a code's rule. */
    public Ducts(Section section, Rule rule) {
        this.rule = rule;
        profile = Figures.profile(section.outline());
        for (Tendon tendon : section.tendons()) {
            Duct duct = tendon.duct();
            if (duct.diameter() > 0 && duct.kind() != Duct.Kind.EXTERNAL) {
                DoubleSummaryStatistics widths =
                        Figures.region(section.outline()).spansAt(profile.height() / 2).stream()
                                .mapToDouble(Region.Span::width)
                                .summaryStatistics();
                double webs = (double) widths.getCount();
                unevenness = widths.getAverage() / widths.getMin();
                // Every web is taken to hold as many as the one that holds most.
                double count = webs * Math.max(1, Math.ceil(duct.count() / webs));
                Duct.Kind kind = tendon.isBonded() ? duct.kind() : Duct.Kind.UNBONDED;
                bands.add(new Band(tendon.depth(), kind, duct.diameter(), count));
            }
        }
    }

    /** Whether any tendon lies in a duct within the concrete. */
    public boolean arePresent() {
        return !bands.isEmpty();
    }

    /** The top, the middle and the bottom of each group of ducts. */
    public List<Double> depths() {
        if (bands.isEmpty()) {
            return List.of();
        }
        List<Double> depths = new ArrayList<>(3 * bands.size());
        for (Band band : bands) {
            double reach = (1 - INSIDE) * band.diameter / 2;
            depths.addAll(List.of(band.depth - reach, band.depth, band.depth + reach));
        }
        return depths;
    }

    /** What is left of the webs where the ducts take most. In a flange or a haunch they first use up its extra width. */
    public double nominalWidth(Webs webs) {
        double least = webs.width();
        // Webs that lean are thinner than they are wide.
        double toThinnest =
                bands.isEmpty() || webs.count() == 1 ? unevenness : webs.width() / webs.count() / webs.thinnest();
        for (double depth : depths()) {
            double extra = widthAt(depth) - profile.leastWidth(0.1 * profile.height(), 0.9 * profile.height());
            least = Math.min(least, webs.width() + Math.max(0, extra) - toThinnest * lostAt(depth));
        }
        return Math.max(0, least);
    }

    /** The width of the concrete ÷ what the ducts leave of it. */
    public double concentrationAt(double depth) {
        return bands.isEmpty() ? 1 : concentrationAt(depth, widthAt(depth));
    }

    /** The same, for this width at that depth. */
    public double concentrationAt(double depth, double width) {
        double lost = unevenness * lostAt(depth);
        return lost == 0 ? 1 : 1 / Math.max(LEAST_SHARE, 1 - lost / width);
    }

    /** The greatest at any level. */
    public double greatestConcentration() {
        double greatest = 1;
        for (double depth : depths()) {
            greatest = Math.max(greatest, concentrationAt(depth));
        }
        return greatest;
    }

    /** Where the width steps, that of the narrower side. */
    private double widthAt(double depth) {
        double margin = 1e-12 * profile.height();
        return profile.leastWidth(depth - margin, depth + margin);
    }

    private double lostAt(double depth) {
        double across = 0;
        for (int i = 0; i < bands.size(); i++) {
            across += bands.get(i).widthAt(depth);
        }
        double lost = 0;
        for (int i = 0; i < bands.size(); i++) {
            Band band = bands.get(i);
            lost += band.widthAt(depth) * rule.share(band.kind, band.diameter, across);
        }
        return lost;
    }
}
