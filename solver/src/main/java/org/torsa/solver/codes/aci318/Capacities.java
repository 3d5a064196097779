package org.torsa.solver.codes.aci318;

import org.jspecify.annotations.Nullable;
import org.torsa.solver.codes.Chords;
import org.torsa.solver.geometry.Core;
import org.torsa.solver.geometry.HalfPlane.Side;
import org.torsa.solver.mechanics.ConcreteLaw;
import org.torsa.solver.mechanics.Figures;
import org.torsa.solver.mechanics.SectionIntegrator;
import org.torsa.solver.mechanics.WallNetwork;
import org.torsa.solver.mechanics.Webs;
import org.torsa.solver.model.Basis;
import org.torsa.solver.model.Settings;
import org.torsa.solver.model.Trace;
import org.torsa.solver.model.Unit;
import org.torsa.solver.section.BarRow;
import org.torsa.solver.section.Hoop;
import org.torsa.solver.section.Outline;
import org.torsa.solver.section.Section;
import org.torsa.solver.section.Shape;

/** What ACI 318 gives a section whatever its load. Strength and detailing both read it. */
final class Capacities {
    final Section section;
    final @Nullable Core core;
    final Webs webs;
    final double shearPhi;
    final double torsionPhi;

    /** fy of torsion bars and fyt, capped. */
    final double torsionBarYield;

    final double stirrupYield;

    /** εt and εty. */
    final double barStrain;

    final double yieldStrain;

    /** With φ in every capacity. */
    final Chords chords;

    /** λ·√f'c and bw·d. */
    final double concreteRoot;

    final double shearArea;

    /** Vc, and Vs as the worst web allows. */
    final double concreteShear;

    final double stirrupShear;

    /** Av/s and its minimum. */
    final double stirrupArea;

    final double leastStirrupArea;

    /** The right side of 22.7.7.1. */
    final double stressLimit;

    final GrossSection gross;

    /** The walls along the centre line of the outer stirrup, with Aoh and ph. */
    final WallNetwork tube;

    /** φ·Tth and Ao ÷ Aoh. */
    final double thresholdTorque;

    final double flowAreaFactor;

    /** The At/s of one wall. An inner hoop encloses less than Aoh, and counts in that proportion. */
    final double torsionLegArea;

    Capacities(Section section, Settings settings, Trace trace) {
        this.section = section;
        Outline outline = section.outline();
        double fc = section.concrete().strength();
        double fy = section.steel().barYield();
        double depth = section.bottomBars().depth();
        double cap = settings.basis() == Basis.DESIGN
                ? settings.value(Aci318.FY_MAX)
                : settings.given(Aci318.FY_MAX).orElse(Double.POSITIVE_INFINITY);
        shearPhi = settings.value(Aci318.PHI_SHEAR);
        torsionPhi = settings.value(Aci318.PHI_TORSION);
        torsionBarYield = Math.min(fy, cap);
        stirrupYield = Math.min(section.steel().stirrupYield(), cap);
        concreteRoot = settings.value(Aci318.LAMBDA) * Clauses.cappedRoot(fc);
        trace.heading("Materials");
        trace.step("λ√f'c", concreteRoot, Unit.MPA, "with √f'c at most 8.3", "22.5.3.1");
        trace.step("fy", torsionBarYield, Unit.MPA, "yield strength of bars in torsion", "Table 20.2.2.4(a)");
        trace.step("fyt", stirrupYield, Unit.MPA, "yield strength of stirrups", "Table 20.2.2.4(a)");

        double beta = Clauses.blockDepthFactor(fc);
        SectionIntegrator.Ultimate flexure = SectionIntegrator.bending(
                section, new ConcreteLaw.Block(0.85 * fc, beta, Clauses.ULTIMATE_STRAIN), fy, fy);
        barStrain = Clauses.ULTIMATE_STRAIN * (deepestBars(section) / flexure.axisDepth() - 1);
        yieldStrain = fy / section.steel().modulus();
        double flexurePhi = Clauses.flexureFactor(
                barStrain, yieldStrain, settings.value(Aci318.PHI_COMPRESSION), settings.value(Aci318.PHI_TENSION));
        // 9.5.4.5 takes the area Mu/(0.9·d·fy) off the torsion bars, which work at φ times their capped strength.
        double torsionBarStrength = torsionPhi * torsionBarYield;
        chords = Chords.of(
                section, torsionBarStrength, flexurePhi * flexure.moment(), 0.9 * depth * fy / torsionBarStrength);
        trace.heading("Flexure");
        trace.step("As", section.bottomBars().area(), Unit.MM2, "bars at the tension face", "22.2");
        trace.step("d", depth, Unit.MM, "depth of their centroid", "22.2");
        trace.step("β1", beta, Unit.NONE, "depth of the stress block ÷ c", "Table 22.2.2.4.3");
        trace.step("c", flexure.axisDepth(), Unit.MM, "neutral axis", "22.2.1");
        trace.step("εt", barStrain, Unit.NONE, "strain of the outermost bars", "21.2.2");
        trace.step("Mn", flexure.moment(), Unit.KNM, "nominal strength, with all bars", "22.3.1.1");
        trace.step("φ", flexurePhi, Unit.NONE, "strength reduction for moment", "Table 21.2.2");

        core = Figures.core(outline).orElse(null);
        webs = webs(section, core);
        shearArea = webs.width() * webs.depth();
        stirrupArea = webs.legs() * section.stirrups().legAreaPerLength();
        leastStirrupArea = Clauses.leastStirrups(fc, webs.meanWidth(), stirrupYield);
        concreteShear = Math.min(concreteShearFactor(settings), 0.42) * concreteRoot * shearArea;
        stirrupShear = stirrupArea * stirrupYield * webs.depth();
        stressLimit =
                shearPhi * (concreteShear / shearArea + settings.value(Aci318.SECTION_LIMIT_FACTOR) * Math.sqrt(fc));
        trace.heading("Shear");
        trace.step("bw", webs.width(), Unit.MM, "width of the web, or of all webs", "22.5");
        if (webs.depth() != depth) {
            trace.step(
                    "dv", webs.depth(), Unit.MM, "d for shear", outline.shape() == Shape.CIRCLE ? "22.5.2.2" : "Torsa");
        }
        trace.step("Vc", concreteShear, Unit.KN, "shear that the concrete carries", "Table 22.5.5.1");
        trace.step("Vs", stirrupShear, Unit.KN, "shear that the stirrups carry, Av·fyt·d/s", "22.5.8.5.3");
        trace.step("φv", shearPhi, Unit.NONE, "strength reduction for shear", "Table 21.2.1");
        trace.step("vmax", stressLimit, Unit.MPA, "limit of the section, φ(Vc/(bw·d) + 0.66√f'c)", "22.7.7.1");

        gross = core == null ? GrossSection.NONE : GrossSection.of(outline, core);
        tube = core == null ? WallNetwork.NONE : WallNetwork.along(core, side -> toStirrup(section, side));
        double thresholdStress = torsionPhi * settings.value(Aci318.THRESHOLD_FACTOR) * concreteRoot;
        thresholdTorque = gross.thresholdTorque(thresholdStress);
        flowAreaFactor = settings.value(Aci318.AO_FACTOR);
        double enclosed = section.hoops().stream().mapToDouble(Hoop::area).sum();
        torsionLegArea = section.stirrups().legAreaPerLength()
                * enclosed
                / section.hoop().area();
        if (core != null && trace.isOn()) {
            showTorsion(trace);
        }
    }

