package org.torsa.solver.codes.ec2;

import org.jspecify.annotations.Nullable;
import org.torsa.solver.codes.Assessment;
import org.torsa.solver.codes.Check;
import org.torsa.solver.codes.Detailing;
import org.torsa.solver.codes.Mode;
import org.torsa.solver.codes.Notes;
import org.torsa.solver.codes.VariableAngleTruss;
import org.torsa.solver.geometry.Core;
import org.torsa.solver.material.Concrete;
import org.torsa.solver.mechanics.Figures;
import org.torsa.solver.model.Settings;
import org.torsa.solver.model.Trace;
import org.torsa.solver.section.Section;
import org.torsa.solver.spi.Cautions;
import org.torsa.solver.spi.ResultBuilder;

/** Strength, crack width and detailing of one section. */
final class Ec2Assessment implements Assessment {
    private static final String ANGLE_OUTSIDE = "the fixed cot θ lies outside the limits of (6.7N)";
    private static final String TORQUE_WAIVED =
            "by (6.31) the torque takes no steel beyond the minimum, and no bending resistance; ec2.concrete_torsion: never designs for it";
    private static final String WAIVED_AT_RESISTANCE = Notes.waivedOnlyAtResistance("ec2");
    private static final String CHORD_SPARED = Notes.oppositeChordSpared("ec2");

    private final Section section;
    private final Strength strength;
    private final CrackWidth crackWidth;
    private final Ec2Detailing detailing;
    private final @Nullable String reading;

    Ec2Assessment(Section section, Settings settings, Trace trace) {
        this.section = section;
        Concrete concrete = Concrete.ofCharacteristicStrength(section.concrete().strength());
        Core core = Figures.core(section.outline()).orElse(null);
        strength = new Strength(section, core, concrete, settings, trace);
        crackWidth = new CrackWidth(section, concrete, strength.walls().tube(), settings);
        detailing = new Ec2Detailing(section, core, strength.walls().webs(), concrete, settings);
        reading = Notes.reading(section, core, strength.walls().webs());
    }

    @Override
    public Check strength(double moment, double torque, double shear, Trace trace) {
        return strength.check(moment, torque, shear, trace);
    }

    @Override
    public String clause(Check check, boolean withTorque) {
        if (check.mode() == Mode.TENSION_BARS && check.cotTheta() == 0) {
            return "6.2.2(5)";
        }
        return switch (check.mode()) {
            case BENDING -> "6.1";
            case TENSION_BARS, OPPOSITE_BARS -> withTorque ? "6.3.2(3)" : "6.2.3(7)";
            case STIRRUPS -> withTorque ? "6.3.2(2)" : "6.2.3(3)";
            case STRUTS -> withTorque ? "6.3.2(4)" : "6.2.3(3)";
            case STIRRUPS_AND_BARS -> withTorque ? "6.3.2(2) and (3)" : "6.2.3(3) and (7)";
            case STIRRUPS_AND_STRUTS -> withTorque ? "6.3.2(2) and (4)" : "6.2.3(3)";
            case CONCRETE_ALONE -> withTorque ? "6.3.2(5)" : "6.2.2(1)";
            default -> throw new IllegalArgumentException("EN 1992-1-1 has no check " + check.mode());
        };
    }

    @Override
    public Detailing detailing(double moment, double torque, double shear, Trace trace) {
        return detailing.check(torque > 0, trace);
    }

    @Override
    public @Nullable String addOutputs(ResultBuilder result, double moment, double torque, Trace trace) {
        return crackWidth.addTo(result, moment, torque, trace);
    }

    @Override
    public @Nullable String caution(Check check, double moment, double torque, double shear) {
        VariableAngleTruss truss = strength.truss(moment, torque, shear);
        String chord = truss.sparesOppositeChord(check, strength.steepestCot())
                ? CHORD_SPARED
                : Notes.missingChord(section, truss.oppositePull() > 0);
        String notes = Cautions.join(torque > 0 || shear > 0 ? reading : null, chord);
        if (check.cotTheta() == 0) {
            String waiver = strength.concreteSum(torque, shear) > 1 ? WAIVED_AT_RESISTANCE : TORQUE_WAIVED;
            return Cautions.join(notes, torque > 0 ? waiver : null);
        }
        return Cautions.join(notes, strength.allows(check.cotTheta()) ? null : ANGLE_OUTSIDE);
    }
}
