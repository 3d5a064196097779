package org.torsa.solver.estimate.elastic;

import org.torsa.solver.geometry.Profile;
import org.torsa.solver.mechanics.Figures;
import org.torsa.solver.mechanics.SaintVenant;
import org.torsa.solver.mechanics.TransformedSection;
import org.torsa.solver.mechanics.warping.Warping;
import org.torsa.solver.model.Analysis;
import org.torsa.solver.model.Load;
import org.torsa.solver.model.Result;
import org.torsa.solver.model.Settings;
import org.torsa.solver.model.Status;
import org.torsa.solver.model.Trace;
import org.torsa.solver.model.Unit;
import org.torsa.solver.section.BarRow;
import org.torsa.solver.section.Outline;
import org.torsa.solver.section.Section;
import org.torsa.solver.section.Shape;

/** The elastic properties of one section, and what a load does to it. */
final class ElasticAnalysis implements Analysis {
    private static final String BEAM = "beam theory";
    private static final String TORSION = "Saint-Venant";
    private static final String CRACKED = "a stress exceeds the tensile strength; the values ignore cracking";

    private static final int STEPS_IN_THE_HEIGHT = 200;

    private final Trace trace;
    private final double height;
    private final double tensileStrength;
    private final double area;
    private final double centroid;
    private final double inertia;
    private final TransformedSection transformed;
    private final double bendingStiffness;
    private final double shearStressPerForce;
    private final double constant;
    private final double modulus;
    private final double torsionalStiffness;

    ElasticAnalysis(Section section, Settings settings, Trace trace) {
        this.trace = trace;
        Outline outline = section.outline();
        height = outline.height();
        tensileStrength = section.concrete().tensileStrength();
        double concreteModulus = section.concrete().modulus();

        trace.heading("Section properties");
        area = trace.step("Ac", outline.area(), Unit.MM2, "area of the outline", BEAM);
        centroid = trace.step("yc", outline.firstMomentAbove(height) / area, Unit.MM, "depth of its centroid", BEAM);
        inertia = trace.step("Ic", outline.secondMomentAbove(height, centroid), Unit.MM4, "its second moment", BEAM);
        double ratio = trace.step("αe", section.steel().modulus() / concreteModulus, Unit.NONE, "Es/Ec", BEAM);
        transformed = TransformedSection.uncracked(section, ratio);
        trace.step("y", transformed.axisDepth(), Unit.MM, "depth of the centroid with bars as αe·As", BEAM);
        trace.step("I", transformed.inertia(), Unit.MM4, "second moment with bars as αe·As", BEAM);
        bendingStiffness =
                trace.step("EI", concreteModulus * transformed.inertia(), Unit.KNM2, "bending stiffness", BEAM);
        shearStressPerForce =
                greatestFirstMomentPerWidth(section, ratio, transformed.axisDepth()) / transformed.inertia();

        trace.heading("Torsion");
        if (outline.isPlain()) {
            SaintVenant torsion = SaintVenant.of(outline);
            constant = trace.step("J", torsion.constant(), Unit.MM4, "torsion constant", TORSION);
            trace.step("Wt,web", 1 / torsion.webStress(), Unit.MM3, "torque per unit stress at mid-web", TORSION);
            trace.step("Wt,top", 1 / torsion.topStress(), Unit.MM3, "the same at the middle of the top face", TORSION);
            trace.step("Wt,bottom", 1 / torsion.bottomStress(), Unit.MM3, "the same for the bottom face", TORSION);
            modulus = trace.step("Wt", torsion.modulus(), Unit.MM3, "the least of the three", TORSION);
        } else if (outline.shape() == Shape.CIRCLE) {
            double radius = height / 2;
            double inner = outline.isHollow() ? radius - outline.wall() : 0;
            double polar = Math.PI * (radius * radius - inner * inner) * (radius * radius + inner * inner) / 2;
            constant = trace.step("J", polar, Unit.MM4, "torsion constant, π·(R⁴ − r⁴)/2", TORSION);
            modulus = trace.step("Wt", constant / radius, Unit.MM3, "torque per unit stress, J/R", TORSION);
        } else {
            Warping warping = Warping.of(Figures.region(outline));
            constant = trace.step("J", warping.constant(), Unit.MM4, "torsion constant, solved numerically", TORSION);
            modulus = trace.step(
                    "Wt",
                    1 / warping.greatestFaceStress(),
                    Unit.MM3,
                    "torque per unit of the greatest face stress",
                    TORSION);
        }
        trace.step("Tcr", tensileStrength * modulus, Unit.KNM, "cracking torque, fct·Wt", TORSION);
        double shearModulus =
                trace.step("G", Elastic.shearModulus(section, settings), Unit.MPA, "shear modulus", "Torsa");
        torsionalStiffness = trace.step("GJ", shearModulus * constant, Unit.KNM2, "torsional stiffness", TORSION);
    }

