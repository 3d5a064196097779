package org.torsa.jobs.command.curve;

import org.torsa.jobs.report.chart.ChartAxis;
import org.torsa.jobs.report.chart.DataPoint;
import org.torsa.solver.model.Load;
import org.torsa.solver.model.Model;
import org.torsa.solver.model.Settings;
import org.torsa.solver.model.Unit;
import org.torsa.solver.section.Section;

/** The two kinds of interaction diagram. The moment runs across both. */
enum Plane {
    TORQUE_MOMENT("interaction", "Torque–moment interaction", "diagram"),
    AXIAL_MOMENT("axial_moment", "Axial force–moment interaction", "N–M diagram");

    /** With no extension. */
    final String fileName;

    final String title;
    /** What a note calls it. */
    final String noun;

    Plane(String fileName, String title, String noun) {
        this.fileName = fileName;
        this.title = title;
        this.noun = noun;
    }

    /** The diagram of a model that has a utilization, with the rest of this load held. */
    InteractionDiagram diagram(Model model, Section section, Settings settings, Load load) {
        LimitSearch search = new LimitSearch(model, section, settings);
        return this == TORQUE_MOMENT
                ? TorqueMoment.of(search, load, !section.tendons().isEmpty())
                : AxialMoment.of(search, load);
    }

    /** The parts of a load that stay as they are along a diagram. */
    Load held(Load load) {
        return this == TORQUE_MOMENT ? load.withRay(0, 0, load.shear()) : Load.of(0, load.torque(), load.shear());
    }

    ChartAxis upright() {
        return this == TORQUE_MOMENT
                ? ChartAxis.linear("Torque", Unit.KNM.symbol())
                : ChartAxis.linear("Axial force, tension positive", Unit.KN.symbol());
    }

    DataPoint place(Load load) {
        return new DataPoint(
                Unit.KNM.fromSolver(load.moment()),
                this == TORQUE_MOMENT
                        ? Unit.KNM.fromSolver(Math.abs(load.torque()))
                        : Unit.KN.fromSolver(load.axial()));
    }
}
