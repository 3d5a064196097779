package org.torsa.solver.codes.mc2010;

import org.torsa.solver.codes.Held;
import org.torsa.solver.mechanics.Prestress;
import org.torsa.solver.mechanics.TensionSteel;
import org.torsa.solver.section.Section;

/** εx (7.3-16), with the prestress as a load. It is half the strain of a chord, whose force follows from statics. */
final class MidDepthStrain {
    private final double leverArm;
    private final double stiffness;
    private final boolean hasHeldPart;

    /** Of the axial force and the prestress: their force in the bottom chord, and in both. */
    private final double heldBelow;

    private final double held;
    private final double topStiffness;
    final double topCracksBelow;

    MidDepthStrain(Section section, Held loads, double leverArm) {
        double axial = loads.axial();
        TensionSteel steel = TensionSteel.of(section);
        Prestress prestress = Prestress.of(section);
        this.leverArm = leverArm;
        stiffness = steel.stiffness();
        hasHeldPart = axial != 0 || prestress.force() > 0;
        double top = steel.depth() - leverArm;
        held = axial - prestress.force();
        heldBelow = hasHeldPart
                ? (axial * (section.outline().centroidDepth() - top) - prestress.momentAbout(top)) / leverArm
                : 0;
        topStiffness = hasHeldPart ? TensionSteel.of(section.turnedOver()).stiffness() : 0;
        topCracksBelow = hasHeldPart ? loads.topCracksBelow() : Double.NEGATIVE_INFINITY;
    }

    boolean hasHeldPart() {
        return hasHeldPart;
    }

    /** The top chord counts too where the held loads crack its face. */
    double under(double moment, double shear) {
        double below = moment / leverArm + heldBelow;
        double strain = Clauses.midDepthStrain(below + shear, stiffness);
        return moment < topCracksBelow
                ? Math.max(strain, Clauses.midDepthStrain(held - below + shear, topStiffness))
                : strain;
    }
}
