package org.torsa.solver.papers.response;

import static org.torsa.solver.model.Unit.KNM2;
import static org.torsa.solver.model.Unit.MM;
import static org.torsa.solver.model.Unit.MPA;
import static org.torsa.solver.model.Unit.NONE;
import static org.torsa.solver.model.Unit.PER_M;

import java.util.function.DoubleUnaryOperator;
import org.torsa.solver.mechanics.TransformedSection;
import org.torsa.solver.model.Load;
import org.torsa.solver.model.LoadDuration;
import org.torsa.solver.model.Settings;
import org.torsa.solver.model.Trace;
import org.torsa.solver.papers.karpenko.CornerBarTube;
import org.torsa.solver.papers.karpenko.FirstLoading;
import org.torsa.solver.papers.karpenko.Hardening;
import org.torsa.solver.papers.kochkarev.CrackedStiffness;
import org.torsa.solver.section.Section;

/**
 * A cracked section whose bottom the moment stretches. Twist and crack width are sums, products and maxima of terms that
 * rise along a ray, and each term that sets in stays, so neither can fall. Thread-safe.
 */
final class CrackedMember {
    private static final State BARE_CHORD = new State.Failed("a chord that has no bars cracks in tension");
    private static final String NO_DOWELS = "the torsional stiffness across bending cracks needs bars at that face";
    private static final String UNSETTLED = "the dowel forces across the bending cracks did not settle";

    /** With less torque than this share of the other actions, the stiffness is its limit at no torque. */
    private static final double SLIGHT_TORQUE = 1e-12;

    private final Section section;
    private final Uncracked uncracked;
    private final Trace trace;
    private final Collapse collapse;
    private final CornerBarTube tube;
    private final Hardening hardening;
    private final CrackWidths widths;
    private final DoubleUnaryOperator normalCrackRatio;
    private final String noRatio;
    private final double crackedStiffness;
    private final double stressPerMoment;
    private final double inclinedCrackStress;
    private final double durationFactor;

    CrackedMember(Section section, Uncracked uncracked, Settings settings, Trace trace) {
        this.section = section;
        this.uncracked = uncracked;
        this.trace = trace;
        collapse = new Collapse(section, settings, trace);
        tube = new CornerBarTube(section, settings, trace);
        double steelModulus = section.steel().modulus();
        hardening = new Hardening(
                section.steel().barYield(),
                section.steel().stirrupYield(),
                (1 / settings.value(Response.HARDENING) - 1) / steelModulus);
        double modulus = section.concrete().modulus();
        TransformedSection cracked = TransformedSection.cracked(section, steelModulus / modulus);
        trace.heading("Cracked elastic section");
        double axis = trace.step("xII", cracked.axisDepth(), MM, "depth of the neutral axis", "Torsa");
        crackedStiffness = trace.step("EI,II", modulus * cracked.inertia(), KNM2, "bending stiffness", "Torsa");
        stressPerMoment = steelModulus * (section.bottomBars().depth() - axis) / crackedStiffness;
        widths = new CrackWidths(section, axis, hardening, settings.duration(), trace);
        // The crack is taken at its full height: a growing one cuts more bars, whose dowels could undo some twist.
        double yieldMoment = hardening.barYield() / stressPerMoment;
        CrackedStiffness normalCracks = new CrackedStiffness(section, settings, uncracked.torsion());
        normalCrackRatio = normalCracks.underMoment(yieldMoment);
        noRatio = section.bottomBars().isEmpty()
                ? NO_DOWELS
                : normalCracks.refusal(yieldMoment).orElse(UNSETTLED);
        inclinedCrackStress =
                settings.value(Response.SHEAR_SHARE) * section.concrete().tensileStrength();
        durationFactor = settings.duration() == LoadDuration.LONG ? settings.value(Response.LONG_TERM) : 1;
    }

    /** For a load past the first crack that has no negative part. */
    State under(Load load, Onsets onsets, boolean turnedOver) {
        boolean spatial = onsets.spatial() < 1;
        State failure = collapse.under(load, spatial);
        if (failure != null) {
            return failure;
        }
        double slight = SLIGHT_TORQUE
                * (load.moment() + load.shear() * section.outline().height());
        FirstLoading walls = new FirstLoading(
                tube, load.torque() < slight ? Load.of(load.moment(), slight, load.shear()) : load, trace);
        double topBars = spatial ? walls.topBars() : 0;
        if (Double.isInfinite(topBars + walls.bottomPull())) {
            return BARE_CHORD;
        }

        trace.heading("Curvature and crack width");
        double ofMoment = trace.step("σII", load.moment() * stressPerMoment, MPA, "bottom bars, of M alone", "Torsa");
        double bottomBars =
                trace.step("σs", ofMoment + walls.bottomPull(), MPA, "with the struts' pull of T and V", "karpenko");
        double curvature = curvature(load, onsets, walls, ofMoment, topBars);
        WidestCrack crack = onsets.bending() < 1 ? widths.bending(bottomBars) : WidestCrack.NONE;
        boolean yielded = Math.max(bottomBars, topBars) > hardening.barYield();
        if (spatial) {
            crack = inclined(crack, load, onsets, walls, bottomBars);
            double flangeStirrups = Math.max(walls.bottomStirrups(), walls.topStirrups());
            yielded |= Math.max(walls.webStirrups(), flangeStirrups) > hardening.stirrupYield();
        }
        double softening = softening(load, onsets, walls);
        return new State.Standing(
                spatial ? Stage.SPATIAL_CRACKS : Stage.NORMAL_CRACKS,
                softening,
                turnedOver ? -curvature : curvature,
                crack,
                yielded,
                Double.isNaN(softening) ? noRatio : null);
    }

