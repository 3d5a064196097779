package org.torsa.jobs.numerics.fit;

import static org.torsa.jobs.numerics.fit.Estimate.Status.AT_BOUND;
import static org.torsa.jobs.numerics.fit.Estimate.Status.FITTED;
import static org.torsa.jobs.numerics.fit.Estimate.Status.NOT_CONVERGED;
import static org.torsa.jobs.numerics.fit.Estimate.Status.ONE_SIDED;
import static org.torsa.jobs.numerics.fit.Estimate.Status.UNDETERMINED;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.torsa.jobs.compute.phases.Phases;
import org.torsa.jobs.io.input.Decimals;

/** Decides which unknowns of a fit the data determine, and how closely. */
public final class Determination implements Serializable {
    private static final long serialVersionUID = 1;

    /** The least share of an unknown's influence that the others must be unable to imitate. */
    private static final double LEAST_OWN_SHARE = 0.01;

    private static final double TAIL = 0.025;
    private static final double NORMAL_QUANTILE = 1.959963984540054;

    /** With fewer effective groups, nearly all that is known of an unknown comes from one of them. */
    private static final double FEWEST_GROUPS = 1.5;

    /** Up to here, a closer look at the ends of an interval would not pay. */
    private static final double LITTLE_WIDENING = 1.2;

    private final Fit fit;
    private final String things;
    private final List<Probes> probes;

    /** For each unknown, how the weighted residuals change with it. */
    private final List<RealVector> influences;

    private record Probes(List<Double> influence, double costAtMin, double costAtMax, boolean settled, boolean barred)
            implements Serializable {}

    private Determination(Fit fit, String things, List<Probes> probes) {
        this.fit = fit;
        this.things = things;
        this.probes = probes;
        this.influences = probes.stream()
                .<RealVector>map(probe -> new ArrayRealVector(probe.influence.toArray(Double[]::new)))
                .toList();
    }

    /** Examines a fit. Its notes call the observations {@code things}. */
    public static Determination of(Fit fit, String things, Phases phases) throws IOException {
        return new Determination(
                fit, things, phases.run(fit.best.positions.length, "profiles", Probes.class, j -> probe(fit, j)));
    }

    /** For observations that are no random sample, and so give no intervals. */
    public List<Estimate> estimates() {
        return IntStream.range(0, probes.size()).mapToObj(this::estimate).toList();
    }

    /** With the intervals of a bootstrap. */
    public List<Estimate> estimates(Bootstrap bootstrap, Phases phases) throws IOException {
        List<Estimate> estimates = new ArrayList<>(estimates());
        for (int j = 0; j < estimates.size(); j++) {
            if (estimates.get(j).status() == FITTED) {
                estimates.set(j, judgedByResamples(j, bootstrap));
            }
        }
        int[] fitted = IntStream.range(0, estimates.size())
                .filter(j -> estimates.get(j).status() == FITTED)
                .toArray();
        List<Double> ends = phases.run(
                2 * fitted.length, "ends of intervals", Double.class, k -> end(fitted[k / 2], bootstrap, k % 2 == 0));
        for (int k = 0; k < fitted.length; k++) {
            estimates.set(fitted[k], withInterval(fitted[k], ends.get(2 * k), ends.get(2 * k + 1)));
        }
        return estimates;
    }

    private static Probes probe(Fit fit, int j) {
        double position = fit.best.positions[j];
        boolean barred =
                fit.problem.moved(fit.best, j, position - FitProblem.DIFFERENCE).losesAny()
                        || fit.problem
                                .moved(fit.best, j, position + FitProblem.DIFFERENCE)
                                .losesAny();
        LevenbergMarquardt atMin = fit.holding(j, 0);
        LevenbergMarquardt atMax = fit.holding(j, 1);
        return new Probes(
                Arrays.stream(fit.problem.derivatives(fit.best, j)).boxed().toList(),
                fit.problem.cost(atMin.best()),
                fit.problem.cost(atMax.best()),
                atMin.converged() && atMax.converged(),
                barred);
    }

    private Estimate estimate(int j) {
        double position = fit.best.positions[j];
        double cost = fit.problem.cost(fit.best);
        Unknown unknown = fit.problem.unknowns.get(j);
        boolean flatBelow = !Fit.isBelow(cost, probes.get(j).costAtMin);
        boolean flatAbove = !Fit.isBelow(cost, probes.get(j).costAtMax);
        if (!fit.converged) {
            return plain(j, NOT_CONVERGED, "the search did not settle");
        }
        if (influences.get(j).getNorm() == 0) {
            String where = flatBelow && flatAbove ? "" : " where the fit is best";
            return plain(j, UNDETERMINED, "none of the " + things + " depends on it" + where);
        }
        if (own(j, influences.get(j)).getNorm()
                < LEAST_OWN_SHARE * influences.get(j).getNorm()) {
            return plain(j, UNDETERMINED, "the " + things + " cannot tell it from the other coefficients; fit fewer");
        }
        if (position < FitProblem.DIFFERENCE || position > 1 - FitProblem.DIFFERENCE) {
            return plain(j, AT_BOUND, "the search ended on the " + bound(unknown, position < 0.5));
        }
        if (probes.get(j).barred) {
            return plain(j, AT_BOUND, "any further, and the model could no longer assess all the " + things);
        }
        if (flatBelow || flatAbove) {
            return plain(j, UNDETERMINED, "the fit is as good at the " + bound(unknown, flatBelow));
        }
        if (!probes.get(j).settled) {
            return plain(j, NOT_CONVERGED, "the search did not settle at its bounds, which may fit as well");
        }
        return plain(j, FITTED, "");
    }

