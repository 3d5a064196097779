package org.torsa.solver.papers.response;

import static org.torsa.solver.model.Unit.MM;
import static org.torsa.solver.model.Unit.NONE;

import org.jspecify.annotations.Nullable;
import org.torsa.solver.codes.Spacings;
import org.torsa.solver.codes.clauses.Ec2Cracking;
import org.torsa.solver.mechanics.ElasticSection.Plane;
import org.torsa.solver.model.LoadDuration;
import org.torsa.solver.model.Trace;
import org.torsa.solver.papers.karpenko.Hardening;
import org.torsa.solver.section.BarGroup;
import org.torsa.solver.section.Outline;
import org.torsa.solver.section.Section;
import org.torsa.solver.section.Tendon;

/** Steel stresses turned into crack widths by EN 1992-1-1, 7.3.4, in a section whose bottom the moment stretches. */
final class CrackWidths {
    private static final String NO_BARS =
            "no bars at the stretched face spread the cracks, so their width is only a rough estimate";

    /** ξ of EN 1992-1-1, Table 6.2, for grouted strands. */
    private static final double STRAND_BOND = 0.5;

    private final Section section;
    private final Hardening hardening;
    private final double durationFactor;
    private final Trace trace;
    private final Normal ofMoment;
    private final double tendonArea;
    private final @Nullable String bareFlange;

    /** Most sections never have inclined cracks. Two threads may both make this; they get equal values. */
    private volatile @Nullable Faces faces;

    /**
     * A face with inclined cracks.
     *
     * @param barRatio ρ of its longitudinal bars
     * @param stirrupRatio ρ of its stirrups
     * @param spacing sr,max across the cracks
     */
    private record Face(double barRatio, double stirrupRatio, double spacing) {}

    /** The cracks normal to the axis, with ρp,eff and sr,max. */
    private record Normal(double ratio, double spacing) {}

    private record Faces(Face bottom, Face web, Face top) {}

    CrackWidths(Section section, double axisDepth, Hardening hardening, LoadDuration duration, Trace trace) {
        this.section = section;
        this.hardening = hardening;
        this.durationFactor = Ec2Cracking.durationFactor(duration);
        this.trace = trace;
        bareFlange = Ec2Cracking.bareFlange(section);
        tendonArea = tendonsBesideBars(section);
        ofMoment = normal(axisDepth, Ec2Cracking.BENDING);
    }

    /** ξ1²·Ap of (7.10). */
    private static double tendonsBesideBars(Section section) {
        double height = section.outline().height();
        BarGroup bars = section.bottomBars();
        double area = 0;
        for (Tendon tendon : section.tendons()) {
            if (tendon.isBonded()
                    && height - tendon.depth() <= Ec2Cracking.effectiveHeightInTension(height, height - bars.depth())) {
                double bundle = Ec2Cracking.bundleDiameter(tendon);
                area += tendon.area() * STRAND_BOND * (bars.isEmpty() ? 1 : Math.min(1, bars.diameter() / bundle));
            }
        }
        return area;
    }

    private Normal normal(double axisDepth, double k2) {
        double height = section.outline().height();
        BarGroup bars = section.bottomBars();
        double steel = bars.area() + tendonArea;
        double ratio =
                steel == 0 ? 0 : steel / bottomArea(Ec2Cracking.effectiveHeight(height, bars.depth(), axisDepth));
        double cover = section.barCover();
        boolean isBonded = !bars.isEmpty()
                && Ec2Cracking.barsControlSpacing(Spacings.across(section, bars), cover, bars.diameter());
        return new Normal(
                ratio,
                isBonded
                        ? Ec2Cracking.spacing(cover, bars.diameter(), ratio, k2)
                        : Ec2Cracking.spacingWithoutBond(height, Math.max(0, axisDepth)));
    }

    /** The cracks normal to the axis. */
    WidestCrack bending(double bars) {
        return bending(ofMoment, bars, bareFlange);
    }

    /** The same where an axial force or prestress gives the cracked section this plane. */
    WidestCrack bending(double bars, Plane plane) {
        double height = section.outline().height();
        double top = plane.top();
        double bottom = plane.at(height);
        // (7.13), which is 0.5 once either face is compressed.
        double k2 = top > 0 && bottom > 0 ? (top + bottom) / (2 * Math.max(top, bottom)) : Ec2Cracking.BENDING;
        return bending(
                normal(height - stretchedHeight(plane, height), k2),
                bars,
                section.bottomBars().isEmpty() ? NO_BARS : bareFlange);
    }

    /** From the bottom face up to the level of no strain, which may lie above the section. It is never quite 0. */
    static double stretchedHeight(Plane plane, double height) {
        double bottom = plane.at(height);
        double stretched =
                bottom <= 0 ? 0 : plane.gradient() > 0 ? bottom / plane.gradient() : Double.POSITIVE_INFINITY;
        return Math.max(1e-3 * height, stretched);
    }

    private WidestCrack bending(Normal cracks, double bars, @Nullable String caution) {
        trace.step("ρp,eff", cracks.ratio(), NONE, "steel ratio round the bottom bars", "EN (7.10)");
        trace.step("sr,max", cracks.spacing(), MM, "spacing of bending cracks", "EN (7.11), (7.14)");
        double strain = trace.step("Δε", barStrain(bars, cracks.ratio()), NONE, "εsm − εcm of the bars", "EN (7.9)");
        double width = trace.step("wk", cracks.spacing() * strain, MM, "bending cracks", "EN (7.8)");
        return new WidestCrack(width, "bending", caution);
    }

