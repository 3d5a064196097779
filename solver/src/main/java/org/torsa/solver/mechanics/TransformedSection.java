package org.torsa.solver.mechanics;

import org.torsa.solver.section.BarRow;
import org.torsa.solver.section.Outline;
import org.torsa.solver.section.Section;

/**
 * A linear-elastic section in units of concrete. Each bar counts as its area times the modular ratio, with no deduction
 * for the concrete that it displaces.
 *
 * @param area of the concrete that works, and the bars
 * @param axisDepth depth of the neutral axis
 * @param inertia second moment about that axis
 */
public record TransformedSection(double area, double axisDepth, double inertia) {

    /** All the concrete works. */
    public static TransformedSection uncracked(Section section, double modularRatio) {
        Outline outline = section.outline();
        double area = outline.area() + modularRatio * section.barArea();
        double axis = (outline.firstMomentAbove(outline.height()) + modularRatio * barMoment(section)) / area;
        return about(section, modularRatio, outline.height(), axis);
    }

    /** Under a sagging moment, with no concrete in tension. With no bars, all three values are 0. */
    public static TransformedSection cracked(Section section, double modularRatio) {
        double axis = SectionIntegrator.of(section)
                .ultimate(new ConcreteLaw.Linear(1), SteelLaw.linear(modularRatio), 0)
                .axisDepth();
        return about(section, modularRatio, axis, axis);
    }

    private static TransformedSection about(Section section, double modularRatio, double concreteDepth, double axis) {
        double inertia = section.outline().secondMomentAbove(concreteDepth, axis);
        for (BarRow row : section.barRows()) {
            inertia += modularRatio * row.area() * (row.depth() - axis) * (row.depth() - axis);
        }
        double area = section.outline().areaAbove(concreteDepth) + modularRatio * section.barArea();
        return new TransformedSection(area, axis, inertia);
    }

    private static double barMoment(Section section) {
        double moment = 0;
        for (BarRow row : section.barRows()) {
            moment += row.area() * row.depth();
        }
        return moment;
    }
}