    /** EN 1992-1-1 (7.18) for the moment, and the same blend for what the struts' pull and yield add to the chords. */
    private double curvature(Load load, Onsets onsets, FirstLoading walls, double ofMoment, double topBars) {
        // A face that the torque has cracked is as soft in bending as one that the moment has.
        double share = trace.step(
                "ζn", crackedShare(onsets.stretchedFace()), NONE, "cracked share of the stretched face", "EN (7.19)");
        double bending = load.moment() * ((1 - share) / uncracked.bendingStiffness() + share / crackedStiffness);
        double pull = onsets.spatial() < 1 ? walls.bottomPullBesideTop() : walls.bottomPull();
        double strain = (pull - topBars) / section.steel().modulus()
                + hardening.ofBars(ofMoment + pull)
                - hardening.ofBars(topBars);
        double leverArm = trace.step("Z", walls.leverArm(), MM, "lever arm of the chords", "karpenko");
        double added = crackedShare(onsets.first()) * strain / leverArm;
        trace.step("1/ρM", bending, PER_M, "curvature of M with elastic bars", "EN (7.18)");
        trace.step("Δ1/ρ", added, PER_M, "curvature of the struts' pull and of yield", "Torsa");
        return trace.step("1/ρ", bending + added, PER_M, "curvature, towards the stretched face", "Torsa");
    }

    /** The webs have inclined cracks throughout the stage; a flange has them only once the torque cracks it. */
    private WidestCrack inclined(WidestCrack crack, Load load, Onsets onsets, FirstLoading walls, double bottomBars) {
        WidestCrack widest = crack.or(widths.inWeb(bottomBars, walls.topBars(), walls.webStirrups()), "web");
        boolean crackedByTorque = onsets.stretchedFace() < Math.min(1, onsets.bending());
        if (crackedByTorque || load.torque() * uncracked.torsion().bottomStress() > inclinedCrackStress) {
            widest = widest.or(widths.inBottom(bottomBars, walls.bottomStirrups()), "stretched_flange");
        }
        if (load.torque() * uncracked.torsion().topStress() > inclinedCrackStress) {
            widest = widest.or(widths.inTop(walls.topBars(), walls.topStirrups()), "opposite_flange");
        }
        return widest;
    }

    /** Uncracked ÷ secant stiffness: normal cracks first, then a blend towards the fully cracked tube. */
    private double softening(Load load, Onsets onsets, FirstLoading walls) {
        trace.heading("Torsional stiffness");
        double softening = 1;
        if (onsets.stretchedFace() < 1) {
            double ratio = normalCrackRatio.applyAsDouble(load.torque());
            if (Double.isNaN(ratio)) {
                return ratio;
            }
            trace.step("GJn/GJ", ratio, NONE, "stiffness with normal cracks of full height", "kochkarev");
            trace.step("s", onsets.bendingShare(), NONE, "the moment's share in cracking the stretched face", "Torsa");
            softening += onsets.bendingShare() * (1 / ratio - 1);
        }
        if (onsets.spatial() < 1) {
            double ofTube = walls.flexibility(hardening) * uncracked.torsionalStiffness();
            trace.step("GJs/GJ", 1 / ofTube, NONE, "stiffness of the fully cracked tube", "karpenko");
            // Bending cracks turn early in the stretched half of the tube only; the other half waits for the full
            // strength.
            double share = (crackedShare(onsets.spatial()) + crackedShare(onsets.throughout())) / 2;
            trace.step("ζs", share, NONE, "its share, the mean of ζ for λs and for λt", "Torsa, after EN (7.19)");
            softening += share * Math.max(0, ofTube - softening);
        }
        trace.step("GJsec/GJ", 1 / softening, NONE, "secant ÷ uncracked stiffness", "Torsa");
        return softening;
    }

    /** ζ, for cracks that open at this multiple of the load. */
    private double crackedShare(double onset) {
        return onset < 1 ? 1 - durationFactor * onset * onset : 0;
    }
}
