package org.torsa.solver.mechanics;

import java.util.ArrayList;
import java.util.List;
import org.torsa.solver.section.BarRow;
import org.torsa.solver.section.Outline;
import org.torsa.solver.section.Section;
import org.torsa.solver.section.Tendon;

/**
 * A linear-elastic section in units of concrete. Each bar or bonded tendon counts as its area times its modular ratio, with no deduction
 * for the concrete that it displaces.
 *
 * @param area of the concrete that works, and the steel
 * @param axisDepth depth of the neutral axis
 * @param inertia second moment about that axis
 */
public record TransformedSection(double area, double axisDepth, double inertia) {

    /** All the concrete works. */
    public static TransformedSection uncracked(Section section, double modularRatio) {
        return uncracked(section, modularRatio, section.tendons());
    }

    /** What the tendons press on as they are stressed. */
    static TransformedSection withoutTendons(Section section, double modularRatio) {
        return uncracked(section, modularRatio, List.of());
    }

    private static TransformedSection uncracked(Section section, double modularRatio, List<Tendon> tendons) {
        Outline outline = section.outline();
        double area = section.barArea();
        double moment = 0;
        for (BarRow row : section.barRows()) {
            moment += row.area() * row.depth();
        }
        for (Tendon tendon : tendons) {
            area += asBars(section, tendon);
            moment += asBars(section, tendon) * tendon.depth();
        }
        double axis = (outline.firstMomentAbove(outline.height()) + modularRatio * moment)
                / (outline.area() + modularRatio * area);
        return about(section, modularRatio, tendons, outline.height(), axis);
    }

    /** Under a sagging moment alone, with no concrete in tension and no prestress. With no steel, all three values are 0. */
    public static TransformedSection cracked(Section section, double modularRatio) {
        List<BarRun> steel = BarRun.of(section.barRows());
        for (Tendon tendon : section.tendons()) {
            steel.add(BarRun.at(tendon.depth(), asBars(section, tendon)));
        }
        double axis = new SectionIntegrator(section.outline(), steel)
                .ultimate(new ConcreteLaw.Linear(1), SteelLaw.linear(modularRatio), 0)
                .axisDepth();
        return about(section, modularRatio, section.tendons(), axis, axis);
    }

    /** The rows of bars, and each tendon as a row that is as stiff. */
    public static List<BarRow> bondedSteel(Section section) {
        if (section.tendons().isEmpty()) {
            return section.barRows();
        }
        List<BarRow> rows = new ArrayList<>(section.barRows());
        for (Tendon tendon : section.tendons()) {
            rows.add(new BarRow(tendon.depth(), 1, 0, asBars(section, tendon), 0));
        }
        return rows;
    }

    /** The area of bars that is as stiff as a tendon; 0 if it is unbonded. */
    public static double asBars(Section section, Tendon tendon) {
        return tendon.isBonded()
                ? tendon.areaAlongAxis() * tendon.modulus() / section.steel().modulus()
                : 0;
    }

    private static TransformedSection about(
            Section section, double modularRatio, List<Tendon> tendons, double concreteDepth, double axis) {
        double steel = section.barArea();
        double inertia = section.outline().secondMomentAbove(concreteDepth, axis);
        for (BarRow row : section.barRows()) {
            inertia += modularRatio * row.area() * (row.depth() - axis) * (row.depth() - axis);
        }
        for (Tendon tendon : tendons) {
            steel += asBars(section, tendon);
            inertia += modularRatio * asBars(section, tendon) * (tendon.depth() - axis) * (tendon.depth() - axis);
        }
        return new TransformedSection(section.outline().areaAbove(concreteDepth) + modularRatio * steel, axis, inertia);
    }
}
