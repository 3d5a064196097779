package org.torsa.solver.estimate.elastic;

import java.util.ArrayList;
import java.util.List;
import org.torsa.solver.geometry.Profile;
import org.torsa.solver.mechanics.DuctBands;
import org.torsa.solver.mechanics.Figures;
import org.torsa.solver.mechanics.TransformedSection;
import org.torsa.solver.section.BarRow;
import org.torsa.solver.section.Outline;
import org.torsa.solver.section.Section;
import org.torsa.solver.section.Tendon;

/** The stress of a unit shear force, S/(I·b), over the height of a section. */
final class ShearStresses {
    private static final int STEPS_IN_THE_HEIGHT = 200;

    private final Section section;
    private final Outline outline;
    private final TransformedSection transformed;
    private final double modularRatio;
    private final DuctBands ducts;

    /** In a leaning web the stress runs along the web, and acts on its thickness and not on its level width. */
    private final double lean;

    ShearStresses(Section section, TransformedSection transformed) {
        this.section = section;
        this.transformed = transformed;
        outline = section.outline();
        modularRatio = section.steel().modulus() / section.concrete().modulus();
        ducts = new DuctBands(section);
        double height = outline.height();
        lean = outline.isHollow() && !outline.isPlain()
                ? Math.max(1, Figures.profile(outline).leastWidth(0.25 * height, 0.75 * height) / outline.shearWidth())
                : 1;
    }

    DuctBands ducts() {
        return ducts;
    }

    /** Within a slice of one width it is at the level nearest the neutral axis, or at a duct. A taper is searched. */
    double greatest() {
        double greatest = 0;
        for (Profile.Slice slice : Figures.profile(outline).slices()) {
            int steps = slice.flare() == 0
                    ? 0
                    : (int) Math.ceil(STEPS_IN_THE_HEIGHT * (slice.bottom() - slice.top()) / outline.height());
            for (double depth : levels(slice, steps)) {
                double width = slice.widthAt(depth);
                greatest = Math.max(greatest, withoutDucts(depth, width) * ducts.concentrationAt(depth, width));
            }
        }
        return greatest;
    }

    /** Depths that cut a slice into even steps, with those nearest to the neutral axis and to the ducts. */
    List<Double> levels(Profile.Slice slice, int steps) {
        List<Double> levels = new ArrayList<>(steps + 2);
        for (int step = 0; steps > 0 && step <= steps; step++) {
            levels.add(slice.top() + (slice.bottom() - slice.top()) * step / steps);
        }
        levels.add(Math.max(slice.top(), Math.min(slice.bottom(), transformed.axisDepth())));
        for (double depth : ducts.depths()) {
            levels.add(Math.max(slice.top(), Math.min(slice.bottom(), depth)));
        }
        return levels;
    }

    /** At a depth where the concrete has this width. */
    double withoutDucts(double depth, double width) {
        if (depth <= 0 || depth >= outline.height() * (1 - 1e-9)) {
            return 0;
        }
        double moment = transformed.axisDepth() * outline.areaAbove(depth) - outline.firstMomentAbove(depth);
        List<BarRow> rows = section.barRows();
        for (int i = 0; i < rows.size(); i++) {
            moment += firstMomentAbove(depth, rows.get(i).depth(), rows.get(i).area());
        }
        for (Tendon tendon : section.tendons()) {
            moment += firstMomentAbove(depth, tendon.depth(), TransformedSection.asBars(section, tendon));
        }
        return lean * moment / (width * transformed.inertia());
    }

    /** S steps at steel. At the very level it takes the greater of its two values. */
    private double firstMomentAbove(double level, double depth, double area) {
        double arm = transformed.axisDepth() - depth;
        return depth < level + Math.copySign(1e-9 * outline.height(), arm) ? modularRatio * area * arm : 0;
    }
}
