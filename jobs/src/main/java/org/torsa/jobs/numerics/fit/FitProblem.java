package org.torsa.jobs.numerics.fit;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;

/** Unknowns, residuals, and the weight of each squared residual. Observations of no weight are never evaluated. */
public final class FitProblem implements Serializable {
    /** In positions. Wide enough that the tolerance of an iterative model does not drown a derivative. */
    static final double DIFFERENCE = 1e-3;

    private static final long serialVersionUID = 1;

    final List<Unknown> unknowns;
    final Residuals residuals;
    final double[] weights;

    public FitProblem(List<Unknown> unknowns, Residuals residuals, double[] weights) {
        this.unknowns = List.copyOf(unknowns);
        this.residuals = residuals;
        this.weights = weights.clone();
    }

    FitProblem weighted(double[] others) {
        return new FitProblem(unknowns, residuals, others);
    }

    double[] values(double[] positions) {
        double[] values = new double[positions.length];
        Arrays.setAll(values, j -> unknowns.get(j).value(positions[j]));
        return values;
    }

    TrialFit at(double[] positions) {
        double[] values = values(positions);
        double[] found = new double[weights.length];
        for (int i = 0; i < found.length; i++) {
            double residual = weights[i] == 0 ? 0 : residuals.of(i, values);
            found[i] = Double.isFinite(residual) ? residual : TrialFit.LOST;
        }
        return new TrialFit(positions, found);
    }

    /** The trial with one unknown put elsewhere. */
    TrialFit moved(TrialFit trial, int unknown, double position) {
        double[] positions = trial.positions.clone();
        positions[unknown] = position;
        return at(positions);
    }

    double cost(TrialFit trial) {
        return trial.cost(weights);
    }

    /** How the weighted residuals change with one position; from below where the way up is barred. */
    double[] derivatives(TrialFit trial, int unknown) {
        double position = trial.positions[unknown];
        double step = position + DIFFERENCE > 1 ? -DIFFERENCE : DIFFERENCE;
        TrialFit moved = moved(trial, unknown, position + step);
        if (moved.losesAny() && step > 0 && position >= DIFFERENCE) {
            step = -step;
            moved = moved(trial, unknown, position + step);
        }
        double[] derivatives = new double[weights.length];
        for (int i = 0; i < derivatives.length; i++) {
            double change = moved.residuals[i] - trial.residuals[i];
            // A change of the last digits is rounding, and must not pass for an influence.
            boolean real = Math.abs(change) > 1e-11 && Math.max(moved.residuals[i], trial.residuals[i]) < TrialFit.LOST;
            derivatives[i] = real ? Math.sqrt(weights[i]) * change / step : 0;
        }
        return derivatives;
    }
}
