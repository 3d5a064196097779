package org.torsa.solver.codes.aci318;

import static org.torsa.solver.codes.Check.ratio;

import org.jspecify.annotations.Nullable;
import org.torsa.solver.codes.Angles;
import org.torsa.solver.codes.Assessment;
import org.torsa.solver.codes.Check;
import org.torsa.solver.codes.ConcreteTorsion;
import org.torsa.solver.codes.Detailing;
import org.torsa.solver.codes.Mode;
import org.torsa.solver.codes.Notes;
import org.torsa.solver.codes.VariableAngleTruss;
import org.torsa.solver.model.Settings;
import org.torsa.solver.model.Trace;
import org.torsa.solver.model.Unit;
import org.torsa.solver.section.Hoop;
import org.torsa.solver.section.Outline;
import org.torsa.solver.section.Section;

/** The strength checks of 9.5: the better of neglecting the torque, up to its threshold, and designing for it. */
final class AciAssessment implements Assessment {
    private static final String TORQUE_NEGLECTED =
            "by 22.7.1.1 the torque is neglected, up to φTth; aci318.concrete_torsion: never designs for it";
    private static final String NEGLECTED_AT_RESISTANCE = Notes.waivedOnlyAtResistance("aci318");

    private final Capacities capacities;
    private final Section section;
    private final boolean mayNeglectTorque;
    private final double leastCot;
    private final double greatestCot;

    AciAssessment(Capacities capacities, Settings settings) {
        this.capacities = capacities;
        this.section = capacities.section;
        this.mayNeglectTorque =
                settings.choice(Aci318.CONCRETE_TORSION, ConcreteTorsion.class) == ConcreteTorsion.ALLOWED;
        this.leastCot = Angles.cot(settings.given(Aci318.THETA).orElse(60));
        this.greatestCot = Angles.cot(settings.given(Aci318.THETA).orElse(30));
    }

    @Override
    public Check strength(double moment, double torque, double shear, Trace trace) {
        Check flexure = capacities.chords.bending(moment);
        double shearCapacity = capacities.shearPhi * (capacities.concreteShear + capacities.stirrupShear);
        Check web = new Check(
                ratio(shear, shearCapacity),
                section.stirrups().isPresent() ? Mode.INCLINED_SECTION : Mode.CONCRETE_ALONE);
        Check crushing = new Check(shear / capacities.shearArea / capacities.stressLimit, Mode.STRUTS);
        trace.heading(
                torque == 0 || !mayNeglectTorque
                        ? "Flexure and shear"
                        : "With the torque neglected, which may be used up to φTth");
        trace.step("u,M", flexure.utilization(), Unit.NONE, "Mu/φMn", "9.5.1.1");
        trace.step("u,V", web.utilization(), Unit.NONE, "Vu/φ(Vc + Vs)", "22.5.1.1");
        trace.step("u,lim", crushing.utilization(), Unit.NONE, "Vu/(bw·d·vmax)", "22.5.1.2");
        Check withoutTorque = flexure.and(web).and(crushing);
        if (torque == 0) {
            return withoutTorque;
        }
        double threshold = trace.step("u,th", torque / capacities.thresholdTorque, Unit.NONE, "Tu/φTth", "22.7.1.1");
        Check designed = section.stirrups().isPresent()
                ? withTorque(moment, torque, shear, web.utilization(), trace)
                : new Check(Double.POSITIVE_INFINITY, Mode.STIRRUPS);
        return mayNeglectTorque ? designed.or(withoutTorque.and(new Check(threshold, Mode.CONCRETE_ALONE))) : designed;
    }

