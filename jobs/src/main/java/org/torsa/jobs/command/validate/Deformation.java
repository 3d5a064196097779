package org.torsa.jobs.command.validate;

import java.util.Objects;
import org.torsa.jobs.io.input.Names;
import org.torsa.solver.model.Unit;

/** What a test may have measured besides its loads. */
public enum Deformation {
    TWIST(Unit.RAD_PER_M),
    CURVATURE(Unit.PER_M);

    private final Unit unit;

    Deformation(Unit unit) {
        this.unit = unit;
    }

    /** The name of the models' output that predicts it. */
    public String output() {
        return Names.word(this);
    }

    /** The column that holds it in a table of tests. */
    String column() {
        return "measured_" + output() + unit.suffix();
    }

    /** The unit of that column. */
    public Unit unit() {
        return unit;
    }

    /** The size of what was measured on a specimen that has this deformation, in the column's unit. */
    double measuredOn(Specimen specimen) {
        return unit.fromSolver(
                Math.abs(Objects.requireNonNull(specimen.measured().get(this))));
    }
}
