package org.torsa.jobs.numerics.fit;

import java.util.OptionalDouble;
import org.torsa.jobs.io.input.Names;

/**
 * What a fit says of one unknown.
 *
 * @param used where the search ended; for an undetermined unknown, one of many values that do as well
 * @param note why the status is not {@code FITTED}; otherwise empty
 * @param low with {@code high}, the 95 % interval; an end that the data do not set is absent
 */
public record Estimate(
        Unknown unknown, double used, Status status, String note, OptionalDouble low, OptionalDouble high) {
    /** How far the data determine an unknown. */
    public enum Status {
        FITTED,
        /** Its interval runs into one bound. */
        ONE_SIDED,
        AT_BOUND,
        UNDETERMINED,
        NOT_CONVERGED;

        /** As results spell it. */
        public String word() {
            return Names.word(this);
        }
    }

    /** The value that may be reported. */
    public OptionalDouble value() {
        boolean unknowable = status == Status.UNDETERMINED || status == Status.NOT_CONVERGED;
        return unknowable ? OptionalDouble.empty() : OptionalDouble.of(used);
    }

    /** Whether it has at least one end of an interval. */
    public boolean hasInterval() {
        return low.isPresent() || high.isPresent();
    }

    public static Estimate withoutInterval(Unknown unknown, double used, Status status, String note) {
        return new Estimate(unknown, used, status, note, OptionalDouble.empty(), OptionalDouble.empty());
    }
}
