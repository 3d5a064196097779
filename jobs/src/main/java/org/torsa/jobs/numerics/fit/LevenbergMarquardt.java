package org.torsa.jobs.numerics.fit;

import java.util.Arrays;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.fitting.leastsquares.ValueAndJacobianFunction;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.Pair;

/** From one start down to the nearest minimum within the bounds, by Levenberg and Marquardt's method. */
final class LevenbergMarquardt implements ValueAndJacobianFunction {
    /** For {@code held}: every unknown may move. */
    static final int NONE = -1;

    private static final int MOST_STEPS = 500;

    /** The library measures steps against the size of the point, so it is given positions from 1 to 2. */
    private static final double OFFSET = 1;

    private final FitProblem problem;
    private final int held;
    private final boolean[] flat;
    private TrialFit last;
    private TrialFit best;
    private boolean converged = true;

    private LevenbergMarquardt(FitProblem problem, TrialFit start, int held) {
        this.problem = problem;
        this.held = held;
        this.flat = new boolean[start.positions.length];
        this.last = start;
        this.best = start;
    }

    /**
     * Descends.
     *
     * @param held the unknown that stays where it is, or {@link #NONE}
     * @param tolerance the relative fall of the cost below which a step ends the search
     */
    static LevenbergMarquardt from(FitProblem problem, TrialFit start, int held, double tolerance) {
        LevenbergMarquardt descent = new LevenbergMarquardt(problem, start, held);
        try {
            new LevenbergMarquardtOptimizer()
                    .withInitialStepBoundFactor(0.2)
                    .withCostRelativeTolerance(tolerance)
                    .withParameterRelativeTolerance(Math.sqrt(tolerance) / 1000)
                    .withRankingThreshold(1e-20)
                    .optimize(new LeastSquaresBuilder()
                            .model(descent)
                            .lazyEvaluation(true)
                            .start(new ArrayRealVector(start.positions).mapAdd(OFFSET))
                            .target(new double[problem.weights.length])
                            .parameterValidator(point -> point.map(x -> Math.max(OFFSET, Math.min(OFFSET + 1, x))))
                            .maxEvaluations(MOST_STEPS)
                            .maxIterations(MOST_STEPS)
                            .build());
        } catch (MathIllegalStateException e) {
            descent.converged = false;
        }
        return descent;
    }

    TrialFit best() {
        return best;
    }

    boolean converged() {
        return converged;
    }

    /** Whether no residual depended on this unknown where the descent ended. */
    boolean isFlat(int unknown) {
        return flat[unknown];
    }

    @Override
    public RealVector computeValue(double[] point) {
        return new ArrayRealVector(weighted(trial(point)), false);
    }

    @Override
    public RealMatrix computeJacobian(double[] point) {
        TrialFit trial = trial(point);
        RealVector residuals = new ArrayRealVector(weighted(trial), false);
        RealMatrix jacobian = new Array2DRowRealMatrix(problem.weights.length, point.length);
        for (int j = 0; j < point.length; j++) {
            if (j != held) {
                RealVector column = new ArrayRealVector(problem.derivatives(trial, j), false);
                double uphill = column.dotProduct(residuals);
                flat[j] = column.getNorm() == 0;
                // An unknown that presses on its bound is left out of the step, or it would stall the others.
                if (!((trial.positions[j] <= 0 && uphill > 0) || (trial.positions[j] >= 1 && uphill < 0))) {
                    jacobian.setColumnVector(j, column);
                }
            }
        }
        return jacobian;
    }

    @Override
    public Pair<RealVector, RealMatrix> value(RealVector point) {
        return Pair.create(computeValue(point.toArray()), computeJacobian(point.toArray()));
    }

    private TrialFit trial(double[] point) {
        if (!Arrays.equals(
                point, Arrays.stream(last.positions).map(x -> x + OFFSET).toArray())) {
            last = problem.at(Arrays.stream(point).map(x -> x - OFFSET).toArray());
            if (problem.cost(last) < problem.cost(best)) {
                best = last;
            }
        }
        return last;
    }

    private double[] weighted(TrialFit trial) {
        double[] weighted = new double[problem.weights.length];
        Arrays.setAll(weighted, i -> Math.sqrt(problem.weights[i]) * trial.residuals[i]);
        return weighted;
    }
}
