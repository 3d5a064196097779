package org.torsa.jobs.study.cases;

import java.util.List;
import org.torsa.jobs.io.input.Decimals;

/**
 * Fields that say the same thing in two ways. A case may state both if they agree, so that the inputs of a result row
 * can be fed back as they are.
 */
public final class Alternatives {
    /** Each pair is a field and the one that it stands for. */
    public static final List<List<Field>> PAIRS = List.of(
            List.of(Fields.CONCRETE, Fields.FC),
            List.of(Fields.BOTTOM_BARS.count(), Fields.BOTTOM_BARS.area()),
            List.of(Fields.TOP_BARS.count(), Fields.TOP_BARS.area()),
            List.of(Fields.SIDE_BARS.count(), Fields.SIDE_BARS.area()),
            List.of(Fields.STIRRUP, Fields.STIRRUP_AREA),
            List.of(Fields.TORQUE_TO_MOMENT, Fields.TORQUE));

    /** Bar tables round areas to three figures. */
    private static final double AGREEMENT = 0.005;

    private Alternatives() {}

    /** Writes the value that {@code source} implies, after checking it against any that the case states. */
    static void fillIn(CaseValues values, Field field, double implied, Field source) throws InvalidCaseException {
        if (values.has(field) && !values.has(source)) {
            return;
        }
        requireAgreement(values, field, implied, source);
        values.set(field, implied);
    }

    /** False if nothing is stated, which is NaN. */
    static boolean disagree(double stated, double implied) {
        return Math.abs(stated - implied) > AGREEMENT * Math.abs(implied);
    }

    static void requireAgreement(CaseValues values, Field field, double implied, Field source)
            throws InvalidCaseException {
        if (disagree(values.get(field), implied)) {
            throw new InvalidCaseException(
                    field + " is " + field.format(values.get(field)) + ", but " + source + " makes it "
                            + Decimals.rounded(implied, 5) + "; give one of the two",
                    true);
        }
    }
}