    private Estimate judgedByResamples(int j, Bootstrap bootstrap) {
        if (bootstrap.effectiveGroups(own(j, influences.get(j))) < FEWEST_GROUPS) {
            return plain(j, UNDETERMINED, "it rests on one test or one group");
        }
        if (bootstrap.shareUnsettled() > TAIL) {
            return plain(j, NOT_CONVERGED, inResamples(bootstrap.shareUnsettled()) + "the search did not settle");
        }
        if (bootstrap.shareFlat(j) > TAIL) {
            return plain(
                    j, UNDETERMINED, inResamples(bootstrap.shareFlat(j)) + "none of the " + things + " depends on it");
        }
        return plain(j, FITTED, "");
    }

    private Estimate withInterval(int j, double low, double high) {
        int freedom = fit.problem.weights.length - probes.size();
        double position = fit.best.positions[j];
        // Resamples do not see a plateau that lies a little above the minimum; Fisher's test at the bounds does.
        double asGood = fit.problem.cost(fit.best) * (1 + Math.pow(student(freedom), 2) / freedom);
        boolean openBelow = low <= 0 || probes.get(j).costAtMin <= asGood;
        boolean openAbove = high >= 1 || probes.get(j).costAtMax <= asGood;
        Unknown unknown = fit.problem.unknowns.get(j);
        if (openBelow && openAbove) {
            return plain(j, UNDETERMINED, "the " + things + " rule out neither bound");
        }
        boolean open = openBelow || openAbove;
        return new Estimate(
                unknown,
                unknown.value(position),
                open ? ONE_SIDED : FITTED,
                open ? "the " + things + " do not rule out the " + bound(unknown, openBelow) : "",
                openBelow ? OptionalDouble.empty() : OptionalDouble.of(unknown.value(low)),
                openAbove ? OptionalDouble.empty() : OptionalDouble.of(unknown.value(high)));
    }

    /**
     * One end of an interval, from the way to the resamples' percentile. That is too short for few groups, as a normal
     * interval is where Student's is due, and is lengthened by that ratio. More groups may come to depend on the
     * unknown along the way, so the end is where the lengthening that they ask for has been reached.
     */
    private double end(int j, Bootstrap bootstrap, boolean lower) {
        double position = fit.best.positions[j];
        double way = lower
                ? Math.min(0, bootstrap.position(j, TAIL) - position)
                : Math.max(0, bootstrap.position(j, 1 - TAIL) - position);
        double groups = bootstrap.effectiveGroups(own(j, influences.get(j)));
        double tooShort = 1;
        double enough = widening(groups);
        for (int halving = 0; halving < 6 && way != 0 && widening(groups) > LITTLE_WIDENING; halving++) {
            double tried = Math.sqrt(tooShort * enough);
            TrialFit there = fit.problem.moved(fit.best, j, position + tried * way);
            RealVector change = new ArrayRealVector(there.residuals).subtract(new ArrayRealVector(fit.best.residuals));
            if (!there.losesAny() && widening(bootstrap.effectiveGroups(own(j, change))) <= tried) {
                enough = tried;
            } else {
                tooShort = tried;
            }
        }
        return position + enough * way;
    }

    private double widening(double groups) {
        if (!(groups >= FEWEST_GROUPS)) {
            return Double.POSITIVE_INFINITY;
        }
        int count = fit.problem.weights.length;
        double variance = groups / (groups - 1) * (count - 1) / (count - probes.size());
        return student(groups - 1) / NORMAL_QUANTILE * Math.sqrt(variance);
    }

    /** What is left of an unknown's influence when the others imitate it as well as they can. */
    private RealVector own(int j, RealVector influence) {
        RealMatrix others = new Array2DRowRealMatrix(influence.getDimension(), influences.size());
        for (int k = 0; k < influences.size(); k++) {
            if (k != j && influences.get(k).getNorm() > 0) {
                others.setColumnVector(k, influences.get(k).unitVector());
            }
        }
        return influence.subtract(others.operate(
                new SingularValueDecomposition(others).getSolver().solve(influence)));
    }

    private Estimate plain(int j, Estimate.Status status, String note) {
        return Estimate.withoutInterval(fit.problem.unknowns.get(j), fit.values()[j], status, note);
    }

    private static String inResamples(double share) {
        return "in " + Math.round(100 * share) + " % of the resamples ";
    }

    private static String bound(Unknown unknown, boolean lower) {
        return lower
                ? "lower bound, " + Decimals.exact(unknown.min())
                : "upper bound, " + Decimals.exact(unknown.max());
    }

    private static double student(double freedom) {
        return new TDistribution(null, freedom).inverseCumulativeProbability(1 - TAIL);
    }
}
