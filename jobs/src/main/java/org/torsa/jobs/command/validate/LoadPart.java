package org.torsa.jobs.command.validate;

import java.util.Arrays;
import org.torsa.jobs.io.input.Names;
import org.torsa.solver.model.Load;
import org.torsa.solver.model.Unit;

/** Any part of a load that is not zero stands for its whole ray. These are in the order of preference. */
public enum LoadPart {
    TORQUE(Unit.KNM),
    SHEAR(Unit.KN),
    MOMENT(Unit.KNM);

    private final Unit unit;

    LoadPart(Unit unit) {
        this.unit = unit;
    }

    /** The first that this load has. */
    public static LoadPart leading(Load load) {
        return Arrays.stream(values())
                .filter(part -> part.of(load) != 0)
                .findFirst()
                .orElseThrow();
    }

    public String word() {
        return Names.word(this);
    }

    public Unit unit() {
        return unit;
    }

    /** Its size, in its unit. */
    public double of(Load load) {
        double value = switch (this) {
            case TORQUE -> load.torque();
            case SHEAR -> load.shear();
            case MOMENT -> load.moment();
        };
        return unit.fromSolver(Math.abs(value));
    }
}
