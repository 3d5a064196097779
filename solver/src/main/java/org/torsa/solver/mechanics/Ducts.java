package org.torsa.solver.mechanics;

import org.torsa.solver.geometry.Profile;
import org.torsa.solver.section.Duct;
import org.torsa.solver.section.Section;
import org.torsa.solver.section.Tendon;

/** What the tendons' ducts leave of the webs. */
public final class Ducts {
    private Ducts() {}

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

    /**
     * The webs' width at the level where the ducts take most. Groups add where their ducts overlap in depth. A duct in a
     * flange or a haunch first uses up the concrete that the webs do not have.
     */
    public static double nominalWidth(Section section, Webs webs, Rule rule) {
        double least = webs.width();
        for (Tendon level : section.tendons()) {
            double across = 0;
            for (Tendon tendon : section.tendons()) {
                across += widthBeside(level, tendon, webs);
            }
            if (across > 0) {
                double taken = 0;
                for (Tendon tendon : section.tendons()) {
                    Duct.Kind kind = tendon.isBonded() ? tendon.duct().kind() : Duct.Kind.UNBONDED;
                    taken += widthBeside(level, tendon, webs)
                            * rule.share(kind, tendon.duct().diameter(), across);
                }
                least = Math.min(least, webs.width() + surplus(section, level) - taken);
            }
        }
        return Math.max(0, least);
    }

    /** Whether any tendon lies in a duct within the concrete. */
    public static boolean arePresent(Section section) {
        return section.tendons().stream().anyMatch(tendon -> diameter(tendon) > 0);
    }

    /** Every web is taken to hold as many ducts as the one that holds most. */
    private static double widthBeside(Tendon level, Tendon tendon, Webs webs) {
        double reach = (diameter(level) + diameter(tendon)) / 2;
        if (diameter(level) == 0 || Math.abs(level.depth() - tendon.depth()) >= reach) {
            return 0;
        }
        double inEach = Math.max(1, Math.ceil((double) tendon.duct().count() / webs.count()));
        return inEach * webs.count() * diameter(tendon);
    }

    private static double diameter(Tendon tendon) {
        return tendon.duct().kind() == Duct.Kind.EXTERNAL ? 0 : tendon.duct().diameter();
    }

    private static double surplus(Section section, Tendon tendon) {
        Profile profile = Figures.profile(section.outline());
        double height = profile.height();
        double radius = diameter(tendon) / 2;
        double atDuct = profile.leastWidth(tendon.depth() - radius, tendon.depth() + radius);
        return Math.max(0, atDuct - profile.leastWidth(0.1 * height, 0.9 * height));
    }
}
