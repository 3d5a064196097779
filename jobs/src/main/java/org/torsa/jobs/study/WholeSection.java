package org.torsa.jobs.study;

import java.io.IOException;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.torsa.jobs.io.input.InputException;
import org.torsa.jobs.study.cases.Axis;
import org.torsa.jobs.study.cases.CaseTable;
import org.torsa.jobs.study.cases.CaseValues;
import org.torsa.jobs.study.cases.Field;
import org.torsa.jobs.study.cases.Fields;
import org.torsa.jobs.study.cases.Outlines;

/** Refuses a study that lacks a field without which none of its cases could be built. */
final class WholeSection {
    private WholeSection() {}

    static void require(
            Collection<Field> stated,
            List<Axis> axes,
            @Nullable CaseTable table,
            Function<String, InputException> error)
            throws IOException {
        if (!stated.contains(Fields.SHAPE)) {
            throw error.apply(missing(Fields.SHAPE));
        }
        // Only the few studies without both sizes pay for a second pass over their table.
        if (!stated.containsAll(List.of(Fields.WIDTH, Fields.HEIGHT))) {
            List<List<Field>> lacking = shapes(axes, table).stream()
                    .map(shape -> Outlines.sizesOf(shape).stream()
                            .filter(size -> !stated.contains(size))
                            .toList())
                    .toList();
            if (!lacking.isEmpty() && lacking.stream().noneMatch(List::isEmpty)) {
                throw error.apply(missing(lacking.get(0).get(0)));
            }
        }
        if (!stated.contains(Fields.CONCRETE) && !stated.contains(Fields.FC)) {
            throw error.apply("the concrete is missing: give " + Fields.CONCRETE + " or " + Fields.FC
                    + ", the cylinder strength");
        }
    }

    private static String missing(Field field) {
        return field + " is missing: " + field.help();
    }

    /** None if a search chooses the shape. */
    private static Set<Double> shapes(List<Axis> axes, @Nullable CaseTable table) throws IOException {
        Set<Double> shapes = new LinkedHashSet<>();
        axes.stream()
                .filter(axis -> axis.field().equals(Fields.SHAPE))
                .forEach(axis -> LongStream.range(0, axis.size()).forEach(index -> shapes.add(axis.value(index))));
        if (table != null && table.fields().contains(Fields.SHAPE)) {
            CaseValues values = new CaseValues(table.catalog());
            try (CaseTable.Cursor rows = table.cursor()) {
                for (long row = 0; row < table.size(); row++) {
                    rows.read(row, values);
                    shapes.add(values.get(Fields.SHAPE));
                }
            }
        }
        shapes.remove(Double.NaN);
        return shapes;
    }
}
