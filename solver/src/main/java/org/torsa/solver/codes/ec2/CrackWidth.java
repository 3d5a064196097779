package org.torsa.solver.codes.ec2;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.torsa.solver.codes.CodeCrackWidth;
import org.torsa.solver.codes.MinimumSteel;
import org.torsa.solver.codes.Spacings;
import org.torsa.solver.codes.clauses.Ec2Cracking;
import org.torsa.solver.geometry.Ring;
import org.torsa.solver.geometry.Segment;
import org.torsa.solver.material.Concrete;
import org.torsa.solver.mechanics.ElasticSection;
import org.torsa.solver.mechanics.Figures;
import org.torsa.solver.mechanics.TensionSteel;
import org.torsa.solver.mechanics.TransformedSection;
import org.torsa.solver.mechanics.WallNetwork;
import org.torsa.solver.model.Settings;
import org.torsa.solver.model.Trace;
import org.torsa.solver.model.Unit;
import org.torsa.solver.section.Bar;
import org.torsa.solver.section.BarGroup;
import org.torsa.solver.section.Outline;
import org.torsa.solver.section.Section;
import org.torsa.solver.section.Tendon;

/** The width of cracks normal to the axis, 7.3.4. */
final class CrackWidth extends CodeCrackWidth {
    private static final Width STEEL_YIELDS = Width.none("no crack width: the load yields the bars or a tendon");

    private final Section section;
    private final double axial;
    private final Concrete concrete;
    private final Settings settings;
    private final ElasticSection elastic;
    private final double crackingMoment;
    private final double crackingTorque;
    private final double face;

    /** Where the steel's stress is taken: at the lowest bars, or with none at the face itself. */
    private final double stressDepth;

    private final boolean hasBondedSteel;
    private final boolean barsControlSpacing;

    /** With nothing held the neutral axis does not move, and the stresses follow the moment; otherwise null. */
    private final @Nullable Bent bent;

    private record Bent(double stressPerMoment, Pattern pattern) {}

    /** What follows from the depth of the cracks. */
    private record Pattern(double axisDepth, double effectiveHeight, double steelRatio, double spacing) {}

    CrackWidth(Section section, double axial, Concrete concrete, WallNetwork tube, Settings settings) {
        super(Ec2.CRACK_WIDTH, section);
        this.section = section;
        this.axial = axial;
        this.concrete = concrete;
        this.settings = settings;
        Outline outline = section.outline();
        BarGroup bars = section.bottomBars();
        double fctm = concrete.tensileStrength();
        elastic = new ElasticSection(section, concrete.modulus());
        TransformedSection whole = elastic.whole();
        ElasticSection.Plane unbent = elastic.uncracked(axial, 0);
        crackingMoment =
                (fctm - unbent.at(outline.height())) * whole.inertia() / (outline.height() - whole.axisDepth());
        WallNetwork.Wall wall = tube.mostStressed();
        double shearStrength = fctm * Math.sqrt(Math.max(0, 1 - unbent.at(whole.axisDepth()) / fctm));
        crackingTorque = Clauses.crackingTorque(wall.equivalentArea(), wall.thickness(), shearStrength);

        hasBondedSteel = TensionSteel.of(section).area() != 0;
        face = faceUnderBars(section);
        stressDepth = bars.isEmpty() ? face : bars.depth() + sag(section);
        barsControlSpacing = !bars.isEmpty()
                && Ec2Cracking.barsControlSpacing(Spacings.across(section, bars), section.barCover(), bars.diameter());
        if (axial == 0 && section.tendons().isEmpty()) {
            double modularRatio = section.steel().modulus() / concrete.modulus();
            TransformedSection cracked = TransformedSection.cracked(section, modularRatio);
            bent = new Bent(
                    modularRatio * (stressDepth - cracked.axisDepth()) / cracked.inertia(),
                    pattern(cracked.axisDepth(), 0));
        } else {
            bent = null;
        }
    }

