package org.torsa.solver.papers.response;

import static org.torsa.solver.model.Unit.KNM2;
import static org.torsa.solver.model.Unit.MM;
import static org.torsa.solver.model.Unit.MPA;
import static org.torsa.solver.model.Unit.NONE;
import static org.torsa.solver.model.Unit.PER_M;

import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.torsa.solver.mechanics.Ducts;
import org.torsa.solver.mechanics.ElasticSection.Plane;
import org.torsa.solver.mechanics.NormalStresses;
import org.torsa.solver.mechanics.StandIn;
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
 * A cracked section whose stretched face is at the bottom. With nothing held, twist and crack width are sums, products and
 * maxima of terms that rise along a ray, and each term that sets in stays, so neither can fall. Thread-safe.
 */
final class CrackedMember {
    private static final State BARE_CHORD = new State.Failed("a chord that has no bars cracks in tension");
    private static final String NO_DOWELS = "the torsional stiffness across bending cracks needs bars at that face";
    private static final String UNSETTLED = "the dowel forces across the bending cracks did not settle";

    /** With less torque than this share of the other actions, the stiffness is its limit at no torque. */
    private static final double SLIGHT_TORQUE = 1e-12;

    /** Even a crack that runs right through leaves some concrete for its faces to turn about. */
    private static final double HIGHEST_CRACK = 0.99;

    private final Section section;
    private final Supplier<Section> given;
    private final Settings settings;
    private final Uncracked uncracked;
    private final Trace trace;
    private final Collapse collapse;
    private final CornerBarTube tube;
    private final Hardening hardening;
    private final CrackWidths widths;
    private final DoubleUnaryOperator normalCrackRatio;
    private final CrackedStiffness normalCracks;
    private final double yieldMoment;
    private final String noRatio;
    private final double crackedAxis;
    private final double crackedStiffness;
    private final double stressPerMoment;
    private final double inclinedCrackStress;
    private final double durationFactor;

    /** Most sections never have held loads. Two threads may both make this; they get equal values. */
    private volatile @Nullable HeldChords heldChords;

    /** Takes the plain section, and a way to the one that it stands for. */
    CrackedMember(Section section, Supplier<Section> given, Uncracked uncracked, Settings settings, Trace trace) {
        this.section = section;
        this.given = given;
        this.settings = settings;
        boolean hasTendons = !section.tendons().isEmpty();
        this.uncracked = uncracked;
        this.trace = trace;
        collapse =
                new Collapse(section, settings, hasTendons ? new Ducts(given.get()).greatestConcentration() : 1, trace);
        tube = new CornerBarTube(section, settings, trace);
        double steelModulus = section.steel().modulus();
        double modulus = section.concrete().modulus();
        TransformedSection cracked = TransformedSection.cracked(section, steelModulus / modulus);
        trace.heading("Cracked elastic section");
        double axis = trace.step("xII", cracked.axisDepth(), MM, "depth of the neutral axis", "Torsa");
        crackedAxis = axis;
        crackedStiffness = trace.step("EI,II", modulus * cracked.inertia(), KNM2, "bending stiffness", "Torsa");
        stressPerMoment = steelModulus * (section.bottomBars().depth() - axis) / crackedStiffness;
        hardening = new Hardening(
                hasTendons ? held().yieldStress(axis) : section.steel().barYield(),
                section.steel().stirrupYield(),
                (1 / settings.value(Response.HARDENING) - 1) / steelModulus);
        widths = new CrackWidths(section, axis, hardening, settings.duration(), trace);
        // The crack is taken at its full height: a growing one cuts more bars, whose dowels could undo some twist.
        yieldMoment = section.steel().barYield() / stressPerMoment;
        normalCracks = new CrackedStiffness(section, settings, uncracked.torsion());
        normalCrackRatio = normalCracks.underMoment(yieldMoment);
        noRatio = section.bottomBars().isEmpty()
                ? NO_DOWELS
                : normalCracks.refusal(yieldMoment).orElse(UNSETTLED);
        inclinedCrackStress =
                settings.value(Response.SHEAR_SHARE) * section.concrete().tensileStrength();
        durationFactor = settings.duration() == LoadDuration.LONG ? settings.value(Response.LONG_TERM) : 1;
    }

