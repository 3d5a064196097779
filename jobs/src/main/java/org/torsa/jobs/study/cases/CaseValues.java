package org.torsa.jobs.study.cases;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import org.apache.commons.lang3.StringUtils;

/** What one case states, field by field. Mutable, so that millions of cases can pass through one instance. */
public final class CaseValues implements Serializable {
    private static final long serialVersionUID = 1;
    private static final int LONGEST_BRIEF = 80;
    private static final int FIRST_LOAD = Fields.LOADS.get(0).slot();
    private static final int PAST_LOADS = Fields.SHEAR.slot() + 1;
    private static final int AXIAL = Fields.AXIAL.slot();

    private final Catalog catalog;
    private final double[] values;

    /** Of {@link Fields#OUTLINE_WKT}, the one field that is a text. Its number says only whether it is stated. */
    private String text = "";

    /** A case that states nothing yet. */
    public CaseValues(Catalog catalog) {
        this.catalog = catalog;
        values = new double[catalog.fields().size()];
        Arrays.fill(values, Double.NaN);
    }

    public CaseValues copy() {
        CaseValues copy = new CaseValues(catalog);
        copy.setAll(this);
        return copy;
    }

    public Catalog catalog() {
        return catalog;
    }

    /** The fields that it states, in the catalog's order. */
    public List<Field> stated() {
        return catalog.fields().stream().filter(this::has).toList();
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

    /** States a text; an empty one withdraws it. */
    public CaseValues set(Field field, String value) {
        text = value;
        return set(field, value.isEmpty() ? Double.NaN : 0);
    }

    /** The value of a field that is stated or has a fixed default, as a study would write it. */
    public String format(Field field) {
        return field.type() == Field.Type.TEXT ? text : field.format(getOrDefault(field));
    }

    /** As {@link #format}, on one line and short enough for a name or a summary. */
    public String brief(Field field) {
        return StringUtils.abbreviateMiddle(StringUtils.normalizeSpace(format(field)), "…", LONGEST_BRIEF);
    }

    /** States what another case states of one field, or withdraws it. */
    void setFrom(CaseValues other, Field field) {
        if (field.type() == Field.Type.TEXT) {
            text = other.text;
        }
        set(field, other.get(field));
    }

    void setAll(CaseValues other) {
        text = other.text;
        System.arraycopy(other.values, 0, values, 0, values.length);
    }

    /** Whether the two differ in their loads at most. */
    public boolean sameButForLoads(CaseValues other) {
        return Arrays.equals(values, 0, FIRST_LOAD, other.values, 0, FIRST_LOAD)
                && Arrays.equals(values, PAST_LOADS, AXIAL, other.values, PAST_LOADS, AXIAL)
                && Arrays.equals(values, AXIAL + 1, values.length, other.values, AXIAL + 1, values.length)
                && text.equals(other.text);
    }

    @Override
    public String toString() {
        StringJoiner stated = new StringJoiner(", ", "{", "}");
        stated().forEach(field -> stated.add(field + ": " + format(field)));
        return stated.toString();
    }
}
