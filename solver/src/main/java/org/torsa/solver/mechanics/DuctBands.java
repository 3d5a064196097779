package org.torsa.solver.mechanics;

import java.util.ArrayList;
import java.util.List;
import org.torsa.solver.geometry.Profile;
import org.torsa.solver.section.Duct;
import org.torsa.solver.section.Section;
import org.torsa.solver.section.Tendon;

/** The levels at which ducts narrow the concrete, for a model that follows the shear stress over the height. */
public final class DuctBands {
    /** Grout in a metal duct carries half of the shear, as in EN 1992-1-1 (6.16). Any other duct is a hole. */
    private static final double GROUTED_METAL = 0.5;

    /** Groups at one level may together be wider than the web. */
    private static final double LEAST_SHARE = 0.05;

    private static final double EDGE = 1 + 1e-9;

    private final Profile profile;
    private final List<Band> bands = new ArrayList<>(0);

    private record Band(double depth, double radius, double lostWidth) {}

    public DuctBands(Section section) {
        profile = Figures.profile(section.outline());
        for (Tendon tendon : section.tendons()) {
            Duct duct = tendon.duct();
            if (duct.diameter() > 0 && duct.kind() != Duct.Kind.EXTERNAL) {
                int webs = Figures.region(section.outline())
                        .spansAt(profile.height() / 2)
                        .size();
                // Every web is taken to hold as many as the one that holds most.
                double count = webs * Math.max(1, Math.ceil((double) duct.count() / webs));
                double share = tendon.isBonded() && duct.kind() == Duct.Kind.GROUTED_METAL ? GROUTED_METAL : 1;
                bands.add(new Band(tendon.depth(), duct.diameter() / 2, share * count * duct.diameter()));
            }
        }
    }

    /** The top, the middle and the bottom of each group of ducts. */
    public List<Double> depths() {
        if (bands.isEmpty()) {
            return List.of();
        }
        List<Double> depths = new ArrayList<>(3 * bands.size());
        for (Band band : bands) {
            depths.addAll(List.of(band.depth - band.radius, band.depth, band.depth + band.radius));
        }
        return depths;
    }

    /** The width of the concrete ÷ what the ducts leave of it. Where the width steps, that of the narrower side. */
    public double concentrationAt(double depth) {
        double margin = (EDGE - 1) * profile.height();
        return bands.isEmpty() ? 1 : concentrationAt(depth, profile.leastWidth(depth - margin, depth + margin));
    }

    /** The greatest at any level. */
    public double greatestConcentration() {
        double greatest = 1;
        for (double depth : depths()) {
            greatest = Math.max(greatest, concentrationAt(depth));
        }
        return greatest;
    }

    /** The width ÷ what the ducts leave, for this width at that depth. */
    public double concentrationAt(double depth, double width) {
        double lost = 0;
        for (int i = 0; i < bands.size(); i++) {
            Band band = bands.get(i);
            lost += Math.abs(depth - band.depth) <= EDGE * band.radius ? band.lostWidth : 0;
        }
        return lost == 0 ? 1 : 1 / Math.max(LEAST_SHARE, 1 - lost / width);
    }
}
