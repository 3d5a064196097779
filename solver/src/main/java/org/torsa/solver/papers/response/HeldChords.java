package org.torsa.solver.papers.response;

import org.torsa.solver.mechanics.ElasticSection.Plane;
import org.torsa.solver.mechanics.NormalStresses;
import org.torsa.solver.mechanics.Prestress;
import org.torsa.solver.mechanics.TransformedSection;
import org.torsa.solver.model.Load;
import org.torsa.solver.papers.karpenko.FirstLoading;
import org.torsa.solver.section.Section;
import org.torsa.solver.section.Tendon;

/**
 * The chords of a cracked section under an axial force or prestress, with the stretched face at the bottom.
 *
 * <p>With nothing held, the struts' pull is simply added to the bars. Concrete that is still compressed takes most of it,
 * so here it loads the cracked section together with N and M. The one rule passes into the other by the
 * {@link NormalStresses#heldShare held share}.
 */
final class HeldChords {
    /** cot θ of the flattest crack. */
    private static final double FLATTEST = 2;

    /** A chord that would need more strain than this has no steel to hold it. */
    private static final double GREATEST_STRAIN = 0.025;

    private static final Plane UNSTRAINED = new Plane(0, 0);

    private final Section section;
    private final NormalStresses stresses;
    private final Prestress prestress;
    private final double bottomDepth;
    private final double topDepth;
    private final double modulus;
    private final double modularRatio;

    HeldChords(Section section, NormalStresses stresses) {
        this.section = section;
        this.stresses = stresses;
        prestress = Prestress.of(section);
        bottomDepth = section.bottomBars().depth();
        topDepth = section.topBars().depth();
        modulus = section.concrete().modulus();
        modularRatio = section.steel().modulus() / modulus;
    }

    double share(Load load) {
        return stresses.heldShare(load.axial());
    }

    /** With the moment about the stand-in's centroid, and not that of the given outline. */
    Load aboutOwnCentroid(Load load) {
        double shift = stresses.centroidDepth() - section.outline().centroidDepth();
        return load.withRay(load.moment() + load.axial() * shift, load.torque(), load.shear());
    }

    /** The mean compression, which delays and flattens inclined cracks. Cracks release a mean tension. */
    double compression(Load load) {
        return Math.max(0, -stresses.meanStress(load.axial()));
    }

    /** cot θ of the crack that shear alone opens under that compression, by Mohr's circle. */
    double flattening(Load load) {
        return Math.min(
                FLATTEST, Math.sqrt(1 + compression(load) / section.concrete().tensileStrength()));
    }

    /** The load as the tube takes it: N and the prestress are moved to the bottom bars, and their moment joins M. */
    Load onTube(Load load) {
        double moment = load.moment()
                - prestress.momentAbout(bottomDepth)
                - load.axial() * (bottomDepth - stresses.centroidDepth());
        double axial = load.axial() - prestress.force() + Math.min(0, moment) / (bottomDepth - topDepth);
        return Load.of(Math.max(0, moment), load.torque(), load.shear()).withAxial(axial);
    }

    /**
     * The stress of the bottom bars at which the bonded steel as a whole yields; infinite if there is none. A tendon
     * counts by its distance from the neutral axis.
     */
    double yieldStress(double axisDepth) {
        double least = section.barArea() > 0 ? section.steel().barYield() : 0;
        double area = section.barArea();
        double force = area * least;
        for (Tendon tendon : section.tendons()) {
            double reach = tendon.isBonded() ? Math.max(0, tendon.depth() - axisDepth) / (bottomDepth - axisDepth) : 0;
            double reserve = Math.max(0, tendon.yieldStrength() - stresses.stressIn(tendon, UNSTRAINED));
            area += TransformedSection.asBars(section, tendon) * reach * reach;
            force += tendon.areaAlongAxis() * reserve * reach;
        }
        return area > 0 ? Math.max(least, force / area) : Double.POSITIVE_INFINITY;
    }

    /** Whether bars or tendons have yielded. */
    boolean hasYielded(ChordStresses chords) {
        Plane plane = chords.pulled();
        return (section.barArea() > 0
                        && Math.max(chords.bottom(), chords.top())
                                > section.steel().barYield())
                || section.tendons().stream()
                        .anyMatch(tendon -> stresses.stressIn(tendon, plane) > tendon.yieldStrength());
    }

    ChordStresses under(Load load, FirstLoading walls, boolean spatial) {
        double axial = load.axial();
        double moment = load.moment();
        double pull = walls.pull();
        Plane bent = stresses.cracked(axial, moment, 0, 0);
        Plane atBottom = stresses.cracked(axial, moment, pull, bottomDepth);
        // Only inclined cracks carry the pull to the top chord.
        Plane pulled = spatial ? stresses.cracked(axial, moment, 2 * pull, (bottomDepth + topDepth) / 2) : atBottom;
        double share = share(load);
        double topPull = spatial ? walls.topBars() : 0;
        double besideTop = spatial ? walls.bottomPullBesideTop() : walls.bottomPull();
        double leverArm = walls.leverArm();
        double addedCurvature = mix(
                share,
                (besideTop - topPull) / section.steel().modulus() / leverArm,
                (pulled.gradient() - bent.gradient()) / modulus);
        double ofBending = bars(bent, bottomDepth);
        double ofPulled = bars(pulled, bottomDepth);
        double bottom = mix(share, ofBending + walls.bottomPull(), Math.max(bars(atBottom, bottomDepth), ofPulled));
        double top = mix(share, bars(bent, topDepth) + topPull, bars(pulled, topDepth));
        boolean isTorn =
                Math.max(bottom, top) > GREATEST_STRAIN * section.steel().modulus();
        return new ChordStresses(
                isTorn ? Double.POSITIVE_INFINITY : bottom,
                mix(share, ofBending + besideTop, ofPulled),
                top,
                stresses.uncracked(axial, moment).gradient() / modulus,
                bent.gradient() / modulus,
                addedCurvature,
                bent,
                pulled);
    }

    /** The tension that bars at this depth have, or would have if there were any. */
    private double bars(Plane plane, double depth) {
        return Math.max(0, modularRatio * plane.at(depth));
    }

    private static double mix(double share, double added, double joint) {
        return share == 1 ? joint : (1 - share) * added + share * joint;
    }
}
