package org.torsa.jobs.numerics.fit;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.io.Serializable;

/** The residuals at one set of positions of the unknowns. */
final class TrialFit implements Serializable {
    /** The residual of an observation that cannot be assessed: so large that losing one never pays. */
    static final double LOST = 1e4;

    private static final long serialVersionUID = 1;

    @JsonProperty
    final double[] positions;

    @JsonProperty
    final double[] residuals;

    @JsonCreator
    TrialFit(@JsonProperty("positions") double[] positions, @JsonProperty("residuals") double[] residuals) {
        this.positions = positions;
        this.residuals = residuals;
    }

    double cost(double[] weights) {
        double sum = 0;
        for (int i = 0; i < weights.length; i++) {
            sum += weights[i] * residuals[i] * residuals[i];
        }
        return sum;
    }

    boolean losesAny() {
        for (double residual : residuals) {
            if (residual == LOST) {
                return true;
            }
        }
        return false;
    }
}
