package org.torsa.solver.codes.sp63;

import static org.torsa.solver.codes.Check.ratio;

import org.torsa.solver.codes.Check;
import org.torsa.solver.codes.LoadFactor;
import org.torsa.solver.codes.Mode;
import org.torsa.solver.codes.clauses.Sp63Factors.Strengths;
import org.torsa.solver.model.Trace;
import org.torsa.solver.model.Unit;
import org.torsa.solver.section.BarGroup;
import org.torsa.solver.section.BarRow;
import org.torsa.solver.section.Section;

/** The spatial sections of a rectangle, one for each face, under torque with moment and shear (8.1.38 to 8.1.42). */
final class Torsion {
    private final double width;
    private final double height;
    private final double leverArm;
    private final double stirrupForce;
    private final double topBarForce;
    private final double bottomTorque;
    private final double topTorque;
    private final double sideTorque;

    Torsion(Section section, Strengths strengths, Trace trace) {
        width = section.outline().width();
        height = section.outline().height();
        leverArm = 0.9 * section.bottomBars().depth();
        stirrupForce = strengths.stirrups() * section.stirrups().legAreaPerLength();
        topBarForce = strengths.bars() * section.topBars().area();
        double sideBars = atOneSide(section.bottomBars())
                + atOneSide(section.topBars())
                + section.sideBars().area() / 2;
        SpatialSectionRule bottom = SpatialSectionRule.of(
                width, height, strengths.bars() * section.bottomBars().area(), stirrupForce);
        SpatialSectionRule top = SpatialSectionRule.of(width, height, topBarForce, stirrupForce);
        SpatialSectionRule side = SpatialSectionRule.of(height, width, strengths.bars() * sideBars, stirrupForce);
        trace.step("qsw1", stirrupForce, Unit.KN_PER_M, "force in one leg per unit length", "8.1.38");
        trace.step("c,t", bottom.projection(), Unit.MM, "projection, steel at the tension face", "8.1.38");
        bottomTorque = trace.step("T0,t", bottom.torque(), Unit.KNM, "its resistance, Tsw + Ts", "8.1.38");
        trace.step("c,o", top.projection(), Unit.MM, "projection, steel at the opposite face", "8.1.38");
        topTorque = trace.step("T0,o", top.torque(), Unit.KNM, "its resistance", "8.1.38");
        trace.step("As1,s", sideBars, Unit.MM2, "bars at one side face, corners included", "8.1.38");
        trace.step("c,s", side.projection(), Unit.MM, "projection, steel at a side face", "8.1.38");
        sideTorque = trace.step("T0,s", side.torque(), Unit.KNM, "its resistance", "8.1.38");
    }

    /** The face that governs, given M/M0 and Q/Q0. */
    Check check(double moment, double torque, double bending, double shear, Trace trace) {
        double bottom = Math.hypot(ratio(torque, bottomTorque), bending);
        double side = ratio(torque, sideTorque) + shear;
        double top = oppositeFace(moment, torque, Math.max(bottom, side));
        trace.step("u,t", bottom, Unit.NONE, "tension face: √((T/T0,t)² + (M/M0)²)", "8.1.40");
        trace.step("u,s", side, Unit.NONE, "side face: T/T0,s + Q/Q0", "8.1.42");
        if (top > 0) {
            trace.step("u,o", top, Unit.NONE, "opposite face, with M/(0.9·h0) added to its Rs·As1", "8.1.38, Torsa");
        }
        return new Check(bottom, Mode.SPATIAL_TENSION_FACE)
                .and(new Check(side, Mode.SPATIAL_SIDE_FACE))
                .and(new Check(top, Mode.SPATIAL_OPPOSITE_FACE));
    }

    /**
     * The code checks this face in pure torsion and not with a moment. Counting the moment's compression as bar force
     * joins the two without a jump. Returns 0 if it holds at the resistance that the other faces give.
     */
    private double oppositeFace(double moment, double torque, double otherFaces) {
        if (moment == 0) {
            return ratio(torque, topTorque);
        }
        double bound = 1 / otherFaces;
        double factor = LoadFactor.greatest(trial -> trial * torque / relievedTorque(trial * moment), bound);
        return factor < bound ? 1 / factor : 0;
    }

    private double relievedTorque(double moment) {
        return SpatialSectionRule.of(width, height, topBarForce + moment / leverArm, stirrupForce)
                .torque();
    }

    /** The outermost bar of each row stands at the side face. Its size is not taken from the count, which steps as a given area grows. */
    private static double atOneSide(BarGroup bars) {
        double area = 0;
        for (BarRow row : bars.rows()) {
            double bar = Math.PI / 4 * row.diameter() * row.diameter();
            area += row.count() > 1 ? Math.min(bar, row.area() / 2) : 0;
        }
        return area;
    }
}
