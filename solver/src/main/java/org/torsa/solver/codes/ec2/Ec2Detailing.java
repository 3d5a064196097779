package org.torsa.solver.codes.ec2;

import org.jspecify.annotations.Nullable;
import org.torsa.solver.codes.BarsRoundHoop;
import org.torsa.solver.codes.Detailing;
import org.torsa.solver.codes.DetailingRules;
import org.torsa.solver.codes.DetailingRules.Rule;
import org.torsa.solver.codes.MinimumSteel;
import org.torsa.solver.codes.Spacings;
import org.torsa.solver.geometry.Core;
import org.torsa.solver.material.Concrete;
import org.torsa.solver.mechanics.Prestress;
import org.torsa.solver.mechanics.Webs;
import org.torsa.solver.model.Settings;
import org.torsa.solver.model.Trace;
import org.torsa.solver.model.Unit;
import org.torsa.solver.section.Section;
import org.torsa.solver.section.Stirrups;

/** The rules for beams, 9.2. The clear gap of 8.2(2) is kept by the layout of the section itself. */
final class Ec2Detailing {
    private static final DetailingRules RULES = new DetailingRules();
    private static final Rule MIN_BARS = RULES.add("minimum tension bars", "9.2.1.1(1)", "As", "As,min", Unit.MM2);
    private static final Rule MAX_BARS = RULES.add("maximum bars", "9.2.1.1(3)", "As", "As,max", Unit.MM2);
    private static final Rule MIN_STIRRUPS = RULES.add("minimum stirrups", "9.2.2(5)", "ρw", "ρw,min", Unit.NONE);
    private static final Rule STIRRUP_SPACING = RULES.add("stirrup spacing", "9.2.2(6)", "s", "sl,max", Unit.MM);
    private static final Rule LEG_SPACING =
            RULES.add("leg spacing across the web", "9.2.2(8)", "st", "st,max", Unit.MM);
    private static final Rule TORSION_SPACING = RULES.add("torsion stirrup spacing", "9.2.3(3)", "s", "s,max", Unit.MM);
    private static final Rule CORNER_BARS = RULES.add("a bar in each corner", "9.2.3(4)", "n", "n,min", Unit.NONE);
    private static final Rule BAR_SPACING = RULES.add("torsion bar spacing", "9.2.3(4)", "sb", "sb,max", Unit.MM);

    private static final Rule BRITTLE =
            RULES.add("bars against brittle failure", "EN 1992-2, 6.1(109)", "As", "As,br", Unit.MM2);
    private static final Rule UNBONDED =
            RULES.add("resistance above cracking", "9.2.1.1(4)", "MRd", "1.15·Mcr", Unit.KNM);
    private static final Rule TENSION =
            RULES.add("minimum bars under axial tension", "7.3.2(2)", "As,t", "As,t,min", Unit.MM2);

    private static final double TORSION_BAR_SPACING = 350;

    private final Section section;
    private final double leastBars;
    private final double mostBars;
    private final double leastStirrupRatio;
    private final double stirrupSpacingLimit;
    private final double legSpacingLimit;
    private final double stirrupRatio;
    private final double legSpacing;
    private final double torsionSpacingLimit;
    private final BarsRoundHoop bars;

    /** Null with no axial force and no tendon. */
    private final @Nullable MinimumSteel held;

    private final double momentResistance;
    private final double fctm;

    Ec2Detailing(
            Section section,
            double axial,
            @Nullable Core core,
            Strength strength,
            Concrete concrete,
            Settings settings) {
        this.section = section;
        held = axial == 0 && section.tendons().isEmpty() ? null : new MinimumSteel(section, axial, concrete);
        momentResistance = strength.bending().moment();
        fctm = concrete.tensileStrength();
        Webs webs = strength.walls().webs();
        double depth = webs.depth();
        leastBars = leastBars(section, concrete, settings);
        mostBars = settings.value(Ec2.MAX_BAR_RATIO) * section.outline().area();
        leastStirrupRatio = settings.value(Ec2.MIN_STIRRUP_FACTOR)
                * Math.sqrt(concrete.strength())
                / section.steel().stirrupYield();
        stirrupSpacingLimit = settings.value(Ec2.STIRRUP_SPACING_FACTOR) * depth;
        legSpacingLimit = Math.min(settings.value(Ec2.LEG_SPACING_FACTOR) * depth, settings.value(Ec2.LEG_SPACING_MAX));
        stirrupRatio = webs.legs() * section.stirrups().legAreaPerLength() / webs.meanWidth();
        legSpacing = Spacings.ofLegs(section);
        torsionSpacingLimit = core == null ? 0 : Math.min(core.shell().perimeter() / 8, core.breadth());
        bars = BarsRoundHoop.of(section, core);
    }

    /** As,min (9.1N). */
    static double leastBars(Section section, Concrete concrete, Settings settings) {
        double ratio = Math.max(
                settings.value(Ec2.MIN_BAR_FACTOR)
                        * concrete.tensileStrength()
                        / section.steel().barYield(),
                settings.value(Ec2.MIN_BAR_RATIO));
        return ratio * Spacings.meanTensionWidth(section.outline()) * MinimumSteel.depth(section);
    }

    Detailing check(double moment, boolean withTorque, Trace trace) {
        Stirrups stirrups = section.stirrups();
        double tensionBars = section.bottomBars().area();
        Detailing detailing = RULES.start(trace);
        detailing.atLeast(MIN_BARS, MinimumSteel.provided(section), leastBars);
        if (held != null) {
            checkHeld(held, moment, detailing);
        }
        detailing.atMost(MAX_BARS, Math.max(tensionBars, section.topBars().area()), mostBars);
        detailing.atLeast(MIN_STIRRUPS, stirrupRatio, leastStirrupRatio);
        if (stirrups.isPresent()) {
            detailing.atMost(STIRRUP_SPACING, stirrups.spacing(), stirrupSpacingLimit);
            detailing.atMost(LEG_SPACING, legSpacing, legSpacingLimit);
        }
        if (withTorque) {
            detailing.atMost(TORSION_SPACING, stirrups.spacing(), torsionSpacingLimit);
            detailing.count(CORNER_BARS, bars.cornerBars(), bars.corners());
            detailing.atMost(BAR_SPACING, bars.spacing(), TORSION_BAR_SPACING);
        }
        return detailing;
    }

    private void checkHeld(MinimumSteel steel, double moment, Detailing detailing) {
        double fyk = section.steel().barYield();
        if (Prestress.of(section).force() > 0) {
            detailing.atLeast(
                    BRITTLE,
                    MinimumSteel.provided(section),
                    steel.plainCrackingMoment() / (0.9 * MinimumSteel.depth(section) * fyk));
        }
        if (section.tendons().stream().anyMatch(tendon -> !tendon.isBonded())) {
            detailing.atLeast(UNBONDED, momentResistance, 1.15 * steel.crackingMoment());
        }
        if (steel.meanTension() > 0) {
            double factor = Clauses.tensionFactor(
                    steel.isTie(moment) ? fctm : steel.meanTension(),
                    fctm,
                    section.outline().height());
            detailing.atLeast(TENSION, steel.inTensionZone(moment), factor * fctm * steel.tensionZone(moment) / fyk);
        }
    }
}
