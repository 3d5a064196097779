package org.torsa.solver.estimate.truss;

import static org.torsa.solver.model.Unit.NONE;
import static org.torsa.solver.model.Unit.PER_M;
import static org.torsa.solver.model.Unit.RAD_PER_M;

import java.util.ArrayList;
import java.util.List;
import org.torsa.solver.estimate.elastic.Elastic;
import org.torsa.solver.model.CurvePoint;
import org.torsa.solver.model.CurvePoint.Event;
import org.torsa.solver.model.LoadDuration;
import org.torsa.solver.model.Settings;
import org.torsa.solver.model.Trace;
import org.torsa.solver.numerics.RootSearch;

/**
 * Twist and curvature from no load to a failure on the nominal basis; the points' load factors are levels of the ray. It
 * moves the failure's cracked section along the path, so it serves one solve.
 */
final class LoadPath {
    private static final int STEPS = 40;
    private static final String STIFFENING = "EN 1992-1-1 (7.18), (7.19)";

    private final Failure failure;
    private final double failureStretch;
    private final double twistPerLevel;
    private final double curvaturePerLevel;
    /** β: the share of the tension stiffening that lasts. */
    private final double bond;

    LoadPath(Beam beam, Settings settings, Ray ray, Failure failure) {
        this.failure = failure;
        CrackedSection state = failure.state();
        failureStretch = state == null ? 0 : state.stretch();
        twistPerLevel = ray.torque() / (Elastic.shearModulus(beam.section, settings) * beam.torsionConstant);
        curvaturePerLevel = ray.moment() / (beam.section.concrete().modulus() * beam.uncracked.inertia());
        bond = settings.duration() == LoadDuration.LONG ? 0.5 : 1;
    }

    /** The deformations at a level no greater than the failure's. */
    CurvePoint at(double level, Trace trace) {
        CrackedSection state = failure.state();
        if (state == null || level <= failure.cracking().first()) {
            return uncracked(level, Event.NONE, trace);
        }
        if (level < failure.level()) {
            Failure.unloadTo(state, level, failureStretch);
        } else {
            state.stretchTo(failureStretch);
        }
        return cracked(state, Event.NONE, trace);
    }

    /** The whole curve: steps of stretch in even ratio from cracking to first yield, and from there to failure. */
    List<CurvePoint> points() {
        double crackingLevel = failure.cracking().first();
        List<CurvePoint> points = new ArrayList<>();
        points.add(uncracked(0, Event.NONE, Trace.NONE));
        points.add(uncracked(crackingLevel, Event.CRACKING, Trace.NONE));
        CrackedSection state = failure.state();
        if (state == null) {
            points.add(uncracked(crackingLevel, Event.FAILURE, Trace.NONE));
            return points;
        }
        CurvePoint last = cracked(state, Event.FAILURE, Trace.NONE);
        boolean yields = yieldRatio(state) > 1;
        Failure.unloadTo(state, crackingLevel, failureStretch);
        double from = state.stretch();
        if (yields) {
            // Steel that cannot hold the cracking load elastically yields as the crack forms.
            double yieldStretch = new RootSearch(1e-9, 1 / from, failureStretch)
                    .find(stretch -> yieldRatioAt(state, stretch) - 1, from, from, failureStretch);
            CurvePoint yielding = cracked(state, Event.YIELD, Trace.NONE);
            addBetween(points, state, from, yieldStretch);
            points.add(yielding);
            from = yieldStretch;
        }
        addBetween(points, state, from, failureStretch);
        if (!yields && failure.mode() == Mode.SIDE_BARS) {
            // The plane of strain cannot show one side yielding before the other.
            points.add(new CurvePoint(last.loadFactor(), last.twist(), last.curvature(), Event.YIELD));
        }
        points.add(last);
        return points;
    }

    private void addBetween(List<CurvePoint> points, CrackedSection state, double from, double to) {
        for (int step = 1; step < STEPS && to > from; step++) {
            state.stretchTo(from * Math.pow(to / from, (double) step / STEPS));
            points.add(cracked(state, Event.NONE, Trace.NONE));
        }
    }

    private static double yieldRatioAt(CrackedSection state, double stretch) {
        state.stretchTo(stretch);
        return yieldRatio(state);
    }

    private static double yieldRatio(CrackedSection state) {
        double bars = Math.max(
                state.yieldRatio(state.beam.section.bottomBars()), state.yieldRatio(state.beam.section.topBars()));
        return Math.max(bars, state.stirrupYieldRatio());
    }

    private CurvePoint uncracked(double level, Event event, Trace trace) {
        return new CurvePoint(
                level,
                trace.step("ψI", level * twistPerLevel, RAD_PER_M, "uncracked twist, T/GJ", "Saint-Venant"),
                trace.step("κI", level * curvaturePerLevel, PER_M, "uncracked curvature, M/EI", "Torsa"),
                event);
    }

    /** The mean of cracks and of the uncracked concrete between them. */
    private CurvePoint cracked(CrackedSection state, Event event, Trace trace) {
        state.requireBalance();
        double level = state.level();
        Cracking cracking = failure.cracking();
        CurvePoint whole = uncracked(level, event, trace);
        double atCrack = trace.step("κII", CrackedCurvature.of(state), PER_M, "curvature at a crack", "Torsa");
        double anyCracks = trace.step("ζ", crackedShare(cracking.first(), level), NONE, "cracked share", STIFFENING);
        double curvature = whole.curvature() + anyCracks * (atCrack - whole.curvature());

        // Cracks square to the axis soften the section in torsion by as much as they do in bending.
        double twist = whole.twist();
        if (level > cracking.bending()) {
            double softening = atCrack / whole.curvature();
            twist *= 1 + crackedShare(cracking.bending(), level) * Math.max(0, softening - 1);
            trace.step("ψN", twist, RAD_PER_M, "twist with bending cracks only", "Torsa");
        }
        if (state.mechanism == Mechanism.STIRRUPS) {
            double truss = trace.step("ψII", state.walls.twist(), RAD_PER_M, "twist of the truss, ∮γ ds/2A0", "Bredt");
            // Shear helps to crack the webs only.
            double inWebs = truss > 0 ? state.walls.webTwist() / truss : 0;
            double inclined = inWebs * inclinedShare(cracking.inclined(), level)
                    + (1 - inWebs) * inclinedShare(cracking.torsion(), level);
            trace.step("ζT", inclined, NONE, "share with inclined cracks", "Torsa");
            double softest = Math.max(truss, whole.twist());
            twist = inclined * softest + (1 - inclined) * Math.min(twist, softest);
        }
        return new CurvePoint(
                level,
                trace.step("ψ", twist, RAD_PER_M, "mean twist", "Torsa"),
                trace.step("κ", curvature, PER_M, "mean curvature", STIFFENING),
                event);
    }

    /** Linear, since a torque–twist curve runs on from cracking parallel to that of the bare truss. */
    private double inclinedShare(double crackingLevel, double level) {
        return level > crackingLevel ? 1 - bond * crackingLevel / level : 0;
    }

    private double crackedShare(double crackingLevel, double level) {
        double ratio = crackingLevel / level;
        return ratio >= 1 ? 0 : 1 - bond * ratio * ratio;
    }
}
