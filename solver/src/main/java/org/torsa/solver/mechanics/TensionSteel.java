package org.torsa.solver.mechanics;

import org.torsa.solver.section.BarGroup;
import org.torsa.solver.section.Section;
import org.torsa.solver.section.Tendon;

/**
 * The steel at the bottom face that rules for shear count on: the bars there, and the bonded tendons near it.
 *
 * @param depth d, of its centroid
 * @param stiffness its E·A
 */
public record TensionSteel(double area, double depth, double stiffness) {
    public static TensionSteel of(Section section) {
        BarGroup bars = section.bottomBars();
        double area = bars.area();
        double stiffness = section.steel().modulus() * area;
        if (section.tendons().isEmpty()) {
            return new TensionSteel(area, bars.depth(), stiffness);
        }
        double height = section.outline().height();
        double moment = area * bars.depth();
        double deepest = height / 2;
        for (Tendon tendon : section.tendons()) {
            double counted = tendon.isBonded() ? share(section, tendon) * tendon.area() : 0;
            area += counted;
            moment += counted * tendon.depth();
            stiffness += counted * tendon.modulus();
            deepest = Math.max(deepest, Math.min(tendon.depth(), height));
        }
        return new TensionSteel(area, area > 0 ? moment / area : deepest, stiffness);
    }

    /** All of a tendon in the lowest quarter, and none above mid-height, so that d does not step as a tendon rises. */
    public static double share(Section section, Tendon tendon) {
        return Math.max(0, Math.min(1, 4 * tendon.depth() / section.outline().height() - 2));
    }
}
