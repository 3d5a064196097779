package org.torsa.solver.designcode;

import java.util.List;
import org.torsa.solver.section.BarGroup;
import org.torsa.solver.section.BarRow;
import org.torsa.solver.section.Outline;
import org.torsa.solver.section.Section;

/** The distances and counts that detailing rules limit. */
public final class Spacings {
    private Spacings() {}

    /** Between stirrup legs across one web. In the web of a box a lone leg counts its distance to the inner face. */
    public static double ofLegs(Section section) {
        Outline outline = section.outline();
        if (!outline.isHollow()) {
            return section.hoop().width() / (section.stirrups().legs() - 1);
        }
        double faceToLeg = (outline.width() - section.hoop().width()) / 2;
        return outline.wall() - section.hoops().size() * faceToLeg;
    }

    /** The widest between neighbouring bars round the outer stirrup. */
    public static double ofBarsRoundHoop(Section section) {
        double across = Math.max(across(section, section.topBars()), across(section, section.bottomBars()));
        return Math.max(across, ofSideBars(section));
    }

    /** Between neighbouring bars down a side face. */
    private static double ofSideBars(Section section) {
        double upper = section.topBars().depth();
        for (BarRow row : section.topBars().rows()) {
            upper = Math.max(upper, row.depth());
        }
        double lower = section.bottomBars().depth();
        for (BarRow row : section.bottomBars().rows()) {
            lower = Math.min(lower, row.depth());
        }
        // The pairs at the outer face come first, and divide that height evenly.
        List<BarRow> pairs = section.sideBars().rows();
        int gaps = 1;
        for (BarRow pair : pairs) {
            gaps += pair.span() == pairs.get(0).span() ? 1 : 0;
        }
        return (lower - upper) / gaps;
    }

    /** Between the bars of a chord's first row; the width of the stirrup if it has fewer than two. */
    public static double across(Section section, BarGroup chord) {
        return barsAtFace(chord) < 2
                ? section.hoop().width()
                : chord.rows().get(0).spacing();
    }

    /** How many corners of the stirrup hold a bar. */
    public static int cornerBars(Section section) {
        return (barsAtFace(section.topBars()) < 2 ? 0 : 2) + (barsAtFace(section.bottomBars()) < 2 ? 0 : 2);
    }

    /** The mean width of the concrete that a sagging moment stretches before it cracks, a top flange left out. */
    public static double meanTensionWidth(Outline outline) {
        double height = outline.height();
        double area = outline.area();
        double from = Math.max(outline.firstMomentAbove(height) / area, outline.topFlange());
        return (area - outline.areaAbove(from)) / (height - from);
    }

    /** How many bars the first row of a chord has. */
    public static int barsAtFace(BarGroup chord) {
        return chord.isEmpty() ? 0 : chord.rows().get(0).count();
    }
}