    /** {@code evenness} is the lesser strain of the two faces ÷ the greater where both stretch, and otherwise 0. */
    private Pattern pattern(double axisDepth, double evenness) {
        Outline outline = section.outline();
        BarGroup bars = section.bottomBars();
        double steelDepth = MinimumSteel.depth(section);
        // The axis may lie above the section, so that the limit of a beam passes into that of a tie.
        double effectiveHeight = Ec2Cracking.effectiveHeight(face, steelDepth, axisDepth);
        double area = bars.area();
        for (Tendon tendon : section.tendons()) {
            if (tendon.isBonded() && tendon.depth() >= (bars.isEmpty() ? face / 2 : face - effectiveHeight)) {
                area += squaredBondRatio(tendon) * tendon.area();
            }
        }
        double steelRatio = area / (outline.area() - outline.areaAbove(face - effectiveHeight));
        double spacing = barsControlSpacing
                ? Ec2Cracking.spacing(
                        section.barCover(),
                        bars.diameter(),
                        steelRatio,
                        settings.value(Ec2.CRACK_K1),
                        Ec2Cracking.BENDING * (1 + evenness),
                        settings.value(Ec2.CRACK_K3),
                        settings.value(Ec2.CRACK_K4))
                : Ec2Cracking.spacingWithoutBond(outline.height(), Math.max(0, axisDepth));
        return new Pattern(axisDepth, effectiveHeight, steelRatio, spacing);
    }

    /** ξ1² (7.5). */
    private double squaredBondRatio(Tendon tendon) {
        double ratio = settings.given(Ec2.TENDON_BOND)
                .orElse(Clauses.bondRatio(tendon.duct().diameter() > 0, concrete.strength()));
        double bundle = Ec2Cracking.bundleDiameter(tendon);
        return section.bottomBars().isEmpty()
                ? ratio
                : Math.min(1, ratio * section.bottomBars().diameter() / bundle);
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
    protected Width cracked(double moment, Trace trace) {
        if (!hasBondedSteel) {
            return NO_BARS;
        }
        Pattern pattern;
        double stress;
        if (bent != null) {
            pattern = bent.pattern;
            stress = moment * bent.stressPerMoment;
        } else {
            ElasticSection.Plane plane = elastic.cracked(axial, moment);
            double bottom = plane.at(face);
            boolean isTie = plane.top() > 0;
            double evenness = isTie ? Math.min(plane.top(), bottom) / Math.max(plane.top(), bottom) : 0;
            pattern = pattern(isTie && plane.gradient() <= 0 ? Double.NEGATIVE_INFINITY : plane.axisDepth(), evenness);
            stress = plane.at(stressDepth) * section.steel().modulus() / concrete.modulus();
            if (yields(plane)) {
                return STEEL_YIELDS;
            }
            if (!(bottom > 0)) {
                return new Width(0, null);
            }
        }
        if (Double.isFinite(pattern.axisDepth)) {
            trace.step("xII", pattern.axisDepth, Unit.MM, "neutral axis of the cracked elastic section", "7.3.4(2)");
        }
        boolean hasBars = !section.bottomBars().isEmpty();
        trace.step(
                "σs", stress, Unit.MPA, hasBars ? "stress in the bars" : "Es times the strain at the face", "7.3.4(2)");
        return bent != null && stress > section.steel().barYield()
                ? BARS_YIELD
                : new Width(width(pattern, stress, trace), null);
    }

    private boolean yields(ElasticSection.Plane plane) {
        double limit = section.steel().barYield()
                * concrete.modulus()
                / section.steel().modulus();
        return (!section.bottomBars().isEmpty() && plane.at(stressDepth) > limit)
                || section.tendons().stream()
                        .anyMatch(tendon -> elastic.stressIn(tendon, plane) > tendon.yieldStrength());
    }

    private double width(Pattern pattern, double stress, Trace trace) {
        double durationFactor = Ec2Cracking.durationFactor(settings.duration());
        double strain = Ec2Cracking.strainDifference(
                stress,
                pattern.steelRatio,
                concrete.tensileStrength(),
                section.steel().modulus(),
                concrete.modulus(),
                durationFactor);
        trace.step("hc,ef", pattern.effectiveHeight, Unit.MM, "height of the effective tension area", "7.3.2(3)");
        trace.step("ρp,eff", pattern.steelRatio, Unit.NONE, "steel ratio of that area", "(7.10)");
        trace.step("kt", durationFactor, Unit.NONE, "factor for the duration of load", "7.3.4(2)");
        trace.step("εsm − εcm", strain, Unit.NONE, "mean strain of steel less that of concrete", "(7.9)");
        trace.step(
                "sr,max", pattern.spacing, Unit.MM, "greatest crack spacing", barsControlSpacing ? "(7.11)" : "(7.14)");
        return trace.step("wk", pattern.spacing * strain, Unit.MM, "crack width", "(7.8)");
    }
}
