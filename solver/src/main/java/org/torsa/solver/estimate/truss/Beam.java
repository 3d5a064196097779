package org.torsa.solver.estimate.truss;

import java.util.ArrayList;
import java.util.List;
import org.torsa.solver.mechanics.BarRun;
import org.torsa.solver.mechanics.SaintVenant;
import org.torsa.solver.mechanics.SectionIntegrator;
import org.torsa.solver.mechanics.TransformedSection;
import org.torsa.solver.section.BarGroup;
import org.torsa.solver.section.BarRow;
import org.torsa.solver.section.Outline;
import org.torsa.solver.section.Section;

/** What depends neither on the load nor on the basis, for a section whose bottom the moment stretches. Immutable. */
final class Beam {
    /** Side bars are merged within this many bands of the height, since a large box has hundreds. */
    private static final int SIDE_BANDS = 21;

    final Section section;
    final double height;
    final TransformedSection uncracked;
    final double torsionConstant;
    /** Nadai's sand heap: the torque per unit of an even shear stress. */
    final double plasticTorsionModulus;
    /** I·bw/S: the shear force per unit of stress at the neutral axis. */
    final double uncrackedShearArea;
    /** The height z over which cracked webs carry shear: 0.9 of the mean effective depth of the two chords. */
    final double leverArm;

    final List<BarRun> bars = new ArrayList<>();
    final SectionIntegrator integrator;

    Beam(Section section) {
        Outline outline = section.outline();
        this.section = section;
        height = outline.height();
        uncracked = TransformedSection.uncracked(
                section, section.steel().modulus() / section.concrete().modulus());
        torsionConstant = SaintVenant.of(outline).constant();
        plasticTorsionModulus = sandHeap(outline);
        double centroid = outline.firstMomentAbove(height) / outline.area();
        double firstMoment = outline.areaAbove(centroid) * centroid - outline.firstMomentAbove(centroid);
        uncrackedShearArea = outline.secondMomentAbove(height, centroid) * outline.shearWidth() / firstMoment;
        leverArm = 0.45
                * (height + section.bottomBars().depth() - section.topBars().depth());

        double[] areas = new double[SIDE_BANDS];
        double[] moments = new double[SIDE_BANDS];
        for (BarRow row : section.sideBars().rows()) {
            int band = Math.min(SIDE_BANDS - 1, (int) (row.depth() / height * SIDE_BANDS));
            areas[band] += row.area();
            moments[band] += row.area() * row.depth();
        }
        for (int band = 0; band < SIDE_BANDS; band++) {
            if (areas[band] > 0) {
                bars.add(BarRun.at(moments[band] / areas[band], areas[band]));
            }
        }
        for (BarGroup chord : List.of(section.bottomBars(), section.topBars())) {
            chord.rows().forEach(row -> bars.add(BarRun.at(row.depth(), row.area())));
        }
        integrator = new SectionIntegrator(outline, bars);
    }

    private static double sandHeap(Outline outline) {
        double width = outline.width();
        double height = outline.height();
        if (outline.isHollow()) {
            double thinnest = Math.min(outline.wall(), Math.min(outline.topFlange(), outline.bottomFlange()));
            return sandHeap(width, height) - sandHeap(width - 2 * thinnest, height - 2 * thinnest);
        }
        return sandHeap(width, height)
                + outstands(outline.topWidth() - width, outline.topFlange())
                + outstands(outline.bottomWidth() - width, outline.bottomFlange());
    }

    private static double sandHeap(double oneSide, double otherSide) {
        double shorter = Math.min(oneSide, otherSide);
        return shorter * shorter * (Math.max(oneSide, otherSide) - shorter / 3) / 2;
    }

    private static double outstands(double length, double thickness) {
        return length * thickness * Math.min(length, thickness) / 2;
    }
}
