package org.torsa.jobs.study.formulas;

import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.torsa.jobs.study.cases.Field;
import org.torsa.jobs.study.cases.Fields;
import org.torsa.jobs.study.cases.Resistance;
import org.torsa.solver.model.Load;

/**
 * What to say of a load that a model's formulas do not name. As with Torsa's own models, a part of M, T and V that goes
 * unused is noted, and an axial force is refused.
 */
final class BlindSpots {
    static final String OF_TENDONS =
            "the section has tendons that the formulas do not name; use prestress_kn or each group's area in the utilization or its steps";

    private static final List<Field> RAY = List.of(Fields.MOMENT, Fields.TORQUE, Fields.SHEAR);
    private static final String OF_AXIAL = "the case has an axial force, and the formulas do not name " + Fields.AXIAL;

    private final boolean namesAxial;
    private final boolean hasUtilization;

    /** A bit for each of {@link #RAY}. */
    private final int named;

    /** By such bits. */
    private final @Nullable String[] notes = new String[1 << RAY.size()];

    BlindSpots(Set<Field> named, boolean hasUtilization) {
        this.hasUtilization = hasUtilization;
        namesAxial = named.contains(Fields.AXIAL);
        this.named = bits(named.contains(Fields.MOMENT), named.contains(Fields.TORQUE), named.contains(Fields.SHEAR));
        for (int unused = 1; unused < notes.length; unused++) {
            notes[unused] = BitSet.valueOf(new long[] {unused}).stream()
                    .mapToObj(bit -> RAY.get(bit).name())
                    .collect(Collectors.joining(" or ", Resistance.IGNORES, ""));
        }
    }

    /** Why the model does not apply to a load; null if it does. */
    @Nullable
    String objectionTo(Load load) {
        if (load.axial() != 0 && !namesAxial) {
            return OF_AXIAL;
        }
        // A utilization that sees none of the load would call any size of it safe.
        return hasUtilization && (bits(load) & named) == 0 ? caution(load) : null;
    }

    @Nullable
    String caution(Load load) {
        return notes[bits(load) & ~named];
    }

    private static int bits(Load load) {
        return bits(load.moment() != 0, load.torque() != 0, load.shear() != 0);
    }

    private static int bits(boolean moment, boolean torque, boolean shear) {
        return (moment ? 1 : 0) | (torque ? 2 : 0) | (shear ? 4 : 0);
    }
}
