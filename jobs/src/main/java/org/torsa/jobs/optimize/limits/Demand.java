package org.torsa.jobs.optimize.limits;

import java.io.Serializable;
import org.torsa.jobs.io.input.Decimals;
import org.torsa.jobs.io.input.InputException;
import org.torsa.solver.model.Load;
import org.torsa.solver.model.LoadDuration;
import org.torsa.solver.model.Unit;

/**
 * One load that a layout must bear, in kN and m.
 *
 * @param number its place among the study's loads, from 1
 * @param name the user's, or empty
 * @param station NaN unless it acts on a girder
 */
public record Demand(
        int number,
        String name,
        State state,
        double station,
        double moment,
        double torque,
        double shear,
        LoadDuration duration)
        implements Serializable {

    /** The limit state, which decides the limits that a load is held to. */
    public enum State {
        ULTIMATE,
        SERVICE
    }

    Load load() {
        return Load.of(Unit.KNM.toSolver(moment), Unit.KNM.toSolver(torque), Unit.KN.toSolver(shear));
    }

    /** How a message names it. */
    public String label() {
        return "load " + number + (name.isEmpty() ? "" : " " + InputException.quote(name))
                + (Double.isNaN(station) ? "" : " at " + Decimals.exact(station) + " m");
    }
}
