package org.torsa.jobs.study.formulas;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.torsa.jobs.study.cases.Derived;
import org.torsa.jobs.study.cases.Field;
import org.torsa.jobs.study.cases.Fields;
import org.torsa.jobs.study.cases.Quantity;
import org.torsa.jobs.study.cases.Reading;
import org.torsa.jobs.study.cases.TendonFields;
import org.torsa.solver.model.Output;
import org.torsa.solver.model.Unit;

/**
 * The loads and tendons that a value takes account of, so that a model can say when a case has others.
 *
 * @param fields loads, and the areas of groups of tendons
 * @param varies whether the value may change from load to load
 */
record Actions(Set<Field> fields, boolean varies) {
    static final Actions NONE = new Actions(Set.of(), false);

    private static final Set<Field> TENDONS =
            Fields.TENDONS.stream().map(group -> group.area).collect(Collectors.toUnmodifiableSet());
    private static final Actions HELD = new Actions(TENDONS, true).plus(ofLoad(Fields.AXIAL));
    private static final Actions ALL = HELD.plus(new Actions(Set.copyOf(Fields.LOADS), true));

    static Actions ofLoad(Field load) {
        return new Actions(
                load.equals(Fields.TORQUE_TO_MOMENT) ? Set.of(Fields.MOMENT, Fields.TORQUE) : Set.of(load), true);
    }

    /** A tendon's grade and ducts are stated for sections that have no tendon too, and so do not count. */
    static Actions of(Reading reading) {
        if (reading == Derived.PRESTRESS_KN || reading == Derived.TENDON_KG_PER_M) {
            return new Actions(TENDONS, false);
        }
        for (TendonFields group : Fields.TENDONS) {
            if (reading instanceof Reading.OfField read
                    && List.of(group.area, group.stress, group.depth).contains(read.field())) {
                return new Actions(Set.of(group.area), false);
            }
        }
        return NONE;
    }

    /**
     * Of another model's output, for a model with a utilization or without. A verdict such as a utilization is of the whole
     * load, and a deformation of its own force. A force such as a resistance is at the held loads, and a utilization made from it must name M, T and V itself.
     */
    static Actions of(Output output, boolean forUtilization) {
        boolean isVerdict = Arrays.stream(Quantity.values())
                .anyMatch(quantity -> quantity.word().equals(output.name()));
        if (forUtilization && output.name().equals(Quantity.TWIST.word())) {
            return HELD.plus(ofLoad(Fields.TORQUE));
        }
        if (forUtilization && output.name().equals(Quantity.CURVATURE.word())) {
            return HELD.plus(ofLoad(Fields.MOMENT));
        }
        if (isVerdict || !forUtilization) {
            return ALL;
        }
        return output.unit() == Unit.KN || output.unit() == Unit.KNM ? HELD : new Actions(Set.of(), true);
    }

    /** No more than another takes account of. */
    Actions within(Actions other) {
        return new Actions(
                fields.stream().filter(other.fields::contains).collect(Collectors.toUnmodifiableSet()), varies);
    }

    /** Whether it takes account of any of M, T and V. */
    boolean followsTheRay() {
        return Stream.of(Fields.MOMENT, Fields.TORQUE, Fields.SHEAR).anyMatch(fields::contains);
    }

    Actions plus(Actions other) {
        return new Actions(
                Stream.concat(fields.stream(), other.fields.stream()).collect(Collectors.toUnmodifiableSet()),
                varies || other.varies);
    }
}
