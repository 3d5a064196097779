package org.torsa.solver.codes;

import static org.torsa.solver.codes.Check.ratio;

import org.torsa.solver.model.Trace;
import org.torsa.solver.model.Unit;
import org.torsa.solver.section.Section;

/**
 * The longitudinal bars as two chords, each with half of the side bars, on which torque and shear pull. The
 * tension chord is shared between the moment and that pull in proportion. This is the usual sum of steel areas, with the
 * lever arm of the plane section, so it meets the plane section's resistance as the pull vanishes.
 *
 * @param momentResistance of the plane section
 * @param tensionCapacity yield force of the chord that the moment stretches
 * @param oppositeCapacity yield force of the other chord
 * @param leverArm turns the moment into the compression that relieves the other chord
 */
public record Chords(double momentResistance, double tensionCapacity, double oppositeCapacity, double leverArm) {

    /** The chords of a section under a sagging moment. */
    public static Chords of(Section section, double barStrength, double momentResistance, double leverArm) {
        double side = section.sideBars().area() / 2;
        return new Chords(
                momentResistance,
                (section.bottomBars().area() + side) * barStrength,
                (section.topBars().area() + side) * barStrength,
                leverArm);
    }

    /** The check of a moment alone. */
    public Check bending(double moment) {
        return new Check(ratio(moment, momentResistance), Mode.BENDING);
    }

    /** The utilization of the chord that the moment stretches. */
    public double tension(double moment, double pull) {
        return ratio(moment, momentResistance) + ratio(pull, tensionCapacity);
    }

    /** The utilization of the other chord, whose bars hold what the moment leaves of the pull, up to {@code most}. */
    public double opposite(double moment, double pull, double most) {
        // At the best angle a chord with no bars is exactly unloaded; rounding must not make that infinite.
        double relief = moment / leverArm;
        return pull <= relief * Check.TIE ? 0 : ratio(Math.min(pull - relief, most), oppositeCapacity);
    }

    /** Shows both checks under a pull F. */
    void show(double moment, double pull, double pullAbove, double oppositePull, String clause, Trace trace) {
        trace.step("Ft", tensionCapacity, Unit.KN, "capacity of the tension chord, with half the side bars", "Torsa");
        trace.step("Fo", oppositeCapacity, Unit.KN, "capacity of the opposite chord, likewise", "Torsa");
        trace.step("C", moment / leverArm, Unit.KN, "relief of the opposite chord, M/z", clause);
        trace.step("u,t", tension(moment, pull), Unit.NONE, "tension chord: M ÷ its resistance + F/Ft", clause);
        String meaning = "opposite chord: (F − C)/Fo";
        if (Math.abs(pullAbove - pull) > 1e-9 * pull) {
            trace.step("F'", pullAbove, Unit.KN, "F at the opposite chord, whose wall is of another length", "Torsa");
        }
        if (oppositePull < pullAbove) {
            trace.step(
                    "FT", oppositePull, Unit.KN, "the torque's part of F; shear needs no bars at that chord", clause);
            meaning = "opposite chord: the lesser of F − C and FT, ÷ Fo";
        }
        trace.step("u,o", opposite(moment, pullAbove, oppositePull), Unit.NONE, meaning, clause);
    }
}
