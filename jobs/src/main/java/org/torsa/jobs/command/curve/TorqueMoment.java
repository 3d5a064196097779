package org.torsa.jobs.command.curve;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.torsa.jobs.command.curve.InteractionDiagram.Landmark;
import org.torsa.jobs.command.curve.InteractionDiagram.Limit;
import org.torsa.solver.model.Load;
import org.torsa.solver.model.Unit;

/** The T–M diagram, from pure sagging over the greatest torque to pure hogging. V, N and the prestress are held. */
final class TorqueMoment {
    /** An even number, so that straight up is one of the directions. */
    private static final int STEPS = 60;

    private final LimitSearch search;
    /** Where the directions start. */
    private final Load centre;
    /** Whether nothing at all is held, so that each direction is a ray from no load. */
    private final boolean hasRays;

    // The reach each way scales the directions, which spreads the points evenly over a flat diagram too.
    private final double sagging;
    private final double hogging;
    private final double torsion;

    private TorqueMoment(
            LimitSearch search, Load centre, boolean hasRays, double sagging, double hogging, double torsion) {
        this.search = search;
        this.centre = centre;
        this.hasRays = hasRays;
        this.sagging = sagging;
        this.hogging = hogging;
        this.torsion = torsion;
    }

    static InteractionDiagram of(LimitSearch search, Load load, boolean hasTendons) {
        if (!hasTendons && load.axial() == 0) {
            return underShear(search, load.shear()).trace();
        }
        // The diagram need not hold the origin: a prestressed section may stand only under its dead load.
        Load level = load.withRay(load.moment(), 0, load.shear());
        return search.centredInMoment(level)
                .map(centre -> round(search, centre).trace())
                .orElseGet(() -> search.diagram(
                        List.of(),
                        List.of(search.objectionTo(level)
                                .orElse("the held loads exhaust the section under any moment")),
                        List.of()));
    }

    private static TorqueMoment round(LimitSearch search, Load centre) {
        double bending = (search.momentAtEdge(centre, 1) - search.momentAtEdge(centre, -1)) / 2;
        double torsion = LimitSearch.tried(() -> upFrom(search, centre, search.nearCracking()))
                .map(limit -> limit.load().torque())
                .orElse(0.0);
        double across = bending > 0 ? bending : search.nearCracking();
        return new TorqueMoment(search, centre, false, across, across, torsion > 0 ? torsion : search.nearCracking());
    }

    /**
     * The centre is the origin, unless the shear alone is too much. Shear stretches both chords, so a section with a weak
     * chord may still carry it under a moment that compresses that chord.
     */
    private static TorqueMoment underShear(LimitSearch search, double shear) {
        double sagging = pureResistance(search, Load.of(1, 0, 0));
        double hogging = pureResistance(search, Load.of(-1, 0, 0));
        Load centre = Load.of(0, 0, shear);
        if (shear != 0 && search.utilization(centre) >= 1) {
            double least = 1;
            for (int step = -STEPS; step <= STEPS; step++) {
                Load trial = Load.of((step > 0 ? sagging : hogging) * step / STEPS, 0, shear);
                double utilization = search.utilization(trial);
                if (utilization < least) {
                    centre = trial;
                    least = utilization;
                }
            }
        }
        return new TorqueMoment(search, centre, shear == 0, sagging, hogging, pureResistance(search, Load.of(0, 1, 0)));
    }

    private static double pureResistance(LimitSearch search, Load unit) {
        double guess = search.nearCracking();
        double resistance = guess / search.resistance(unit.times(guess)).ratio();
        return resistance > 0 && Double.isFinite(resistance) ? resistance : guess;
    }

    private static Limit upFrom(LimitSearch search, Load from, double torque) {
        return search.along(factor -> from.withRay(from.moment(), torque * factor, from.shear()));
    }

    private InteractionDiagram trace() {
        Tracer tracer = new Tracer(this::limit, Math.max(sagging, hogging), Load::torque, torsion);
        List<List<Limit>> arcs = tracer.arcs(STEPS);
        Optional<Limit> noMoment = LimitSearch.tried(
                () -> hasRays ? limit(0.5) : upFrom(search, centre.withRay(0, 0, centre.shear()), torsion));
        return search.diagram(
                arcs,
                tracer.gaps(),
                List.of(
                        landmark("sagging_end_knm", LimitSearch.tried(() -> limit(0)), Load::moment),
                        landmark("hogging_end_knm", LimitSearch.tried(() -> limit(1)), Load::moment),
                        landmark("torque_at_no_moment_knm", noMoment, Load::torque)));
    }

    private static Landmark landmark(String column, Optional<Limit> limit, ToDoubleFunction<Load> part) {
        return new Landmark(
                column,
                limit.map(found -> Unit.KNM.fromSolver(part.applyAsDouble(found.load())))
                        .orElse(Double.NaN));
    }

    /** In a direction from 0 for sagging to 1 for hogging. */
    private Limit limit(double turn) {
        // Sines of both angles, which unlike a cosine are exactly zero on the axes.
        double across = StrictMath.sin(Math.PI * (0.5 - turn));
        double moment = across * (across > 0 ? sagging : hogging);
        double torque = StrictMath.sin(Math.PI * Math.min(turn, 1 - turn)) * torsion;
        return hasRays
                ? search.alongRay(Load.of(moment, torque, 0))
                : search.along(
                        factor -> centre.withRay(centre.moment() + moment * factor, torque * factor, centre.shear()));
    }
}
