package org.torsa.jobs.calibrate.safety;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.torsa.jobs.compute.phases.Phases;
import org.torsa.jobs.numerics.fit.Determination;
import org.torsa.jobs.numerics.fit.Estimate;
import org.torsa.jobs.numerics.fit.Fit;
import org.torsa.jobs.numerics.fit.FitProblem;
import org.torsa.jobs.numerics.fit.Residuals;
import org.torsa.jobs.numerics.fit.Unknown;

/**
 * Finds the factors that minimise Σ w·(β − target)². A factor acts on an index only through the design resistance, and
 * FORM gives the slope of that for nothing. So each round fits the factors to those tangents, with the code's own kinks
 * in them, and runs FORM once more; at rest it is at a minimum of the true sum.
 */
final class FactorSearch {
    private static final int MOST_ROUNDS = 15;

    /** The search is at rest when no index would move by more. */
    private static final double AT_REST = 1e-3;

    private FactorSearch() {}

    static List<Estimate> run(
            Assessor assessor, List<Unknown> unknowns, double target, List<Safety> before, Phases phases)
            throws IOException {
        int count = before.size();
        // The situations that count are fixed here, so that none can drop out to flatter the factors.
        double[] weights = IntStream.range(0, count)
                .mapToDouble(
                        i -> before.get(i).isOk() ? assessor.situations().get(i).weight() : 0)
                .toArray();
        List<Safety> latest = before;
        for (int round = 1; ; round++) {
            List<Safety> tangents = latest;
            Residuals misses = (i, values) -> tangents.get(i)
                            .movedTo(assessor.designResistance(i, values))
                            .index()
                    - target;
            Phases ofRound = phases.within("round " + round + " of the search for factors");
            Fit fit = Fit.of(new FitProblem(unknowns, misses, weights), ofRound);
            double[] values = fit.values();
            List<Safety> moved = ofRound.run(
                    count, "designs", Safety.class, i -> tangents.get(i).movedTo(assessor.designResistance(i, values)));
            boolean atRest = IntStream.range(0, count)
                    .filter(i -> weights[i] > 0)
                    .allMatch(
                            i -> Math.abs(moved.get(i).index() - tangents.get(i).index()) < AT_REST);
            if (atRest) {
                return Determination.of(fit, "cases", ofRound).estimates();
            }
            List<Safety> found = ofRound.run(count, "FORM analyses", Safety.class, i -> assessor.assess(i, values, 0));
            latest = new ArrayList<>(found);
            for (int i = 0; i < count; i++) {
                if (weights[i] > 0 && !found.get(i).isOk()) {
                    // Its last tangent stands in, moved to these factors.
                    latest.set(i, moved.get(i));
                }
            }
            if (round == MOST_ROUNDS) {
                return IntStream.range(0, values.length)
                        .mapToObj(j -> Estimate.withoutInterval(
                                unknowns.get(j), values[j], Estimate.Status.NOT_CONVERGED, "the search did not settle"))
                        .toList();
            }
        }
    }
}