    /** For a load past the first crack, whose T and V are not negative. */
    State under(Load load, Onsets onsets, boolean turnedOver) {
        boolean spatial = onsets.spatial() < 1;
        HeldChords held = load.axial() != 0 || !section.tendons().isEmpty() ? held() : null;
        State failure = collapse.under(held == null ? load : held.aboutOwnCentroid(load), spatial);
        if (failure != null) {
            return failure;
        }
        FirstLoading walls = held == null
                ? new FirstLoading(tube, withSomeTorque(load), trace)
                : new FirstLoading(flattened(held.flattening(load)), withSomeTorque(held.onTube(load)), trace);
        trace.heading("Curvature and crack width");
        ChordStresses chords = held == null ? chords(load, walls, spatial) : held.under(load, walls, spatial);
        if (Double.isInfinite(chords.bottom() + chords.top())) {
            return BARE_CHORD;
        }
        trace.step("σs", chords.bottom(), MPA, "with the struts' pull of T and V", "karpenko");
        double curvature = curvature(onsets, chords, walls.leverArm());

        WidestCrack crack = WidestCrack.NONE;
        if (onsets.bending() < 1) {
            crack = held == null ? widths.bending(chords.bottom()) : normalCracks(chords);
        }
        boolean yielded =
                held == null ? Math.max(chords.bottom(), chords.top()) > hardening.barYield() : held.hasYielded(chords);
        if (spatial) {
            crack = inclined(crack, load, onsets, walls, chords, held == null ? 0 : held.compression(load));
            double flangeStirrups = Math.max(walls.bottomStirrups(), walls.topStirrups());
            yielded |= Math.max(walls.webStirrups(), flangeStirrups) > hardening.stirrupYield();
        }
        double softening = softening(load, onsets, walls, chords, held);
        if (Double.isInfinite(softening)) {
            return BARE_CHORD;
        }
        return new State.Standing(
                spatial ? Stage.SPATIAL_CRACKS : Stage.NORMAL_CRACKS,
                softening,
                turnedOver ? -curvature : curvature,
                crack,
                yielded,
                Double.isNaN(softening) ? noRatio : null);
    }

    /** The failed state if N, the prestress and M crush the section, or else null. */
    @Nullable
    State crushing(Load load) {
        return collapse.under(held().aboutOwnCentroid(load.withRay(load.moment(), 0, 0)), false);
    }

    private HeldChords held() {
        HeldChords known = heldChords;
        if (known == null) {
            known = new HeldChords(section, new NormalStresses(new StandIn(given.get(), section)));
            heldChords = known;
        }
        return known;
    }

    private CornerBarTube flattened(double flattening) {
        trace.heading("Inclined cracks under compression");
        trace.step("k", flattening, NONE, "factor on cot θ, √(1 + σcp/fct) up to 2", "Torsa");
        return flattening == 1 ? tube : new CornerBarTube(section, settings, flattening, Trace.NONE);
    }

    private Load withSomeTorque(Load load) {
        double forces = load.shear() + Math.abs(load.axial());
        double slight =
                SLIGHT_TORQUE * (load.moment() + forces * section.outline().height());
        return load.torque() < slight ? load.withRay(load.moment(), slight, load.shear()) : load;
    }

    /** With nothing held. */
    private ChordStresses chords(Load load, FirstLoading walls, boolean spatial) {
        double ofMoment = trace.step("σII", load.moment() * stressPerMoment, MPA, "bottom bars, of M alone", "Torsa");
        double top = spatial ? walls.topBars() : 0;
        double pull = walls.bottomPull();
        double besideTop = spatial ? walls.bottomPullBesideTop() : pull;
        double curvature = load.moment() / crackedStiffness;
        double gradient = curvature * section.concrete().modulus();
        Plane bent = new Plane(-gradient * crackedAxis, gradient);
        return new ChordStresses(
                Double.isInfinite(pull) ? pull : ofMoment + pull,
                ofMoment + besideTop,
                top,
                load.moment() / uncracked.bendingStiffness(),
                curvature,
                (besideTop - top) / section.steel().modulus() / walls.leverArm(),
                bent,
                bent);
    }