    double inBottom(double bars, double stirrups) {
        Face face = faces().bottom();
        return inclined(face, barStrain(bars, face.barRatio()), stirrups, "inclined cracks in the stretched flange");
    }

    double inTop(double bars, double stirrups) {
        Face face = faces().top();
        return inclined(face, barStrain(bars, face.barRatio()), stirrups, "inclined cracks in the opposite flange");
    }

    /** At mid-height, where the axial strain is the mean of the two chords'. */
    double inWeb(double bottomBars, double topBars, double stirrups) {
        Faces all = faces();
        double axial = barStrain(bottomBars, all.bottom().barRatio())
                + barStrain(topBars, all.top().barRatio());
        return inclined(all.web(), axial / 2, stirrups, "inclined cracks in the web");
    }

    /** The strain across a crack is the sum of the strains along bars and stirrups, whatever its angle. */
    private double inclined(Face face, double axialStrain, double stirrups, String meaning) {
        double stirrupStrain = elasticStrain(stirrups, face.stirrupRatio()) + hardening.ofStirrups(stirrups);
        trace.step("sr,θ", face.spacing(), MM, "spacing of the inclined cracks below", "EN (7.15)");
        trace.step("Δεy", axialStrain, NONE, "εsm − εcm along the member", "EN (7.9)");
        trace.step("Δεz", stirrupStrain, NONE, "εsm − εcm of the stirrups", "EN (7.9)");
        return trace.step("wk", face.spacing() * (axialStrain + stirrupStrain), MM, meaning, "Torsa");
    }

    private double barStrain(double stress, double ratio) {
        return elasticStrain(stress, ratio) + hardening.ofBars(stress);
    }

    private double elasticStrain(double stress, double ratio) {
        return Ec2Cracking.strainDifference(
                stress,
                ratio,
                section.concrete().tensileStrength(),
                section.steel().modulus(),
                section.concrete().modulus(),
                durationFactor);
    }

    private Faces faces() {
        Faces known = faces;
        if (known == null) {
            Outline outline = section.outline();
            double height = outline.height();
            BarGroup bottom = section.bottomBars();
            BarGroup top = section.topBars();
            double bottomRatio =
                    ratio(bottom, bottomArea(Ec2Cracking.effectiveHeightInTension(height, height - bottom.depth())));
            double topRatio = ratio(top, outline.areaAbove(Ec2Cracking.effectiveHeightInTension(height, top.depth())));
            boolean hollow = outline.isHollow();
            double cover = section.faceCover();
            known = new Faces(
                    face(
                            cover,
                            hollow ? outline.bottomFlange() : height,
                            outline.width(),
                            bottom.diameter(),
                            bottomRatio),
                    web(),
                    face(cover, hollow ? outline.topFlange() : height, outline.width(), top.diameter(), topRatio));
            faces = known;
        }
        return known;
    }

    /** The bars of a web's outer face are its side bars and half of each corner bar, which it shares with a flange. */
    private Face web() {
        Outline outline = section.outline();
        double area = 0;
        double perimeters = 0;
        for (BarGroup group : new BarGroup[] {section.bottomBars(), section.topBars(), section.sideBars()}) {
            if (!group.isEmpty()) {
                double share = group == section.sideBars()
                        ? group.area() / (2 * section.hoops().size())
                        : group.rows().get(0).area() / group.rows().get(0).count() / 2;
                area += share;
                perimeters += share / group.diameter();
            }
        }
        double diameter = area / perimeters; // (7.12)
        double thickness = outline.isHollow() ? outline.wall() : outline.width();
        double depth = effectiveDepth(
                thickness, section.sideCover() + section.stirrups().diameter() + diameter / 2);
        return face(section.sideCover(), thickness, outline.height(), diameter, area / (depth * outline.height()));
    }

    /** Neither direction's spacing exceeds that of a face with no steel at all, (7.14). */
    private Face face(double cover, double thickness, double length, double barDiameter, double barRatio) {
        double stirrup = section.stirrups().diameter();
        double stirrupRatio = section.stirrups().legAreaPerLength() / effectiveDepth(thickness, cover + stirrup / 2);
        double unbonded = Ec2Cracking.spacingWithoutBond(length, 0);
        double ofBars = barRatio > 0
                ? Ec2Cracking.spacing(cover + stirrup, barDiameter, barRatio, Ec2Cracking.TENSION)
                : unbonded;
        double ofStirrups = Ec2Cracking.spacing(cover, stirrup, stirrupRatio, Ec2Cracking.TENSION);
        double spacing =
                Ec2Cracking.obliqueSpacing(Math.PI / 4, Math.min(ofBars, unbonded), Math.min(ofStirrups, unbonded));
        return new Face(barRatio, stirrupRatio, spacing);
    }

    /** The steel of one face works with up to half a wall, or with all of a box's wall if the other face has none. */
    private double effectiveDepth(double thickness, double faceToSteel) {
        boolean oneFaceOnly = section.outline().isHollow() && section.hoops().size() == 1;
        return Ec2Cracking.effectiveHeightInTension(oneFaceOnly ? 2 * thickness : thickness, faceToSteel);
    }

    private static double ratio(BarGroup bars, double concreteArea) {
        return bars.isEmpty() ? 0 : bars.area() / concreteArea;
    }

    private double bottomArea(double depth) {
        Outline outline = section.outline();
        return outline.area() - outline.areaAbove(outline.height() - depth);
    }
}
