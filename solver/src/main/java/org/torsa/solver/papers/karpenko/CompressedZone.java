package org.torsa.solver.papers.karpenko;

import static org.torsa.solver.model.Unit.KNM;
import static org.torsa.solver.model.Unit.MM;
import static org.torsa.solver.model.Unit.NONE;

import org.torsa.solver.model.Settings;
import org.torsa.solver.model.Trace;

/** The lever arm and the depth of the compressed strip for a reduced moment M̄, by [45] to [48]. */
final class CompressedZone {
    private final double effectiveDepth;
    private final double topDepth;

    /** φf. */
    private final double topSteelShare;

    // [45] is linear in the moment: 1/ξ = unloaded + perMoment·M̄.
    private final double unloaded;
    private final double perMoment;

    CompressedZone(CornerBarTube tube, double effectiveDepth, double topDepth, Settings settings) {
        this.effectiveDepth = effectiveDepth;
        this.topDepth = topDepth;
        double modularRatio = tube.materials.modularRatio;
        double area = tube.outline.topWidth() * effectiveDepth;
        topSteelShare = modularRatio * tube.topSteel / (2 * settings.value(Karpenko.ZONE_ELASTICITY) * area);
        double lambda = topSteelShare * (1 - topDepth / effectiveDepth);
        // With no bottom bars the zone vanishes; a trace of steel reaches that limit without dividing by zero.
        double stiffness = 10 * modularRatio * Math.max(tube.bottomSteel / area, 1e-12);
        unloaded = settings.value(Karpenko.ZONE_CONSTANT) + (1 + 5 * lambda) / stiffness;
        perMoment = 5 / (area * effectiveDepth * tube.materials.strength * stiffness);
    }

    /** Z. It grows with the moment, up to the distance between the bars. */
    double leverArm(double reducedMoment) {
        double inverse = unloaded + perMoment * reducedMoment;
        double centre = (2 * topDepth * topSteelShare * inverse + effectiveDepth / inverse)
                / (2 * (topSteelShare * inverse + 1));
        return effectiveDepth - (centre > topDepth ? centre : topDepth);
    }

    /** X. */
    double depth(double leverArm) {
        return 2 * (effectiveDepth - leverArm);
    }

    /** The reduced moment at which the lever arm, no longer than h1, is reached; negative if it always is. */
    double momentAt(double leverArm) {
        double centre = effectiveDepth - leverArm;
        double root = Math.sqrt(centre * centre + 2 * topSteelShare * Math.max(0, centre - topDepth) * effectiveDepth);
        return (effectiveDepth / (centre + root) - unloaded) / perMoment;
    }

    void explain(double reducedMoment, Trace trace) {
        trace.step("M̄", reducedMoment, KNM, "moment of the bottom bars about the top wall", "[43]");
        trace.step("φf", topSteelShare, NONE, "top bars as a flange", "[46]");
        trace.step("ξ", 1 / (unloaded + perMoment * reducedMoment), NONE, "relative depth of the zone", "[45]");
        trace.step("X", depth(leverArm(reducedMoment)), MM, "depth of the compressed strip", "[47], [48]");
    }
}
