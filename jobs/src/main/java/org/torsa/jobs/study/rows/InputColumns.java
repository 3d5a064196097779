package org.torsa.jobs.study.rows;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.torsa.jobs.study.cases.Case;
import org.torsa.jobs.study.cases.CaseValues;
import org.torsa.jobs.study.cases.Field;
import org.torsa.jobs.study.cases.Fields;

/** The columns in which a row repeats its case: the fields of every row, then the other fields and the coefficients that were stated. */
public final class InputColumns {
    private final List<Field> fields = new ArrayList<>(Fields.IN_EVERY_ROW);

    public InputColumns(Collection<Field> stated) {
        stated.stream()
                .filter(field -> field.notation() == null && field.slot() >= Fields.IN_EVERY_ROW.size())
                .distinct()
                .sorted(Comparator.comparingInt(Field::slot))
                .forEach(fields::add);
    }

    public List<Column> columns() {
        return fields.stream()
                .map(field -> new Column(
                        field.column(),
                        switch (field.type()) {
                            case NUMBER -> Column.Type.NUMBER;
                            case WHOLE -> Column.Type.WHOLE;
                            case CHOICE, TEXT -> field.isFlag() ? Column.Type.FLAG : Column.Type.TEXT;
                        },
                        true))
                .toList();
    }

    /** Writes all the fields, from column {@code first} on. */
    public void fill(CaseValues values, Row row, int first) {
        for (int i = 0; i < fields.size(); i++) {
            Field field = fields.get(i);
            double value = values.getOrDefault(field);
            if (!field.isNumeric() && !field.isFlag()) {
                row.set(first + i, Double.isNaN(value) ? null : values.format(field));
            } else {
                row.set(first + i, value);
            }
        }
        fillLoads(values, row, first);
    }

    /** Writes the loads alone. */
    void fillLoads(CaseValues values, Row row, int first) {
        for (Field load : Fields.LOADS) {
            // The axial force is the first of the fields that not every row has.
            if (load.slot() < fields.size() && fields.get(load.slot()).slot() == load.slot()) {
                // Among forces that include the prestress, an axial force of 0 would say something else than a blank.
                boolean isBlank =
                        load.slot() == Fields.AXIAL.slot() && values.get(Fields.FORCES_INCLUDE_PRESTRESS) == 1;
                row.set(first + load.slot(), isBlank ? values.get(load) : values.getOrDefault(load));
            }
        }
        if (!values.has(Fields.TORQUE)) {
            row.set(first + Fields.TORQUE.slot(), Case.torque(values));
        }
    }
}