    /** EN 1992-1-1 (7.18) for the moment, and the same blend for what the struts' pull and yield add to the chords. */
    private double curvature(Onsets onsets, ChordStresses chords, double leverArm) {
        // A face that the torque has cracked is as soft in bending as one that the moment has.
        double share = trace.step(
                "ζn", crackedShare(onsets.stretchedFace()), NONE, "cracked share of the stretched face", "EN (7.19)");
        double bending = (1 - share) * chords.uncrackedCurvature() + share * chords.crackedCurvature();
        double plastic = hardening.ofBars(chords.bottomBesideTop()) - hardening.ofBars(chords.top());
        trace.step("Z", leverArm, MM, "lever arm of the chords", "karpenko");
        double added = crackedShare(onsets.first()) * (chords.pullCurvature() + plastic / leverArm);
        trace.step("1/ρM", bending, PER_M, "curvature of M with elastic bars", "EN (7.18)");
        trace.step("Δ1/ρ", added, PER_M, "curvature of the struts' pull and of yield", "Torsa");
        return trace.step("1/ρ", bending + added, PER_M, "curvature, towards the stretched face", "Torsa");
    }

    /** An axial tension can open them right through, and wider at the lighter chord. */
    private WidestCrack normalCracks(ChordStresses chords) {
        Plane bent = chords.bent();
        WidestCrack crack = widths.bending(chords.bottom(), bent);
        if (bent.top() <= 0) {
            return crack;
        }
        CrackWidths atTop = new CrackWidths(section.turnedOver(), 0, hardening, settings.duration(), Trace.NONE);
        WidestCrack other =
                atTop.bending(chords.top(), new Plane(bent.at(section.outline().height()), -bent.gradient()));
        trace.step("w'k", other.width(), MM, "the same cracks at the top", "EN (7.8)");
        return other.width() > crack.width() ? other : crack;
    }

    /** The webs have inclined cracks throughout the stage; a flange has them only once the torque cracks it. */
    private WidestCrack inclined(
            WidestCrack crack, Load load, Onsets onsets, FirstLoading walls, ChordStresses chords, double compression) {
        WidestCrack widest = crack.or(widths.inWeb(chords.bottom(), chords.top(), walls.webStirrups()), "web");
        boolean crackedByTorque = onsets.stretchedFace() < Math.min(1, onsets.bending());
        double crackingShear = inclinedCrackStress * Math.sqrt(1 + compression / inclinedCrackStress);
        // A face that has cracked has lost its compression.
        double atBottom = onsets.stretchedFace() < 1 ? inclinedCrackStress : crackingShear;
        if (crackedByTorque || load.torque() * uncracked.torsion().bottomStress() > atBottom) {
            widest = widest.or(widths.inBottom(chords.bottom(), walls.bottomStirrups()), "stretched_flange");
        }
        if (load.torque() * uncracked.torsion().topStress() > crackingShear) {
            widest = widest.or(widths.inTop(chords.top(), walls.topStirrups()), "opposite_flange");
        }
        return widest;
    }

    /** The cracks reach as far into the stretched zone as they would with nothing held, but that zone is another. */
    private double heldNormalCrackRatio(Load load, ChordStresses chords) {
        double height = section.outline().height();
        double full = normalCracks.refusal(yieldMoment).isEmpty()
                ? normalCracks.crackHeight(yieldMoment)
                : height - crackedAxis;
        double reach = full * CrackWidths.stretchedHeight(chords.bent(), height) / (height - crackedAxis);
        double crack =
                trace.step("hcrc", Math.min(reach, HIGHEST_CRACK * height), MM, "height of the normal cracks", "Torsa");
        return normalCracks.withCracks(crack, load.torque());
    }

    /** Uncracked ÷ secant stiffness: normal cracks first, then a blend towards the fully cracked tube. */
    private double softening(
            Load load, Onsets onsets, FirstLoading walls, ChordStresses chords, @Nullable HeldChords held) {
        trace.heading("Torsional stiffness");
        double softening = 1;
        if (onsets.stretchedFace() < 1) {
            double ratio =
                    held == null ? normalCrackRatio.applyAsDouble(load.torque()) : heldNormalCrackRatio(load, chords);
            if (Double.isNaN(ratio)) {
                return ratio;
            }
            trace.step("GJn/GJ", ratio, NONE, "stiffness with normal cracks of full height", "kochkarev");
            trace.step("s", onsets.bendingShare(), NONE, "the moment's share in cracking the stretched face", "Torsa");
            softening += onsets.bendingShare() * (1 / ratio - 1);
        }
        if (onsets.spatial() < 1) {
            double flexibility = held == null
                    ? walls.flexibility(hardening)
                    : walls.flexibility(
                            hardening, new FirstLoading.KnownChords(held.share(load), chords.bottom(), chords.top()));
            double ofTube = flexibility * uncracked.torsionalStiffness();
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
