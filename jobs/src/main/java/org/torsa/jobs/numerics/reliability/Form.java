package org.torsa.jobs.numerics.reliability;

import static org.apache.commons.math3.util.MathArrays.distance;
import static org.apache.commons.math3.util.MathArrays.safeNorm;
import static org.apache.commons.math3.util.MathArrays.scale;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The first-order reliability method, by the iteration of Hasofer, Lind, Rackwitz and Fiessler, with two additions for
 * margins that are only piecewise smooth. Where the weaker of two modes governs, each has a design point of its own, so
 * the axes are probed for further ones. Where the stronger of two mechanisms governs, the design point may lie on their
 * crease, which the plain iteration jumps across for ever; so earlier tangent planes are kept, as in a bundle method.
 */
public final class Form {
    private static final int MOST_STEPS = 100;
    private static final int MOST_PLANES = 6;

    // All lengths are in standard deviations.

    /** Wide enough that the tolerance of an iterative model does not drown the gradient. */
    private static final double DIFFERENCE = 1e-3;

    /** Long enough to leave a crease, across which a difference would mix two gradients. */
    private static final double SHORTEST_STEP = 0.05;

    private static final double LONGEST_STEP = 6;
    private static final double SAME_POINT = 0.1;
    private static final double PROBE_FROM_ORIGIN = 3;
    private static final double PROBE_FROM_DESIGN_POINT = 2;

    /** The angle by which a probe must fall short of a tangent plane to suggest another mode. */
    private static final double SHORTFALL = 0.01;

    private final LimitState limitState;

    /** −1 if the medians fail; the search is then for the nearest safe point. */
    private final double sign;

    private final List<DesignPoint> found = new ArrayList<>();

    /** The probes that failed where the first design point gave no reason to. */
    private final List<double[]> failures = new ArrayList<>();

    private Form(LimitState limitState, double sign) {
        this.limitState = limitState;
        this.sign = sign;
    }

    /** The design points, the nearest first. None if the search fails. */
    public static List<DesignPoint> designPoints(LimitState limitState) {
        double[] origin = new double[limitState.size()];
        double margin = limitState.at(origin);
        Form form = new Form(limitState, margin < 0 ? -1 : 1);
        Tangent atOrigin = form.tangent(origin, Math.abs(margin));
        if (atOrigin == null || !form.searchFrom(atOrigin)) {
            // Two modes may tie exactly at the medians, and all along the way from them.
            double[] aside = new double[origin.length];
            Arrays.setAll(aside, i -> SAME_POINT * (i + 1) / aside.length);
            atOrigin = form.tangent(aside, form.margin(aside));
            if (atOrigin == null || !form.searchFrom(atOrigin)) {
                return List.of();
            }
        }
        DesignPoint first = form.found.get(0);
        form.probe(atOrigin, Math.max(PROBE_FROM_ORIGIN, Math.abs(first.index())));
        form.probe(first.tangent(form.sign), PROBE_FROM_DESIGN_POINT);
        form.found.sort(Comparator.comparingDouble(point -> Math.abs(point.index())));
        return form.failsWithin(Math.abs(form.found.get(0).index()) - SAME_POINT) ? List.of() : List.copyOf(form.found);
    }

    /** A search from a probe may run out of steps, or step over a jump. A nearer failure on the way shows that it did. */
    private boolean failsWithin(double radius) {
        return radius > 0
                && failures.stream().anyMatch(probe -> margin(scale(Math.min(1, radius / safeNorm(probe)), probe)) < 0);
    }

    /**
     * Steps both ways along each axis from where a plane touches, and searches on from wherever the margin falls short
     * of that plane.
     */
    private void probe(Tangent plane, double reach) {
        for (int i = 0; i < 2 * limitState.size(); i++) {
            double[] probe = plane.point().clone();
            probe[i / 2] += i % 2 == 0 ? -reach : reach;
            double margin = margin(probe);
            boolean fallsShort = margin < plane.at(probe) - SHORTFALL * reach * plane.slope();
            if (margin < 0
                    && (fallsShort || safeNorm(probe) < Math.abs(found.get(0).index()))) {
                failures.add(probe);
            }
            if (fallsShort) {
                Tangent start = tangent(probe, margin);
                if (start != null) {
                    searchFrom(start);
                }
            }
        }
    }

    /** Whether the search ended at a design point, new or known. */
    private boolean searchFrom(Tangent start) {
        Tangent centre = start;
        List<Tangent> planes = new ArrayList<>();
        double penalty = 0;
        double share = 1;
        for (int step = 0; step < MOST_STEPS; step++) {
            Projection nearest = Projection.of(centre, planes);
            double[] target = nearest.point();
            if (found.stream().anyMatch(known -> distance(known.point(), target) < SAME_POINT)) {
                return true;
            }
            penalty = Math.max(penalty, 2 * nearest.multiplier());
            double merit = merit(centre.point(), centre.margin(), penalty);
            double promised = merit - merit(target, 0, penalty);
            // A noisy model allows less precision, so the demand eases as the search goes on.
            double tolerance = step < MOST_STEPS / 4 ? 1e-6 : step < MOST_STEPS / 2 ? 1e-4 : 2e-3;
            if (promised <= tolerance * Math.sqrt(2 * merit)) {
                found.add(nearest.designPoint(sign));
                return true;
            }
            double distance = distance(centre.point(), target);
            share = Math.min(Math.max(share, SHORTEST_STEP / distance), Math.min(1, LONGEST_STEP / distance));
            double[] trial = between(centre.point(), target, share);
            Tangent next = tangent(trial, margin(trial));
            if (next != null && merit(trial, next.margin(), penalty) < merit - share * promised / 10) {
                planes.add(centre);
                centre = next;
                share *= 2;
            } else {
                if (next != null) {
                    planes.add(next);
                }
                share /= 2;
            }
            if (planes.size() > MOST_PLANES) {
                planes.remove(0);
            }
        }
        return false;
    }

    /** Falls with every accepted step, and is least at the design point once the penalty exceeds the multiplier. */
    private static double merit(double[] point, double margin, double penalty) {
        return Tangent.dot(point, point) / 2 + penalty * Math.max(0, margin);
    }

    /** Null where the margin is flat or cannot be worked out. */
    private @Nullable Tangent tangent(double[] point, double margin) {
        if (!Double.isFinite(margin)) {
            return null;
        }
        double[] gradient = new double[point.length];
        double[] moved = point.clone();
        for (int i = 0; i < point.length; i++) {
            moved[i] = point[i] + DIFFERENCE;
            gradient[i] = (margin(moved) - margin) / DIFFERENCE;
            moved[i] = point[i];
        }
        Tangent tangent = new Tangent(point, margin, gradient);
        return tangent.slope() > 0 && Double.isFinite(tangent.slope()) ? tangent : null;
    }

    private double margin(double[] point) {
        return sign * limitState.at(point);
    }

    private static double[] between(double[] from, double[] to, double share) {
        double[] point = new double[from.length];
        for (int i = 0; i < point.length; i++) {
            point[i] = from[i] + share * (to[i] - from[i]);
        }
        return point;
    }
}
