package org.torsa.solver.codes.ec2;

import org.torsa.solver.geometry.Core;
import org.torsa.solver.material.Concrete;
import org.torsa.solver.mechanics.Figures;
import org.torsa.solver.model.Basis;
import org.torsa.solver.model.Settings;
import org.torsa.solver.model.Trace;
import org.torsa.solver.section.Section;

/**
 * The sum of (6.31) as an estimate of what a section with no stirrups carries, for a model that is no design code. It
 * takes the strengths as given, any solid shape by its web, and the bottom bars as the stretched ones.
 */
public final class ConcreteAlone {
    private final Strength strength;
    private final boolean hollow;

    /** Prepares it for a section. */
    public ConcreteAlone(Section section) {
        Concrete concrete = Concrete.ofCharacteristicStrength(section.concrete().strength());
        Core core = Figures.core(section.outline()).orElse(null);
        strength = new Strength(section, 0, core, concrete, Settings.DEFAULT.withBasis(Basis.NOMINAL), Trace.NONE);
        hollow = section.outline().isHollow();
    }

    /** Load ÷ resistance under a torque and a shear force of either sign. */
    public double utilization(double torque, double shear) {
        return hollow && torque != 0
                ? Double.POSITIVE_INFINITY
                : strength.concreteAlone(0, Math.abs(torque), Math.abs(shear), Trace.NONE)
                        .utilization();
    }
}
