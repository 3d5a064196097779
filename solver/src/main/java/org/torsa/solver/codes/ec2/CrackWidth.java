package org.torsa.solver.codes.ec2;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.torsa.solver.codes.CodeCrackWidth;
import org.torsa.solver.codes.Spacings;
import org.torsa.solver.codes.clauses.Ec2Cracking;
import org.torsa.solver.geometry.Ring;
import org.torsa.solver.geometry.Segment;
import org.torsa.solver.material.Concrete;
import org.torsa.solver.mechanics.Figures;
import org.torsa.solver.mechanics.TransformedSection;
import org.torsa.solver.mechanics.WallNetwork;
import org.torsa.solver.model.Settings;
import org.torsa.solver.model.Trace;
import org.torsa.solver.model.Unit;
import org.torsa.solver.section.Bar;
import org.torsa.solver.section.BarGroup;
import org.torsa.solver.section.Outline;
import org.torsa.solver.section.Section;

/** The width of bending cracks, 7.3.4. */
final class CrackWidth extends CodeCrackWidth {
    private final Section section;
    private final Concrete concrete;
    private final double durationFactor;
    private final double crackingMoment;
    private final double crackingTorque;
    private final double axisDepth;
    private final double stressPerMoment;
    private final double effectiveHeight;
    private final double steelRatio;
    private final boolean barsControlSpacing;
    private final double crackSpacing;

    CrackWidth(Section section, Concrete concrete, WallNetwork tube, Settings settings) {
        super(Ec2.CRACK_WIDTH, section);
        this.section = section;
        this.concrete = concrete;
        Outline outline = section.outline();
        BarGroup bars = section.bottomBars();
        double height = outline.height();
        double modularRatio = section.steel().modulus() / concrete.modulus();
        TransformedSection whole = TransformedSection.uncracked(section, modularRatio);
        TransformedSection cracked = TransformedSection.cracked(section, modularRatio);
        durationFactor = Ec2Cracking.durationFactor(settings.duration());
        crackingMoment = concrete.tensileStrength() * whole.inertia() / (height - whole.axisDepth());
        WallNetwork.Wall wall = tube.mostStressed();
        crackingTorque = Clauses.crackingTorque(wall.equivalentArea(), wall.thickness(), concrete.tensileStrength());
        axisDepth = cracked.axisDepth();
        stressPerMoment = modularRatio * (bars.depth() + sag(section) - axisDepth) / cracked.inertia();
        double face = faceUnderBars(section);
        effectiveHeight = Ec2Cracking.effectiveHeight(face, bars.depth(), axisDepth);
        steelRatio = bars.area() / (outline.area() - outline.areaAbove(face - effectiveHeight));

        double cover = section.barCover();
        barsControlSpacing = Ec2Cracking.barsControlSpacing(Spacings.across(section, bars), cover, bars.diameter());
        crackSpacing = barsControlSpacing
                ? Ec2Cracking.spacing(
                        cover,
                        bars.diameter(),
                        steelRatio,
                        settings.value(Ec2.CRACK_K1),
                        Ec2Cracking.BENDING,
                        settings.value(Ec2.CRACK_K3),
                        settings.value(Ec2.CRACK_K4))
                : Ec2Cracking.spacingWithoutBond(height, axisDepth);
    }

    /** The mean depth of a flat face that the bars follow, which a kerb or a crossfall puts short of the full height. */
    private static double faceUnderBars(Section section) {
        Outline outline = section.outline();
        if (outline.isPlain() || section.bottomBars().isEmpty()) {
            return outline.height();
        }
        Ring shell = Figures.region(outline).shell();
        List<Bar> row = section.bottomBars().outerRow();
        double gap = Double.POSITIVE_INFINITY;
        for (Bar bar : row) {
            Segment face = shell.edgeFrom(bar.x(), bar.depth(), 1);
            if (!face.inside().isFlat()) {
                return outline.height();
            }
            gap = Math.min(gap, face.depthAt(bar.x()) - bar.depth());
        }
        return row.stream().mapToDouble(Bar::depth).average().orElseThrow() + gap;
    }

    /** How far the lowest bar of a curved or sloping row lies below the row's centroid. The crack is widest at that bar. */
    private static double sag(Section section) {
        if (section.outline().isPlain() || section.bottomBars().isEmpty()) {
            return 0;
        }
        DoubleSummaryStatistics depths =
                section.bottomBars().outerRow().stream().mapToDouble(Bar::depth).summaryStatistics();
        return depths.getMax() - depths.getAverage();
    }

    @Override
    protected double crackingMoment(Trace trace) {
        trace.step("Ecm", concrete.modulus(), Unit.MPA, "modulus of concrete", "Table 3.1");
        return trace.step("Mcr", crackingMoment, Unit.KNM, "moment that brings the face to fctm", "7.1(2)");
    }

    @Override
    protected double crackingTorque() {
        return crackingTorque;
    }

    @Override
    protected double barStress(double moment, Trace trace) {
        trace.step("xII", axisDepth, Unit.MM, "neutral axis of the cracked elastic section", "7.3.4(2)");
        return trace.step("σs", moment * stressPerMoment, Unit.MPA, "stress in the bars", "7.3.4(2)");
    }

    @Override
    protected double width(double moment, double barStress, Trace trace) {
        double strain = Ec2Cracking.strainDifference(
                barStress,
                steelRatio,
                concrete.tensileStrength(),
                section.steel().modulus(),
                concrete.modulus(),
                durationFactor);
        trace.step("hc,ef", effectiveHeight, Unit.MM, "height of the effective tension area", "7.3.2(3)");
        trace.step("ρp,eff", steelRatio, Unit.NONE, "steel ratio of that area", "(7.10)");
        trace.step("kt", durationFactor, Unit.NONE, "factor for the duration of load", "7.3.4(2)");
        trace.step("εsm − εcm", strain, Unit.NONE, "mean strain of steel less that of concrete", "(7.9)");
        trace.step("sr,max", crackSpacing, Unit.MM, "greatest crack spacing", barsControlSpacing ? "(7.11)" : "(7.14)");
        return trace.step("wk", crackSpacing * strain, Unit.MM, "crack width", "(7.8)");
    }
}
