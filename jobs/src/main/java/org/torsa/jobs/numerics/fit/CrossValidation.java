package org.torsa.jobs.numerics.fit;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.torsa.jobs.compute.phases.Phases;

/** How a fit does on observations that it has not seen. */
public final class CrossValidation {
    private CrossValidation() {}

    /** Each observation's residual under the fit to all other folds; NaN if that fails, or cannot assess it. */
    public static double[] residuals(Fit fit, Groups folds, Phases phases) throws IOException {
        int count = fit.problem.weights.length;
        List<double[]> byFold = phases.run(folds.count(), "folds", double[].class, fold -> {
            double[] kept = new double[folds.count()];
            Arrays.setAll(kept, other -> other == fold ? 0 : 1);
            Optional<double[]> values = fit.valuesAfresh(folds.spread(kept));
            return IntStream.range(0, count)
                    .filter(i -> folds.of(i) == fold)
                    .mapToDouble(i -> values.map(found -> fit.problem.residuals.of(i, found))
                            .orElse(Double.NaN))
                    .toArray();
        });
        List<Iterator<Double>> next = new ArrayList<>();
        byFold.forEach(residuals -> next.add(Arrays.stream(residuals).iterator()));
        return IntStream.range(0, count)
                .mapToDouble(i -> next.get(folds.of(i)).next())
                .toArray();
    }
}
