package org.torsa.solver.mechanics.warping;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.torsa.solver.numerics.NotConverged;

/** A solve that runs at most once. A failure is kept too, because it takes the longest to reach. */
final class Once<T> {
    private final Supplier<T> solve;
    private volatile @Nullable T value;
    private @Nullable NotConverged failure;

    Once(Supplier<T> solve) {
        this.solve = solve;
    }

    T get() {
        T known = value;
        return known != null ? known : solveOrWait();
    }

    private synchronized T solveOrWait() {
        if (failure != null) {
            throw failure;
        }
        T known = value;
        if (known == null) {
            try {
                known = solve.get();
            } catch (NotConverged e) {
                failure = e;
                throw e;
            }
            value = known;
        }
        return known;
    }
}
