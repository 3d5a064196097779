package org.torsa.solver.papers.orlova;

import org.torsa.solver.codes.clauses.Ec2Cracking;
import org.torsa.solver.mechanics.TransformedSection;
import org.torsa.solver.model.Trace;
import org.torsa.solver.model.Unit;
import org.torsa.solver.section.BarRow;
import org.torsa.solver.section.Outline;
import org.torsa.solver.section.Section;

/** The cracks that a sagging moment causes. The papers take the cracks as known, so all of this is Torsa's. */
final class BendingCracks {
    private final Section section;
    private final double height;
    private final double modularRatio;
    private final double crackingMoment;
    private final TransformedSection cracked;
    private final double barArea;
    private final double barDepth;
    private final double barDiameter;
    private final double cover;
    private final double barSpacing;

    BendingCracks(Section section) {
        this.section = section;
        height = section.outline().height();
        modularRatio = section.steel().modulus() / section.concrete().modulus();
        TransformedSection whole = TransformedSection.uncracked(section, modularRatio);
        crackingMoment = section.concrete().tensileStrength() * whole.inertia() / (height - whole.axisDepth());
        cracked = TransformedSection.cracked(section, modularRatio);

        double area = 0;
        double moment = 0;
        double areaPerDiameter = 0;
        double lowest = 0;
        double lowestCover = 0;
        double lowestSpacing = 0;
        for (BarRow row : section.barRows()) {
            // The margin keeps a row at mid-height out whichever way its depth was rounded.
            if (row.depth() > Math.max(cracked.axisDepth(), height / 2 * (1 + 1e-9))) {
                area += row.area();
                moment += row.area() * row.depth();
                areaPerDiameter += row.area() / row.diameter();
                if (row.depth() > lowest) {
                    lowest = row.depth();
                    lowestCover = height - lowest - row.diameter() / 2;
                    lowestSpacing = row.spacing();
                }
            }
        }
        barArea = area;
        barDepth = area > 0 ? moment / area : height;
        // Σd²/Σd, EN 1992-1-1 (7.12).
        barDiameter = area > 0 ? area / areaPerDiameter : 0;
        cover = Math.max(0, lowestCover);
        barSpacing = lowestSpacing;
    }

    boolean hasTensionBars() {
        return barArea > 0;
    }

    double crackingMoment() {
        return crackingMoment;
    }

    /** The tip lies where the cracked section's stress, carried on below its axis, reaches the tensile strength. */
    double crackHeight(double moment, Trace trace) {
        double axis = trace.step("x_na", cracked.axisDepth(), Unit.MM, "neutral axis of the cracked section", "Torsa");
        double inertia = trace.step("I_II", cracked.inertia(), Unit.MM4, "its second moment", "Torsa");
        double tip = height - axis - section.concrete().tensileStrength() * inertia / moment;
        return trace.step("hcrc", Math.max(0, tip), Unit.MM, "crack height, h − x_na − fct·I_II/M", "Torsa");
    }

    double barStress(double moment) {
        return modularRatio * moment * (barDepth - cracked.axisDepth()) / cracked.inertia();
    }

    /** sr,max of a section with tension bars. */
    double greatestSpacing(Trace trace) {
        if (!Ec2Cracking.barsControlSpacing(barSpacing, cover, barDiameter)) {
            double spacing = Ec2Cracking.spacingWithoutBond(height, cracked.axisDepth());
            return trace.step("sr,max", spacing, Unit.MM, "greatest spacing, bars far apart", "EN 1992-1-1 (7.14)");
        }
        Outline outline = section.outline();
        double zone = Ec2Cracking.effectiveHeight(height, barDepth, cracked.axisDepth());
        trace.step("hc,ef", zone, Unit.MM, "height of the concrete around the tension bars", "EN 1992-1-1, 7.3.2");
        double ratio = barArea / (outline.area() - outline.areaAbove(height - zone));
        trace.step("ρ", ratio, Unit.NONE, "tension bars ÷ that concrete", "EN 1992-1-1 (7.10)");
        double spacing = Ec2Cracking.spacing(cover, barDiameter, ratio, Ec2Cracking.BENDING);
        return trace.step("sr,max", spacing, Unit.MM, "greatest crack spacing", "EN 1992-1-1 (7.11)");
    }
}
