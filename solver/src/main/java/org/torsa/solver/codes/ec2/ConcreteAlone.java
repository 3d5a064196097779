package org.torsa.solver.codes.ec2;

import org.jspecify.annotations.Nullable;
import org.torsa.solver.codes.Held;
import org.torsa.solver.geometry.Core;
import org.torsa.solver.material.Concrete;
import org.torsa.solver.mechanics.Figures;
import org.torsa.solver.model.Basis;
import org.torsa.solver.model.Load;
import org.torsa.solver.model.Settings;
import org.torsa.solver.model.Trace;
import org.torsa.solver.section.Section;

/**
 * The sum of (6.31) as an estimate of what a section with no stirrups carries, for a model that is no design code. It
 * takes the strengths as given, any solid shape by its web, and the bottom bars as the stretched ones.
 */
public final class ConcreteAlone {
    /** The section is cracked in bending, so (6.4) is not for it. */
    private static final Settings CRACKED =
            Settings.DEFAULT.withBasis(Basis.NOMINAL).with(Ec2.UNCRACKED_SHEAR, "never");

    private final Section section;
    private volatile @Nullable Under last;

    private record Under(double axial, Strength strength) {}

    /** Prepares it for a section. */
    public ConcreteAlone(Section section) {
        this.section = section;
    }

    /** Load ÷ resistance under the torque, shear force and axial force of a load. Any tendons' shear is already off it. */
    public double utilization(Load load) {
        if (section.outline().isHollow() && load.torque() != 0) {
            return Double.POSITIVE_INFINITY;
        }
        Under under = last;
        if (under == null || under.axial != load.axial()) {
            Concrete concrete =
                    Concrete.ofCharacteristicStrength(section.concrete().strength());
            Core core = Figures.core(section.outline()).orElse(null);
            under = new Under(
                    load.axial(), new Strength(section, Held.alone(load.axial()), core, concrete, CRACKED, Trace.NONE));
            last = under;
        }
        return under.strength
                .concreteAlone(0, Math.abs(load.torque()), Math.abs(load.shear()), Trace.NONE)
                .utilization();
    }
}
