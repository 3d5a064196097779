package org.torsa.solver.codes.ec2;

import static org.torsa.solver.codes.Check.ratio;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.torsa.solver.codes.Check;
import org.torsa.solver.codes.Chords;
import org.torsa.solver.codes.ConcreteTorsion;
import org.torsa.solver.codes.Mode;
import org.torsa.solver.codes.ShearChords;
import org.torsa.solver.codes.TrussWalls;
import org.torsa.solver.codes.VariableAngleTruss;
import org.torsa.solver.codes.WallSteps;
import org.torsa.solver.geometry.Core;
import org.torsa.solver.geometry.Ring;
import org.torsa.solver.material.Concrete;
import org.torsa.solver.mechanics.ConcreteLaw;
import org.torsa.solver.mechanics.SectionIntegrator;
import org.torsa.solver.mechanics.WallNetwork;
import org.torsa.solver.mechanics.Webs;
import org.torsa.solver.model.Basis;
import org.torsa.solver.model.Settings;
import org.torsa.solver.model.Trace;
import org.torsa.solver.model.Unit;
import org.torsa.solver.section.Outline;
import org.torsa.solver.section.Section;

/** The ultimate limit state, 6.1 to 6.3: the better of the truss and of concrete with no calculated stirrups. */
final class Strength {
    private final Chords chords;
    private final TrussWalls walls;
    private final boolean showsWalls;
    private final double depth;
    private final double barStrength;
    private final double shearPullFactor;
    private final ShearChords shearChords;
    private final double concreteShear;
    private final double crackingTorque;
    private final boolean concreteMayCarryTorque;

    // Resistances at cot θ = 1.
    private final double strutShear;
    private final double strutTorque;

    private final double leastCot;
    private final double greatestCot;
    private final OptionalDouble fixedCot;

