package org.torsa.jobs.numerics.fit;

import java.io.Serializable;

/** What a fit brings towards zero. A pure function, which travels to the executors. */
@FunctionalInterface
public interface Residuals extends Serializable {
    /** The residual of one observation for these values of the unknowns; NaN if it cannot be assessed there. */
    double of(int observation, double[] values);
}