    /** 22.5.2.2 gives a circle its own bw and d, and 22.5.8.5.6 counts both legs of its hoop in full. */
    private static Webs webs(Section section, @Nullable Core core) {
        Outline outline = section.outline();
        if (outline.shape() != Shape.CIRCLE) {
            return Webs.of(section, core);
        }
        int legs = section.stirrups().legs();
        double depth = Math.min(0.8 * outline.height(), section.bottomBars().depth());
        return outline.isHollow()
                ? Webs.equal(2, 2 * outline.wall(), legs, depth)
                : Webs.equal(1, outline.height(), legs, depth);
    }

    /** From a face to the centre line of the outer stirrup. */
    static double toStirrup(Section section, Side side) {
        return (side.isLevel() ? section.faceCover() : section.sideCover())
                + section.stirrups().diameter() / 2;
    }

    private void showTorsion(Trace trace) {
        double crackingTorque = gross.crackingTorque(0.33 * concreteRoot);
        trace.heading("Torsion");
        trace.step("φt", torsionPhi, Unit.NONE, "strength reduction for torsion", "Table 21.2.1");
        trace.step(
                "Acp", gross.enclosed(), Unit.MM2, "area inside the outline, with the overhangs that count", "9.2.4.4");
        trace.step("pcp", gross.perimeter(), Unit.MM, "its perimeter", "9.2.4.4");
        trace.step("φTth", thresholdTorque, Unit.KNM, "torque that may be neglected", "22.7.4.1");
        trace.step("Tcr", crackingTorque, Unit.KNM, "cracking torque", "22.7.5.1");
        trace.step("Aoh", tube.area(), Unit.MM2, "area inside the stirrup's centre line", "22.7.6.1");
        trace.step("ph", tube.perimeter(), Unit.MM, "its perimeter", "22.7.6.1");
        trace.step("Ao", flowAreaFactor * tube.area(), Unit.MM2, "area inside the shear flow", "22.7.6.1.1");
        trace.step("At,prov/s", torsionLegArea, Unit.MM2_PER_MM, "one leg, and an inner hoop's by its area", "Torsa");
        trace.step(
                "z", chords.leverArm(), Unit.MM, "turns Mu into relief: 0.9·d × full fy ÷ (φt × capped fy)", "9.5.4.5");
    }

    /** The torque whose flows round Aoh are those that the steel must hold at 45°: φ and Ao are in it (22.7.6.1). */
    double torqueOnSteel(double torque) {
        return torque / (torsionPhi * flowAreaFactor);
    }

    /** The Vs that a shear force asks for. */
    double neededStirrupShear(double shear) {
        return Math.max(0, shear / shearPhi - concreteShear);
    }

    private double concreteShearFactor(Settings settings) {
        double ofBars = Clauses.shearFactorOfBars(section.bottomBars().area() / shearArea);
        if (stirrupArea < leastStirrupArea) {
            return Clauses.sizeFactor(webs.depth()) * ofBars;
        }
        double simple = settings.value(Aci318.VC_FACTOR);
        return settings.choice(Aci318.VC_FORMULA, Aci318.VcFormula.class) == Aci318.VcFormula.SIMPLE
                ? simple
                : Math.max(simple, ofBars);
    }

    private static double deepestBars(Section section) {
        double depth = section.barRows().isEmpty() ? section.bottomBars().depth() : 0;
        for (BarRow row : section.barRows()) {
            depth = Math.max(depth, row.depth());
        }
        return depth;
    }
}
