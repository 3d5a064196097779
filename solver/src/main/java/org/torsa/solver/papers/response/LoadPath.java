package org.torsa.solver.papers.response;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.torsa.solver.model.Curve;
import org.torsa.solver.model.CurvePoint;
import org.torsa.solver.model.CurvePoint.Event;
import org.torsa.solver.model.Load;
import org.torsa.solver.model.Status;
import org.torsa.solver.numerics.RootSearch;

/** The states along one ray with nothing held, from no load to the last that the section carries. */
final class LoadPath {
    static final String FAILS_AS_IT_CRACKS = "the section fails as it cracks";
    static final int STEPS = 80;

    /** How close, as a share of the load, the points on the two sides of a jump are. */
    static final double NEAR = 1e-9;

    private final Member member;
    private final Load ray;

    LoadPath(Member member, Load ray) {
        this.member = member;
        this.ray = ray;
    }

    Curve follow() {
        Onsets onsets = member.onsets(ray);
        double uncracked = onsets.first() * (1 - NEAR);
        double cracked = onsets.first() * (1 + NEAR);
        List<CurvePoint> points = new ArrayList<>();
        points.add(new CurvePoint(0, 0, 0, Event.NONE));
        points.add(point(uncracked, Event.CRACKING));
        State first = at(cracked);
        if (first instanceof State.Unknown unknown) {
            return new Curve(Status.OUT_OF_RANGE, unknown.note(), points);
        }
        if (first instanceof State.Failed) {
            points.add(point(uncracked, Event.FAILURE));
            return new Curve(Status.OK, FAILS_AS_IT_CRACKS, points);
        }

        double beyond = 2 * cracked;
        while (at(beyond) instanceof State.Standing) {
            beyond *= 2;
        }
        double last = lastBefore(State.Failed.class::isInstance, cracked, beyond);
        State.Standing end = (State.Standing) at(last);
        if (end.note() != null && ray.torque() != 0) {
            return new Curve(Status.OUT_OF_RANGE, end.note(), points);
        }
        TreeMap<Double, Event> events = new TreeMap<>();
        for (int step = 0; step < STEPS; step++) {
            events.put(cracked + (last - cracked) * step / STEPS, Event.NONE);
        }
        for (double onset :
                new double[] {onsets.stretchedFace(), onsets.bending(), onsets.spatial(), onsets.throughout()}) {
            if (onset > cracked && onset * (1 + NEAR) < last) {
                events.put(onset * (1 - NEAR), Event.NONE);
                events.put(onset * (1 + NEAR), Event.NONE);
            }
        }
        if (end.yielded()) {
            events.put(hasYielded(first) ? cracked : lastBefore(LoadPath::hasYielded, cracked, last), Event.YIELD);
        }
        events.forEach((factor, event) -> points.add(point(factor, event)));
        points.add(point(last, Event.FAILURE));
        return new Curve(Status.OK, "", points);
    }

    private double lastBefore(Predicate<State> change, double before, double after) {
        return RootSearch.lastBefore(factor -> change.test(at(factor)), before, after, NEAR);
    }

    private static boolean hasYielded(State state) {
        return state instanceof State.Standing standing && standing.yielded();
    }

    private State at(double factor) {
        return member.under(ray.times(factor));
    }

    private CurvePoint point(double factor, Event event) {
        State.Standing state = (State.Standing) at(factor);
        return new CurvePoint(factor, member.twist(ray.times(factor), state), state.curvature(), event);
    }
}
