package org.torsa.solver.codes;

import org.torsa.solver.material.Concrete;
import org.torsa.solver.mechanics.ElasticSection;
import org.torsa.solver.section.Section;

/** The face that a sagging moment compresses, and that an axial tension or a prestress may crack all the same. */
public final class TopFace {
    private TopFace() {}

    /** The moment below which it is stretched beyond fctm. */
    public static double cracksBelow(Section section, double axial) {
        Concrete concrete = Concrete.ofCharacteristicStrength(section.concrete().strength());
        ElasticSection elastic = new ElasticSection(section, concrete.modulus());
        double excess = elastic.uncracked(axial, 0).top() - concrete.tensileStrength();
        return excess * elastic.whole().inertia() / elastic.whole().axisDepth();
    }
}
