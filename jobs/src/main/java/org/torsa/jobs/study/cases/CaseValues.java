package org.torsa.jobs.study.cases;

import java.io.Serializable;
import java.util.Arrays;
import java.util.StringJoiner;

/** What one case states, field by field. Mutable, so that millions of cases can pass through one instance. */
public final class CaseValues implements Serializable {
    private static final long serialVersionUID = 1;
    private static final int FIRST_LOAD = Fields.LOADS.get(0).slot();
    private static final int PAST_LOADS = FIRST_LOAD + Fields.LOADS.size();

    private final double[] values = new double[Fields.all().size()];

    /** A case that states nothing yet. */
    public CaseValues() {
        Arrays.fill(values, Double.NaN);
    }

    public CaseValues copy() {
        CaseValues copy = new CaseValues();
        copy.setAll(this);
        return copy;
    }

    public boolean has(Field field) {
        return !Double.isNaN(values[field.slot()]);
    }

    /** The value stated, or NaN. */
    public double get(Field field) {
        return values[field.slot()];
    }

    /** The value stated, or else the field's fixed default, or else NaN. */
    public double getOrDefault(Field field) {
        return has(field) ? get(field) : field.defaultValue();
    }

    /** States a value; NaN withdraws it. */
    public CaseValues set(Field field, double value) {
        values[field.slot()] = value;
        return this;
    }

    void setAll(CaseValues other) {
        System.arraycopy(other.values, 0, values, 0, values.length);
    }

    /** Whether the two differ in their loads at most. */
    public boolean sameButForLoads(CaseValues other) {
        return Arrays.equals(values, 0, FIRST_LOAD, other.values, 0, FIRST_LOAD)
                && Arrays.equals(values, PAST_LOADS, values.length, other.values, PAST_LOADS, values.length);
    }

    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(", ", "{", "}");
        for (Field field : Fields.all()) {
            if (has(field)) {
                text.add(field + ": " + field.format(get(field)));
            }
        }
        return text.toString();
    }
}
