package org.torsa.solver.codes;

import static org.torsa.solver.codes.Check.ratio;

import java.util.function.ToDoubleFunction;
import org.torsa.solver.model.Trace;
import org.torsa.solver.model.Unit;
import org.torsa.solver.section.Section;
import org.torsa.solver.section.Tendon;

/**
 * The longitudinal steel as two chords, on which torque and shear pull. Each has half of the side bars, and its share of
 * the tendons and of the axial force by the lever rule. The tension chord is shared between the moment and that pull in
 * proportion. This is the usual sum of steel areas, with the lever arm of the plane section, so it meets the plane
 * section's resistance as the pull vanishes.
 *
 * @param momentResistance of the plane section
 * @param tensionCapacity yield force of the chord that the moment stretches, less its share of the axial force
 * @param oppositeCapacity yield force of the other chord
 * @param leverArm turns the moment into the compression that relieves the other chord
 * @param oppositeAxial that chord's share of the axial force
 */
public record Chords(
        double momentResistance,
        double tensionCapacity,
        double oppositeCapacity,
        double leverArm,
        double oppositeAxial) {
    /** In mm: a tendon this near the stirrup of a face with no bars is wholly in that face's chord. */
    private static final double AT_THE_FACE = 20;

    /**
     * The chords of a section under a sagging moment.
     *
     * @param tendonStrength the whole stress that a tendon may reach, prestress included
     * @param leverArmFactor the lever arm ÷ the depth of the tension chord
     */
    public static Chords of(
            Section section,
            double axial,
            double barStrength,
            ToDoubleFunction<Tendon> tendonStrength,
            double momentResistance,
            double leverArmFactor) {
        double side = section.sideBars().area() / 2;
        double tension = (section.bottomBars().area() + side) * barStrength;
        double opposite = (section.topBars().area() + side) * barStrength;
        double bottom = section.bottomBars().depth();
        double top = section.topBars().depth();
        double deepest = Double.NEGATIVE_INFINITY;
        double highest = Double.POSITIVE_INFINITY;
        for (Tendon tendon : section.tendons()) {
            deepest = Math.max(deepest, tendon.depth());
            highest = Math.min(highest, tendon.depth());
        }
        if (!section.tendons().isEmpty()) {
            double reach = Math.min(AT_THE_FACE, (bottom - top) / 4);
            bottom = section.bottomBars().isEmpty() ? Math.max(bottom - reach, Math.min(bottom, deepest)) : bottom;
            top = section.topBars().isEmpty() ? Math.min(top + reach, Math.max(top, highest)) : top;
        }
        for (Tendon tendon : section.tendons()) {
            double force = tendon.areaAlongAxis() * tendonStrength.applyAsDouble(tendon);
            double below = shareBelow(tendon.depth(), top, bottom);
            tension += below * force;
            opposite += (1 - below) * force;
        }
        double axialBelow =
                axial == 0 ? 0 : axial * shareBelow(section.outline().centroidDepth(), top, bottom);
        return new Chords(
                Math.max(0, momentResistance),
                Math.max(0, tension - axialBelow),
                opposite,
                leverArmFactor * bottom,
                axial - axialBelow);
    }

    private static double shareBelow(double depth, double top, double bottom) {
        return Math.max(0, Math.min(1, (depth - top) / (bottom - top)));
    }

    /** The compression in the opposite chord; negative where an axial tension stretches that chord too. */
    public double relief(double moment) {
        return moment / leverArm - oppositeAxial;
    }

    /** The check of a moment alone. */
    public Check bending(double moment) {
        return new Check(ratio(moment, momentResistance), Mode.BENDING);
    }

    /** The utilization of the chord that the moment stretches. */
    public double tension(double moment, double pull) {
        return ratio(moment, momentResistance) + ratio(pull, tensionCapacity);
    }

    /** The utilization of the other chord, whose bars hold what the moment leaves of the pull, up to {@code most} if it is compressed. */
    public double opposite(double moment, double pull, double most) {
        // At the best angle a chord with no bars is exactly unloaded; rounding must not make that infinite.
        double relief = relief(moment);
        if (relief < 0) {
            return ratio(pull - relief, oppositeCapacity);
        }
        return pull <= relief * Check.TIE ? 0 : ratio(Math.min(pull - relief, most), oppositeCapacity);
    }

    /** Shows both checks under a pull F. */
    void show(double moment, double pull, double pullAbove, double oppositePull, String clause, Trace trace) {
        trace.step("Ft", tensionCapacity, Unit.KN, "capacity of the tension chord, with half the side bars", "Torsa");
        trace.step("Fo", oppositeCapacity, Unit.KN, "capacity of the opposite chord, likewise", "Torsa");
        trace.step(
                "C",
                relief(moment),
                Unit.KN,
                oppositeAxial == 0
                        ? "relief of the opposite chord, M/z"
                        : "relief of the opposite chord, M/z less its share of N",
                clause);
        trace.step("u,t", tension(moment, pull), Unit.NONE, "tension chord: M ÷ its resistance + F/Ft", clause);
        String meaning = "opposite chord: (F − C)/Fo";
        if (Math.abs(pullAbove - pull) > 1e-9 * pull) {
            trace.step("F'", pullAbove, Unit.KN, "F at the opposite chord, whose wall is of another length", "Torsa");
        }
        if (oppositePull < pullAbove && relief(moment) >= 0) {
            trace.step(
                    "FT", oppositePull, Unit.KN, "the torque's part of F; shear needs no bars at that chord", clause);
            meaning = "opposite chord: the lesser of F − C and FT, ÷ Fo";
        }
        trace.step("u,o", opposite(moment, pullAbove, oppositePull), Unit.NONE, meaning, clause);
    }
}
