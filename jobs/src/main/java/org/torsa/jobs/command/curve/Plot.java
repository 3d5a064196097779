package org.torsa.jobs.command.curve;

import org.torsa.jobs.report.chart.ChartAxis;
import org.torsa.jobs.report.chart.DataPoint;
import org.torsa.solver.model.CurvePoint;
import org.torsa.solver.model.Load;
import org.torsa.solver.model.Unit;

/** The two plots of a load against the deformation that it works through. */
enum Plot {
    TORQUE_TWIST("torque_twist", "Torque–twist"),
    MOMENT_CURVATURE("moment_curvature", "Moment–curvature");

    /** Gives a direction only; a curve does not depend on its size. */
    private static final double SOME_MOMENT = Unit.KNM.toSolver(10);

    private final String fileName;
    private final String title;

    Plot(String fileName, String title) {
        this.fileName = fileName;
        this.title = title;
    }

    /** With no extension. */
    String fileName() {
        return fileName;
    }

    String title() {
        return title;
    }

    /** Whether the case's own ray has anything to show on this plot. */
    boolean follows(Load load) {
        return (this == TORQUE_TWIST ? load.torque() : load.moment()) != 0;
    }

    /** The case's ray if it has the plot's load; otherwise that load alone, with the axial force held. */
    Load ray(Load load) {
        if (follows(load)) {
            return load;
        }
        return this == TORQUE_TWIST ? load.withRay(0, SOME_MOMENT, 0) : load.withRay(SOME_MOMENT, 0, 0);
    }

    ChartAxis deformationAxis() {
        return this == TORQUE_TWIST
                ? ChartAxis.linear("Twist", Unit.RAD_PER_M.symbol())
                : ChartAxis.linear("Curvature", Unit.PER_M.symbol());
    }

    ChartAxis loadAxis() {
        return ChartAxis.linear(this == TORQUE_TWIST ? "Torque" : "Moment", Unit.KNM.symbol());
    }

    DataPoint place(Load ray, CurvePoint point) {
        Load load = ray.times(point.loadFactor());
        return this == TORQUE_TWIST
                ? new DataPoint(Unit.RAD_PER_M.fromSolver(point.twist()), Unit.KNM.fromSolver(load.torque()))
                : new DataPoint(Unit.PER_M.fromSolver(point.curvature()), Unit.KNM.fromSolver(load.moment()));
    }
}
