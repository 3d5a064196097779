package org.torsa.jobs.report.sweep;

import static org.torsa.jobs.study.cases.ResultNames.CASE_ID;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.torsa.jobs.io.parquet.ParquetColumns;
import org.torsa.jobs.io.storage.Location;
import org.torsa.jobs.study.rows.Column;

/** The aggregates of some parts of a sweep. Those of two sets of parts merge into those of both. */
final class Scan implements Serializable {
    static final String UTILIZATION = "_utilization";

    private static final long serialVersionUID = 1;
    private static final List<String> FLAG_WORDS = List.of("false", "true");

    /**
     * What to gather.
     *
     * @param picked the cases to keep one by one, in rising order
     * @param pickedColumns the outputs to keep of them: each model's utilization, mode and stage
     * @param rowName the column that names the row of the table, which is kept too
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Plan(
            CaseNumbering design,
            Layout layout,
            List<Column> outputs,
            long[] picked,
            List<Column> pickedColumns,
            @Nullable Column rowName)
            implements Serializable {
        Scan read(List<Location> parts) throws IOException {
            Scan scan = new Scan(this);
            Levels levels = new Levels(design, layout);
            List<String> names = new ArrayList<>(List.of(CASE_ID));
            outputs.forEach(output -> names.add(output.name()));
            layout.inputs().stream().filter(input -> input.key() < 0).forEach(input -> names.add(input.name()));
            if (rowName != null) {
                names.add(rowName.name());
            }
            for (Location part : parts) {
                try (ParquetColumns file = new ParquetColumns(part)) {
                    file.choose(names);
                    for (int rows = file.next(); rows > 0; rows = file.next()) {
                        scan.add(this, file, new Folds(layout, levels.of(file, rows), rows));
                    }
                }
            }
            return scan;
        }
    }

    private final double[] cases;
    private final LinkedHashMap<String, NumberCells> numbers = new LinkedHashMap<>();
    private final LinkedHashMap<String, WordCells> words = new LinkedHashMap<>();
    private final Verdicts verdicts;
    /** By case, a number or a word for each picked column; null where there is none. */
    private final HashMap<Long, Object[]> picked = new HashMap<>();

    /** By picked case; null where its row has none. */
    private final HashMap<Long, @Nullable String> rowNames = new HashMap<>();

    private Scan(Plan plan) {
        cases = new double[plan.layout().cells()];
        for (Column output : plan.outputs()) {
            if (output.type() == Column.Type.NUMBER) {
                numbers.put(output.name(), new NumberCells(cases.length));
            } else {
                words.put(output.name(), new WordCells(cases.length));
            }
        }
        verdicts = new Verdicts(plan.pickedColumns().stream()
                .map(Column::name)
                .filter(numbers::containsKey)
                .toList());
    }

    private void add(Plan plan, ParquetColumns batch, Folds folds) {
        int rows = folds.size(Folds.ROWS);
        double[] ones = new double[rows];
        Arrays.fill(ones, 1);
        WordCells.count(ones, folds, cases);
        for (Column output : plan.outputs()) {
            String name = output.name();
            switch (output.type()) {
                case NUMBER -> numbers(name).add(batch.values(name), folds);
                case FLAG -> words(name).add(batch.values(name), FLAG_WORDS, folds);
                default -> words(name).add(batch.values(name), batch.words(name), folds);
            }
        }
        verdicts.add(batch, rows);
        pick(plan, batch, rows);
    }

    /** The ids of a part follow one another. */
    private void pick(Plan plan, ParquetColumns batch, int rows) {
        long first = (long) batch.values(CASE_ID)[0];
        int found = Arrays.binarySearch(plan.picked(), first);
        for (int i = found < 0 ? -found - 1 : found; i < plan.picked().length && plan.picked()[i] < first + rows; i++) {
            long id = plan.picked()[i];
            int row = (int) (id - first);
            picked.put(
                    id,
                    plan.pickedColumns().stream()
                            .map(column -> cell(batch, column, row))
                            .toArray());
            if (plan.rowName() != null) {
                rowNames.put(id, (String) cell(batch, plan.rowName(), row));
            }
        }
    }

    private static @Nullable Object cell(ParquetColumns batch, Column column, int row) {
        double value = batch.values(column.name())[row];
        if (Double.isNaN(value)) {
            return null;
        }
        return column.type() == Column.Type.TEXT ? batch.words(column.name()).get((int) value) : value;
    }

    Scan merge(Scan other) {
        WordCells.addAll(other.cases, cases);
        numbers.forEach((name, cells) -> cells.merge(other.numbers(name)));
        words.forEach((name, cells) -> cells.merge(other.words(name)));
        verdicts.merge(other.verdicts);
        picked.putAll(other.picked);
        rowNames.putAll(other.rowNames);
        return this;
    }

    /** By cell, valid or not. */
    double[] cases() {
        return cases;
    }

    NumberCells numbers(String output) {
        return Objects.requireNonNull(numbers.get(output), output);
    }

    WordCells words(String output) {
        return Objects.requireNonNull(words.get(output), output);
    }

    Verdicts verdicts() {
        return verdicts;
    }

    @Nullable
    String rowName(long pickedCase) {
        return rowNames.get(pickedCase);
    }

    Map<Long, Object[]> picked() {
        return picked;
    }
}