    /**
     * A leg must hold At + Av/legs. Vc cannot lend strength to the torque, so the check has two branches: the torque
     * alone, and the sum with Vc on the side of the capacity.
     */
    private Check withTorque(double moment, double torque, double shear, double shearUtilization, Trace trace) {
        double flow = capacities.shearFlow(torque);
        double pull = capacities.torsionPhi * flow * section.hoop().perimeter() / 2;
        double legs = flow / (capacities.torsionLegArea * capacities.stirrupYield);
        double steelShare = capacities.stirrupShear / (capacities.stirrupShear + capacities.concreteShear);
        VariableAngleTruss alone = new VariableAngleTruss(capacities.chords, moment, pull, pull, legs, 0, 0);
        VariableAngleTruss summed =
                new VariableAngleTruss(capacities.chords, moment, pull, pull, legs * steelShare, shearUtilization, 0);
        Check steel = alone.best(leastCot, greatestCot).and(summed.best(leastCot, greatestCot));
        double stress = combinedStress(torque, shear);
        double cot = steel.cotTheta();
        if (trace.isOn()) {
            double shearStirrups =
                    capacities.neededStirrupShear(shear) / capacities.stirrupShear * capacities.stirrupArea;
            trace.heading("With the torque");
            trace.step(
                    "cot θ",
                    cot,
                    Unit.NONE,
                    leastCot == greatestCot ? "strut angle, as set" : "best strut angle",
                    "22.7.6.1");
            trace.step(
                    "At/s",
                    flow / (capacities.stirrupYield * cot),
                    Unit.MM2_PER_MM,
                    "leg that the torque needs",
                    "(22.7.6.1a)");
            trace.step("Av/s", shearStirrups, Unit.MM2_PER_MM, "all legs that the shear needs", "22.5.8.1");
            trace.step("u,T", alone.stirrupsAt(cot), Unit.NONE, "stirrups, torque alone: At ÷ At,prov", "22.7.6.1");
            trace.step("u,w", summed.stirrupsAt(cot), Unit.NONE, "with shear: u,V + u,T·Vs/(Vc + Vs)", "9.5.4.3");
            trace.step(
                    "Al",
                    flow * section.hoop().perimeter() * cot / capacities.torsionBarYield,
                    Unit.MM2,
                    "bars that the torque needs",
                    "(22.7.6.1b)");
            trace.step("F", pull * cot, Unit.KN, "pull on each chord, φt·Al·fy/2", "9.5.4.3");
            capacities.chords.show(moment, pull * cot, pull * cot, "9.5.4.3, 9.5.4.5", trace);
            trace.step("v", stress, Unit.MPA, "combined stress of shear and torque", "22.7.7.1");
            trace.step("u,max", stress / capacities.stressLimit, Unit.NONE, "v/vmax", "22.7.7.1");
        }
        return steel.and(new Check(stress / capacities.stressLimit, Mode.STRUTS, cot));
    }

    /** The left side of 22.7.7.1; in a box, at the wall where it is greatest. */
    private double combinedStress(double torque, double shear) {
        Outline outline = section.outline();
        double shearStress = shear / capacities.shearArea;
        if (!outline.isHollow()) {
            return Math.hypot(shearStress, torsionStress(torque, Double.POSITIVE_INFINITY));
        }
        return Math.max(
                shearStress + torsionStress(torque, outline.wall()),
                torsionStress(torque, Math.min(outline.topFlange(), outline.bottomFlange())));
    }

    /** Scaled to the φ of shear, which the limit carries. */
    private double torsionStress(double torque, double wall) {
        Hoop hoop = section.hoop();
        return Clauses.torsionStress(torque, hoop.area(), hoop.perimeter(), wall)
                * capacities.shearPhi
                / capacities.torsionPhi;
    }

    @Override
    public String clause(Check check, boolean withTorque) {
        return switch (check.mode()) {
            case BENDING -> "22.3";
            case INCLINED_SECTION -> "22.5.1.1";
            case CONCRETE_ALONE -> withTorque ? "22.5.5.1 and 22.7.4.1" : "22.5.5.1";
            // A check that neglects the torque has no angle.
            case STRUTS -> check.cotTheta() > 0 ? "22.7.7.1" : "22.5.1.2";
            case STIRRUPS, TENSION_BARS, STIRRUPS_AND_BARS -> "22.7.6.1 and 9.5.4.3";
            case OPPOSITE_BARS -> "22.7.6.1 and 9.5.4.5";
            default -> throw new IllegalArgumentException("ACI 318 has no check " + check.mode());
        };
    }

    @Override
    public @Nullable String caution(Check check, double moment, double torque, double shear) {
        boolean neglected = torque > 0 && check.cotTheta() == 0 && Double.isFinite(check.utilization());
        String waiver = torque > capacities.thresholdTorque ? NEGLECTED_AT_RESISTANCE : TORQUE_NEGLECTED;
        return Notes.join(Notes.missingChord(section, torque > 0), neglected ? waiver : null);
    }

    @Override
    public Detailing detailing(double moment, double torque, double shear, Trace trace) {
        return AciDetailing.check(capacities, moment, torque, shear, trace);
    }
}
