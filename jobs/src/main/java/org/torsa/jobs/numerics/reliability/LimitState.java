package org.torsa.jobs.numerics.reliability;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;

/** A safety margin, negative in failure, seen from the space of independent standard normal variables. For one thread. */
public final class LimitState {
    private final DoubleUnaryOperator[] variables;
    private final ToDoubleFunction<double[]> margin;

    // A gradient moves one variable at a time, so the others keep their values.
    private final double[] lastPoint;
    private final double[] values;

    /**
     * Joins a margin to its variables.
     *
     * @param variables from {@link Distribution#of}
     * @param margin of the variables' own values, which it must not change; NaN where it cannot be worked out
     */
    public LimitState(List<DoubleUnaryOperator> variables, ToDoubleFunction<double[]> margin) {
        this.variables = variables.toArray(DoubleUnaryOperator[]::new);
        this.margin = margin;
        this.lastPoint = new double[this.variables.length];
        this.values = new double[this.variables.length];
        Arrays.fill(lastPoint, Double.NaN);
    }

    /** The variables' own values at a point. */
    public double[] valuesAt(double[] point) {
        moveTo(point);
        return values.clone();
    }

    int size() {
        return variables.length;
    }

    double at(double[] point) {
        moveTo(point);
        return margin.applyAsDouble(values);
    }

    private void moveTo(double[] point) {
        for (int i = 0; i < point.length; i++) {
            if (point[i] != lastPoint[i]) {
                lastPoint[i] = point[i];
                values[i] = variables[i].applyAsDouble(point[i]);
            }
        }
    }
}
