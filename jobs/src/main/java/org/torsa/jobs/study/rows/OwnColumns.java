package org.torsa.jobs.study.rows;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.torsa.jobs.formula.Expression;
import org.torsa.jobs.formula.Formula;
import org.torsa.jobs.formula.Name;
import org.torsa.jobs.io.input.Names;
import org.torsa.jobs.study.cases.Catalog;
import org.torsa.jobs.study.cases.Draft;
import org.torsa.jobs.study.cases.Fields;
import org.torsa.jobs.study.cases.InvalidCaseException;
import org.torsa.jobs.study.cases.Reading;
import org.torsa.jobs.study.cases.ResultNames;
import org.torsa.jobs.study.cases.ResultReading;
import org.torsa.solver.model.Model;
import org.torsa.solver.model.Result;
import org.torsa.solver.spi.Cautions;

/** A study's {@code columns}, which follow from the rest of a row. For one thread. */
final class OwnColumns {
    private final List<String> names;
    private final int first;
    private final List<Expression> expressions = new ArrayList<>();

    /** What fills each of the positions that come after the columns' own. */
    private final List<Source> sources = new ArrayList<>();

    private final double[] values;

    private interface Source {
        double in(Row row, Draft section, Result[] results) throws InvalidCaseException;
    }

    /** Binds the names, or throws an {@link InputException}. The columns come after {@code earlier}. */
    OwnColumns(Map<String, Formula> formulas, List<Column> earlier, List<Model> models, Catalog catalog) {
        names = List.copyOf(formulas.keySet());
        first = earlier.size();
        List<String> earlierNames =
                earlier.stream().map(column -> Names.words(column.name())).toList();
        formulas.forEach((column, formula) -> {
            if (earlierNames.contains(column) || catalog.hasColumn(column)) {
                throw formula.error(0, "another column has this name");
            }
            expressions.add(formula.bind(name -> {
                int own = names.indexOf(name.text());
                if (own >= 0 && own < expressions.size()) {
                    name.requireNumber();
                    return own;
                }
                // A column may take the name of the derived size that it shows.
                if (own > expressions.size()
                        || (own >= 0 && Reading.of(name, catalog).isEmpty())) {
                    throw name.error("the column " + name.text()
                            + " is not worked out yet; columns go in their order, and cannot form a cycle");
                }
                sources.add(source(name, earlier, earlierNames, models, catalog));
                return names.size() + sources.size() - 1;
            }));
        });
        values = new double[names.size() + sources.size()];
    }

    private Source source(
            Name name, List<Column> earlier, List<String> earlierNames, List<Model> models, Catalog catalog) {
        for (int i = 0; i < models.size(); i++) {
            if (ResultNames.of(models.get(i)).anyMatch(name.text()::equals)) {
                int model = i;
                ToDoubleFunction<Result> reader = ResultReading.of(name, models.get(i));
                return (row, section, results) -> reader.applyAsDouble(results[model]);
            }
        }
        Reading reading = Reading.of(name, catalog).orElse(null);
        boolean isLoad = reading instanceof Reading.OfField read && Fields.LOADS.contains(read.field());
        int column = earlierNames.indexOf(name.text());
        if (name.text().equals(Fields.TORQUE_TO_MOMENT.name())) {
            int moment = earlierNames.indexOf(Fields.MOMENT.name());
            int torque = earlierNames.indexOf(Fields.TORQUE.name());
            return (row, section, results) ->
                    row.number(moment) == 0 ? Double.NaN : row.number(torque) / row.number(moment);
        }
        if (reading != null && !(isLoad && column >= 0)) {
            return (row, section, results) -> reading.in(section);
        }
        if (column < 0) {
            List<String> known = new ArrayList<>(earlierNames);
            known.addAll(names);
            known.addAll(Reading.names(catalog));
            catalog.models().forEach(model -> ResultNames.of(model).forEach(known::add));
            throw name.unknown(known);
        }
        if (earlier.get(column).type() != Column.Type.TEXT) {
            name.requireNumber();
            return (row, section, results) -> row.number(column);
        }
        String word = name.requireWord();
        return (row, section, results) -> word.equalsIgnoreCase(row.text(column)) ? 1 : 0;
    }

    List<Column> columns() {
        return Stream.concat(names.stream().map(Column::number), Stream.of(Column.text(ResultNames.COLUMNS_NOTE)))
                .toList();
    }

    /** Ends a valid row, and returns why any of the columns has no value. */
    @Nullable
    String fill(Row row, Draft section, Result[] results) throws InvalidCaseException {
        for (int i = 0; i < sources.size(); i++) {
            values[names.size() + i] = sources.get(i).in(row, section, results);
        }
        String note = null;
        for (int i = 0; i < names.size(); i++) {
            values[i] = expressions.get(i).value(values);
            row.set(first + i, values[i]);
            if (Double.isNaN(values[i])) {
                note = Cautions.join(
                        note,
                        names.get(i) + ": " + expressions.get(i).gap(values).reason());
            }
        }
        row.set(first + names.size(), note);
        return note;
    }
}
