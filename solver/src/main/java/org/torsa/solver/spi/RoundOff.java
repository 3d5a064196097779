package org.torsa.solver.spi;

import org.torsa.solver.model.Load;
import org.torsa.solver.section.Section;

/**
 * A frame program writes 1e-13 where a force is zero. Models choose rules and faces by whether a force is there at all,
 * so they never see such a one. A force is compared as its moment over the height of the section.
 */
final class RoundOff {
    /** Of the largest part of the load. */
    private static final double SHARE = 1e-9;

    /** In N·mm. It serves where all of a load is round-off, and spares a unit load. */
    private static final double LEAST_MOMENT = 0.1;

    private RoundOff() {}

    /** The load with its round-off set to zero; the same object if it has none. */
    static Load offLoad(Load load, Section section) {
        return without(load, section, LEAST_MOMENT);
    }

    /** Likewise for a direction, whose size means nothing. */
    static Load offRay(Load ray, Section section) {
        return without(ray, section, 0);
    }

    private static Load without(Load load, Section section, double least) {
        double height = section.outline().height();
        double ofMoment = Math.abs(load.moment());
        double ofTorque = Math.abs(load.torque());
        double ofShear = Math.abs(load.shear()) * height;

        double limit = Math.max(least, SHARE * Math.max(ofMoment, Math.max(ofTorque, ofShear)));
        double moment = ofMoment < limit ? 0 : load.moment();
        double torque = ofTorque < limit ? 0 : load.torque();
        double shear = ofShear < limit ? 0 : load.shear();
        // A ray has no size to compare a held force with.
        double axial = Math.abs(load.axial()) * height < (least > 0 ? limit : LEAST_MOMENT) ? 0 : load.axial();
        boolean hasNone =
                moment == load.moment() && torque == load.torque() && shear == load.shear() && axial == load.axial();
        return hasNone ? load : Load.of(moment, torque, shear).withAxial(axial);
    }
}
