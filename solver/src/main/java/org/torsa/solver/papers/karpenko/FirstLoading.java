package org.torsa.solver.papers.karpenko;

import static org.torsa.solver.model.Unit.NONE;

import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.torsa.solver.model.Load;
import org.torsa.solver.model.Trace;

/**
 * The tube under a load that has only ever grown. Where the top wall cracks, the model's stresses and twist may drop,
 * since the lever arm lengthens and a solid core comes in. Here they do not: the bottom and the webs keep the stresses of
 * the intact top, which are never the lower, and the twist is the greater of the two states'. On a ray with too little
 * moment ever to compress the top, that excess fades with the moment, so that pure torsion treats both chords alike.
 */
public final class FirstLoading {
    private final CornerBarTube tube;
    private final Load load;
    private final WallForces intact;
    private final @Nullable WallForces cracked;

    /** How much of the intact state's excess is kept. It belongs to the ray, so what it weighs still rises with the load. */
    private final double kept;

    /** For a load with no negative M, T or V, whose axial force acts at the bottom bars. */
    public FirstLoading(CornerBarTube tube, Load load, Trace trace) {
        this.tube = tube;
        this.load = load;
        trace.heading("Stresses in the tube with its top wall intact");
        intact = WallForces.withIntactTop(tube, load, WallForces.settledLeverArm(tube, load), trace);
        if (intact.cracksTop()) {
            trace.heading("Stresses in the tube with its top wall cracked");
            cracked = WallForces.withCrackedTop(tube, load, trace);
        } else {
            cracked = null;
        }
        // M ÷ (P·Z) at the shortest Z, that of no load: below 1 the top is in tension all along the ray.
        double neutralMoment = tube.webPull(load.torque(), load.shear()) * tube.zone.leverArm(0);
        kept = load.moment() >= neutralMoment
                ? 1
                : trace.step(
                        "κ", load.moment() / neutralMoment, NONE, "share kept of the intact top's excess", "Torsa");
    }

    /** Z. */
    public double leverArm() {
        return blend(WallForces::leverArm);
    }

    /** The force with which the struts pull on each chord. */
    public double pull() {
        return blend(WallForces::pull);
    }

    /** The stress that T and V add to the bottom bars. */
    public double bottomPull() {
        return blend(WallForces::bottomPull);
    }

    /** The same in the state that {@link #topBars} belongs to, so that the two chords can be compared. */
    public double bottomPullBesideTop() {
        return (cracked == null ? intact : cracked).bottomPull();
    }

    /** The tension in the top bars; infinite if they are needed and absent. */
    public double topBars() {
        return cracked == null ? 0 : cracked.topBars();
    }

    /** The stress in the more loaded vertical leg. */
    public double webStirrups() {
        return blend(WallForces::webStirrups);
    }

    /** The stress in the bottom leg. */
    public double bottomStirrups() {
        return blend(WallForces::bottomStirrups);
    }

    /** The stress in the top leg; 0 while that wall is intact. */
    public double topStirrups() {
        return cracked == null ? 0 : cracked.topStirrups();
    }

    /** The twist per unit of a torque that is not zero. */
    public double flexibility(Hardening hardening) {
        return flexibility(hardening, new KnownChords(0, 0, 0));
    }

    /** Stresses in the bars that were found apart from the tube, and the share in which they replace its own. */
    public record KnownChords(double share, double bottom, double top) {
        private double mix(double own, double known) {
            return share == 1 ? known : (1 - share) * own + share * known;
        }
    }

    /** The same with other stresses in the chords. */
    public double flexibility(Hardening hardening, KnownChords known) {
        double ofIntact = twist(intact, hardening, known);
        double ofCracked = cracked == null ? ofIntact : twist(cracked, hardening, known);
        return blend(Math.max(ofIntact, ofCracked), ofCracked) / load.torque();
    }

    private double blend(ToDoubleFunction<WallForces> value) {
        return blend(value.applyAsDouble(intact), value.applyAsDouble(cracked == null ? intact : cracked));
    }

    /** Absent steel is infinitely stressed in both states, and must stay so. */
    private double blend(double ofIntact, double ofCracked) {
        return kept == 1 || ofIntact == ofCracked ? ofIntact : kept * ofIntact + (1 - kept) * ofCracked;
    }

    /**
     * [90], changed so that it vanishes with the torque and rises with the load. Both webs have the secant stiffness of
     * the more loaded one; a flange shears with its axial strain only as far as it shares in that web's flow; and the
     * shortening of the strip, which would count against the twist, is left out. In pure torsion none of this acts.
     */
    private double twist(WallForces walls, Hardening hardening, KnownChords known) {
        double share = walls.flow() / walls.firstWebFlow();
        double bottomStrain = barStrain(known.mix(walls.bottomBars(), known.bottom), hardening);
        double topStrain = walls.isTopCracked() ? barStrain(known.mix(walls.topBars(), known.top), hardening) : 0;
        double bottom = flange(tube.bottom, walls, walls.bottomStirrups(), share * bottomStrain, hardening);
        double top = walls.isTopCracked()
                ? flange(tube.top, walls, walls.topStirrups(), share * topStrain, hardening)
                : Deformations.stripShearStrain(tube, walls);
        double web = Deformations.shearStrain(
                tube.materials,
                tube.firstWeb,
                stirrupStrain(walls.firstWebStirrups(), hardening),
                (bottomStrain + topStrain) / 2,
                walls.firstWebShearStress());
        return Deformations.twist(tube, walls, bottom + top, 2 * share * web);
    }

    private double flange(
            CornerBarTube.Wall wall, WallForces walls, double stirrups, double axialStrain, Hardening hardening) {
        return Deformations.shearStrain(
                tube.materials, wall, stirrupStrain(stirrups, hardening), axialStrain, walls.flow() / wall.thickness());
    }

    private double barStrain(double stress, Hardening hardening) {
        return tube.materials.meanSteelStrain(stress) + hardening.ofBars(stress);
    }

    private double stirrupStrain(double stress, Hardening hardening) {
        return tube.materials.meanSteelStrain(stress) + hardening.ofStirrups(stress);
    }
}
