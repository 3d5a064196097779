package org.torsa.solver.papers.response;

import static org.torsa.solver.model.Unit.MM;
import static org.torsa.solver.model.Unit.NONE;

import org.jspecify.annotations.Nullable;
import org.torsa.solver.codes.Spacings;
import org.torsa.solver.codes.clauses.Ec2Cracking;
import org.torsa.solver.model.LoadDuration;
import org.torsa.solver.model.Trace;
import org.torsa.solver.papers.karpenko.Hardening;
import org.torsa.solver.section.BarGroup;
import org.torsa.solver.section.Outline;
import org.torsa.solver.section.Section;

/** Steel stresses turned into crack widths by EN 1992-1-1, 7.3.4, in a section whose bottom the moment stretches. */
final class CrackWidths {
    private final Section section;
    private final Hardening hardening;
    private final double durationFactor;
    private final Trace trace;
    private final double bendingRatio;
    private final double bendingSpacing;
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

    private record Faces(Face bottom, Face web, Face top) {}

    CrackWidths(Section section, double axisDepth, Hardening hardening, LoadDuration duration, Trace trace) {
        this.section = section;
        this.hardening = hardening;
        this.durationFactor = Ec2Cracking.durationFactor(duration);
        this.trace = trace;
        Outline outline = section.outline();
        BarGroup bars = section.bottomBars();
        bendingRatio = ratio(bars, bottomArea(Ec2Cracking.effectiveHeight(outline.height(), bars.depth(), axisDepth)));
        bareFlange = Ec2Cracking.bareFlange(section);
        double cover = section.barCover();
        bendingSpacing = !bars.isEmpty()
                        && Ec2Cracking.barsControlSpacing(Spacings.across(section, bars), cover, bars.diameter())
                ? Ec2Cracking.spacing(cover, bars.diameter(), bendingRatio, Ec2Cracking.BENDING)
                : Ec2Cracking.spacingWithoutBond(outline.height(), axisDepth);
    }

    /** The cracks normal to the axis. */
    WidestCrack bending(double bars) {
        trace.step("ρp,eff", bendingRatio, NONE, "steel ratio round the bottom bars", "EN (7.10)");
        trace.step("sr,max", bendingSpacing, MM, "spacing of bending cracks", "EN (7.11), (7.14)");
        double strain = trace.step("Δε", barStrain(bars, bendingRatio), NONE, "εsm − εcm of the bars", "EN (7.9)");
        double width = trace.step("wk", bendingSpacing * strain, MM, "bending cracks", "EN (7.8)");
        return new WidestCrack(width, "bending", bareFlange);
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