    @Override
    public Result solve(Load load) {
        trace.heading("Under the load");
        double gradient = load.moment() / transformed.inertia();
        double torque = Math.abs(load.torque());
        double axis = transformed.axisDepth();
        double top = trace.step("σtop", -gradient * axis, Unit.MPA, "−M·y/I", BEAM);
        double bottom = trace.step("σbottom", gradient * (height - axis), Unit.MPA, "M·(h − y)/I", BEAM);
        double torsion = trace.step("τT", torque / modulus, Unit.MPA, "T/Wt", TORSION);
        double shear = trace.step("τV", Math.abs(load.shear()) * shearStressPerForce, Unit.MPA, "V·S/(I·b)", BEAM);
        boolean cracked = Math.max(Math.max(top, bottom), Math.max(torsion, shear)) > tensileStrength;
        return Elastic.MODEL
                .result()
                .set(Elastic.AREA, area)
                .set(Elastic.CENTROID, centroid)
                .set(Elastic.INERTIA, inertia)
                .set(Elastic.AXIS, axis)
                .set(Elastic.TRANSFORMED_INERTIA, transformed.inertia())
                .set(Elastic.CONSTANT, constant)
                .set(Elastic.MODULUS, modulus)
                .set(Elastic.BENDING_STIFFNESS, bendingStiffness)
                .set(Elastic.TORSIONAL_STIFFNESS, torsionalStiffness)
                .set(Elastic.CRACKING_TORQUE, tensileStrength * modulus)
                .set(Elastic.TOP_STRESS, top)
                .set(Elastic.BOTTOM_STRESS, bottom)
                .set(Elastic.TORSION_STRESS, torsion)
                .set(Elastic.SHEAR_STRESS, shear)
                .set(Elastic.TWIST, trace.step("θ", torque / torsionalStiffness, Unit.RAD_PER_M, "T/GJ", TORSION))
                .set(Elastic.CURVATURE, trace.step("1/r", load.moment() / bendingStiffness, Unit.PER_M, "M/EI", BEAM))
                .finish(Status.OK, cracked ? CRACKED : null);
    }

    /**
     * S/b is greatest, within a slice of one width, at the level nearest the neutral axis. A slice that tapers is searched.
     * In a leaning web the stress runs along the web, and acts on its thickness and not on its level width.
     */
    private static double greatestFirstMomentPerWidth(Section section, double ratio, double axis) {
        Outline outline = section.outline();
        Profile profile = Figures.profile(outline);
        double height = outline.height();
        double greatest = 0;
        for (Profile.Slice slice : profile.slices()) {
            int steps = slice.flare() == 0
                    ? 0
                    : (int) Math.ceil(STEPS_IN_THE_HEIGHT * (slice.bottom() - slice.top()) / height);
            for (int step = steps == 0 ? 1 : 0; step <= steps + 1; step++) {
                double depth = step > steps
                        ? Math.max(slice.top(), Math.min(slice.bottom(), axis))
                        : slice.top() + (slice.bottom() - slice.top()) * step / steps;
                double moment = axis * outline.areaAbove(depth) - outline.firstMomentAbove(depth);
                for (BarRow row : section.barRows()) {
                    moment += row.depth() < depth ? ratio * row.area() * (axis - row.depth()) : 0;
                }
                boolean isAtAFace = depth <= 0 || depth >= height * (1 - 1e-9);
                greatest = isAtAFace ? greatest : Math.max(greatest, moment / slice.widthAt(depth));
            }
        }
        boolean mayLean = outline.isHollow() && !outline.isPlain();
        return mayLean
                ? greatest * Math.max(1, profile.leastWidth(0.25 * height, 0.75 * height) / outline.shearWidth())
                : greatest;
    }
}