    Strength(Section section, @Nullable Core core, Concrete concrete, Settings settings, Trace trace) {
        Outline outline = section.outline();
        double fck = concrete.strength();
        double gammaC = settings.value(Ec2.GAMMA_C);
        double gammaS = settings.value(Ec2.GAMMA_S);
        double fcd = settings.value(Ec2.ALPHA_CC) * fck / gammaC;
        double fctd = Clauses.designTensileStrength(concrete.tensileStrength(), settings.value(Ec2.ALPHA_CT), gammaC);
        double fywd = section.steel().stirrupYield() / gammaS;
        double nu = Clauses.strengthReduction(settings.value(Ec2.NU_FACTOR), fck);
        barStrength = section.steel().barYield() / gammaS;
        trace.heading("Materials");
        trace.step("fcd", fcd, Unit.MPA, "design strength of concrete, αcc·fck/γc", "(3.15)");
        trace.step("fctm", concrete.tensileStrength(), Unit.MPA, "mean tensile strength", "Table 3.1");
        trace.step("fctd", fctd, Unit.MPA, "design tensile strength, αct·0.7·fctm/γc", "(3.16)");
        trace.step("fyd", barStrength, Unit.MPA, "design strength of bars, fyk/γs", "3.2.7(2)");
        trace.step("fywd", fywd, Unit.MPA, "design strength of stirrups", "3.2.7(2)");
        trace.step("ν", nu, Unit.NONE, "strength reduction of cracked concrete", "(6.6N)");

        SectionIntegrator.Ultimate bending =
                SectionIntegrator.bending(section, ConcreteLaw.Parabola.ofClass(fck, fcd), barStrength, barStrength);
        depth = section.bottomBars().depth();
        double leverArm = settings.value(Ec2.LEVER_ARM_FACTOR) * depth;
        chords = Chords.of(section, barStrength, bending.moment(), leverArm);
        trace.heading("Bending");
        trace.step("As", section.bottomBars().area(), Unit.MM2, "bars at the tension face", "6.1");
        trace.step("d", depth, Unit.MM, "depth of their centroid", "6.1");
        trace.step("x", bending.axisDepth(), Unit.MM, "neutral axis, by the parabola and rectangle", "3.1.7(1)");
        trace.step("MRd", bending.moment(), Unit.KNM, "resistance of the plane section, with all bars", "6.1");

        double strutStrength = settings.value(Ec2.ALPHA_CW) * nu * fcd;
        double legForce = section.stirrups().legAreaPerLength() * fywd;
        Webs webs = Webs.of(section, core);
        double shearArm = settings.value(Ec2.LEVER_ARM_FACTOR) * webs.depth();
        concreteShear = Clauses.concreteShear(
                webs.width(),
                webs.depth(),
                section.bottomBars().area(),
                fck,
                settings.value(Ec2.C_RD_C) / gammaC,
                settings.value(Ec2.V_MIN_FACTOR));
        strutShear = Clauses.strutShear(strutStrength, webs.width(), shearArm);
        trace.heading("Shear");
        trace.step("bw", webs.width(), Unit.MM, "width of the web, or of all webs", "6.2.3(1)");
        trace.step("z", shearArm, Unit.MM, "lever arm", "6.2.3(1)");
        trace.step("Asw/s", section.stirrups().legAreaPerLength(), Unit.MM2_PER_MM, "one stirrup leg", "6.2.3(3)");
        trace.step("VRd,c", concreteShear, Unit.KN, "resistance with no stirrups", "(6.2)");

        WallNetwork tube = core == null
                ? WallNetwork.NONE
                : TrussWalls.tubeAroundBars(
                        section,
                        core,
                        Clauses.wallThickness(core.shell().area(), core.shell().perimeter()));
        WallNetwork.Wall wall = tube.mostStressed();
        walls = new TrussWalls(tube, webs, legForce, section.hoops().size(), shearArm);
        showsWalls = !outline.isPlain();
        concreteMayCarryTorque = settings.choice(Ec2.CONCRETE_TORSION, ConcreteTorsion.class) == ConcreteTorsion.ALLOWED
                && isSolidRectangle(outline, core)
                && hasMinimumBars(section, concrete, settings);
        crackingTorque = Clauses.crackingTorque(wall.equivalentArea(), wall.thickness(), fctd);
        strutTorque = Clauses.strutTorque(strutStrength, wall.equivalentArea(), wall.thickness());
        if (core != null && trace.isOn()) {
            trace.heading("Torsion");
            trace.step("tef", wall.thickness(), Unit.MM, "the most stressed effective wall", "6.3.2(1)");
            trace.step("Ak", tube.area(), Unit.MM2, "area inside the walls' centre line", "6.3.2(1)");
            trace.step("uk", tube.perimeter(), Unit.MM, "its perimeter", "6.3.2(3)");
            trace.step("TRd,c", crackingTorque, Unit.KNM, "torque that brings that wall to fctd", "6.3.2(5)");
        }

        shearPullFactor = settings.value(Ec2.SHEAR_PULL);
        shearChords = settings.choice(Ec2.SHEAR_CHORDS, ShearChords.class);
        leastCot = settings.value(Ec2.COT_THETA_MIN);
        greatestCot = settings.value(Ec2.COT_THETA_MAX);
        fixedCot = settings.given(Ec2.COT_THETA);
    }

    /** The shape that 6.3.2(5) is written for: no void and no flange, though its corners may be chamfered. */
    private static boolean isSolidRectangle(Outline outline, @Nullable Core core) {
        if (core == null || outline.isHollow()) {
            return false;
        }
        Ring shell = core.shell();
        return outline.area() <= shell.area() * Check.TIE
                && shell.area() >= 0.97 * (shell.right() - shell.left()) * outline.height();
    }

    /** 6.3.2(5) presumes them. As,min follows from characteristic strengths, so with measured ones any bars will do. */
    private static boolean hasMinimumBars(Section section, Concrete concrete, Settings settings) {
        double least = settings.basis() == Basis.DESIGN ? Ec2Detailing.leastBars(section, concrete, settings) : 0;
        return section.bottomBars().area() * Check.TIE > least;
    }

    TrussWalls walls() {
        return walls;
    }

    double steepestCot() {
        return fixedCot.orElse(leastCot);
    }

    boolean allows(double cotTheta) {
        return cotTheta >= leastCot && cotTheta <= greatestCot;
    }

