package org.torsa.jobs.study.cases;

import java.util.ArrayList;
import java.util.List;

/** The fields that each set one thing on a {@code T} of the solver, such as its concrete, in the order declared. */
final class Route<T> {
    private final List<Field> fields = new ArrayList<>();
    private final List<Setter<T>> setters = new ArrayList<>();

    /** A {@code with…} method or a builder's setter. The value is in the solver's units. */
    interface Setter<T> {
        T set(T target, double value);
    }

    void add(Field field, Setter<T> setter) {
        fields.add(field);
        setters.add(setter);
    }

    /** The target with each field that the case states, or that has a fixed default. */
    T apply(T target, CaseValues values) {
        T result = target;
        for (int i = 0; i < fields.size(); i++) {
            Field field = fields.get(i);
            double value = values.getOrDefault(field);
            if (!Double.isNaN(value)) {
                result = setters.get(i).set(result, field.unit().toSolver(value));
            }
        }
        return result;
    }
}