    Check check(double moment, double torque, double shear, Trace trace) {
        if (torque == 0 && shear == 0) {
            return chords.bending(moment);
        }
        VariableAngleTruss truss = truss(moment, torque, shear);
        Check check = fixedCot.isPresent() ? truss.at(fixedCot.getAsDouble()) : truss.best(leastCot, greatestCot);
        if (trace.isOn()) {
            show(truss, torque, shear, check.cotTheta(), trace);
        }
        return torque == 0 || concreteMayCarryTorque ? check.or(concreteAlone(moment, torque, shear, trace)) : check;
    }

    VariableAngleTruss truss(double moment, double torque, double shear) {
        double shearPull = shearPull(shear, 1);
        double struts = ratio(torque, strutTorque) + ratio(shear, strutShear);
        return walls.truss(chords, shearChords, moment, torque, shear, shearPull, struts);
    }

    private double shearPull(double shear, double cotTheta) {
        return shearPullFactor * Clauses.shearPull(walls.webs().forceAlong(shear), cotTheta);
    }

    /** The left side of (6.31). */
    double concreteSum(double torque, double shear) {
        return ratio(torque, crackingTorque) + ratio(shear, concreteShear);
    }

    /** With no truss, the shift of the moment by d (6.2.2(5)) stands for ΔFtd. */
    Check concreteAlone(double moment, double torque, double shear, Trace trace) {
        double concrete = concreteSum(torque, shear);
        double shift = shearPullFactor * shear * depth;
        double bars = ratio(moment + shift, chords.momentResistance());
        trace.heading("Concrete alone, which may be used in place of the truss");
        trace.step("u,c", concrete, Unit.NONE, "TEd/TRd,c + VEd/VRd,c", torque > 0 ? "(6.31)" : "6.2.1(3)");
        trace.step("u,M", bars, Unit.NONE, "the moment, shifted by d for shear, ÷ MRd", "6.2.2(5)");
        return new Check(concrete, Mode.CONCRETE_ALONE)
                .and(new Check(bars, shift > 0 ? Mode.TENSION_BARS : Mode.BENDING));
    }

    private void show(VariableAngleTruss truss, double torque, double shear, double cot, Trace trace) {
        double strutShare = 2 / (cot + 1 / cot);
        WallNetwork tube = walls.tube();
        if (showsWalls) {
            trace.heading("Cells and webs");
            WallSteps.show(tube, walls.webs(), torque, shear, trace);
        }
        trace.heading("Truss");
        trace.step(
                "cot θ", cot, Unit.NONE, fixedCot.isPresent() ? "strut angle, as set" : "best strut angle", "(6.7N)");
        if (shear > 0) {
            trace.step("VRd,s", walls.stirrupShear() * cot, Unit.KN, "shear that the stirrups carry", "(6.8)");
            trace.step("VRd,max", strutShear * strutShare, Unit.KN, "shear that the struts carry", "(6.9)");
            trace.step("ΔFtd", shearPull(shear, cot), Unit.KN, "pull of shear", "(6.18)");
        }
        if (torque > 0) {
            double bars = tube.pull(torque) * cot / barStrength;
            trace.step(
                    "q",
                    tube.greatestFlow(torque),
                    Unit.KN_PER_M,
                    tube.cells().size() > 1 ? "greatest shear flow" : "shear flow, TEd/(2·Ak)",
                    "(6.26)");
            trace.step(
                    "TRd,s", walls.stirrupTorque() * cot, Unit.KNM, "torque that the stirrups carry", "(6.8), (6.27)");
            trace.step("TRd,max", strutTorque * strutShare, Unit.KNM, "torque that the struts carry", "(6.30)");
            trace.step("ΣAsl", bars, Unit.MM2, "bars that the torque needs", "(6.28)");
        }
        if (showsWalls) {
            walls.showWebs(torque, shear, cot, "6.3.2(2)", trace);
        }
        String stirrups = showsWalls ? "stirrups of the worst wall" : "stirrups: TEd/TRd,s + VEd/VRd,s";
        trace.step("u,w", truss.stirrupsAt(cot), Unit.NONE, stirrups, "6.3.2(2)");
        trace.step("u,max", truss.strutsAt(cot), Unit.NONE, "struts: TEd/TRd,max + VEd/VRd,max", "(6.29)");
        trace.step("F", truss.pull() * cot, Unit.KN, "pull on a chord: ΔFtd and its share of ΣAsl·fyd", "6.3.2(3)");
        truss.showChords(1, cot, "6.3.2(3)", trace);
    }
}
