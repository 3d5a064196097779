package org.torsa.jobs.report.sweep;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.torsa.jobs.io.input.Decimals;
import org.torsa.jobs.io.parquet.ParquetColumns;
import org.torsa.jobs.io.storage.Location;
import org.torsa.jobs.study.cases.Catalog;
import org.torsa.jobs.study.rows.Column;

/** The values that a column of the study's table, or of its own formulas, takes. The manifest does not hold them, so the rows are surveyed. */
final class TableColumn implements Serializable {
    private static final long serialVersionUID = 1;

    /** More could not be read along an axis. */
    private static final int MOST_NAMES = 40;

    private final Column column;
    private final boolean isField;
    private final TreeSet<Double> numbers = new TreeSet<>();
    /** The choices of a field by the alphabet; the names of rows in the table's order. */
    private final Set<String> words;

    private double min = Double.POSITIVE_INFINITY;
    private double max = Double.NEGATIVE_INFINITY;
    private boolean hasBlanks;

    private TableColumn(Column column) {
        this.column = column;
        isField = Catalog.DEFAULT.fields().stream()
                .anyMatch(field -> field.column().equals(column.name()));
        words = isField ? new TreeSet<>() : new LinkedHashSet<>();
    }

    static List<TableColumn> survey(List<Column> columns, List<Location> parts) throws IOException {
        List<TableColumn> surveys = columns.stream().map(TableColumn::new).toList();
        for (Location part : parts) {
            try (ParquetColumns file = new ParquetColumns(part)) {
                file.choose(columns.stream().map(Column::name).toList());
                for (int rows = file.next(); rows > 0; rows = file.next()) {
                    for (TableColumn survey : surveys) {
                        survey.add(file, rows);
                    }
                }
            }
        }
        return surveys;
    }

    private void add(ParquetColumns batch, int rows) {
        batch.words(column.name()).forEach(this::add);
        double[] values = batch.values(column.name());
        for (int row = 0; row < rows; row++) {
            if (!Double.isFinite(values[row])) {
                hasBlanks = true;
            } else if (column.type() != Column.Type.TEXT && (row == 0 || values[row] != values[row - 1])) {
                add(values[row]);
            }
        }
    }

    private void add(String word) {
        if (isField || words.size() <= MOST_NAMES) {
            words.add(word);
        }
    }

    private void add(double value) {
        min = Math.min(min, value);
        max = Math.max(max, value);
        if (numbers.size() <= Layout.MOST_BINS) {
            numbers.add(value + 0.0); // −0 is 0.
        }
    }

    void merge(TableColumn other) {
        other.numbers.forEach(this::add);
        other.words.forEach(this::add);
        min = Math.min(min, other.min);
        max = Math.max(max, other.max);
        hasBlanks |= other.hasBlanks;
    }

    String name() {
        return column.name();
    }

    boolean isWorthCharting() {
        return numbers.size() + words.size() + (hasBlanks ? 1 : 0) > 1 && (isField || words.size() <= MOST_NAMES);
    }

    /** A bin for each value if they are few, and equal ranges otherwise; blanks come last. */
    Input input(int mostBins) {
        List<String> labels = new ArrayList<>(words.stream().map(Input::brief).toList());
        boolean grouped = numbers.size() > mostBins;
        if (grouped) {
            double width = (max - min) / mostBins;
            for (int bin = 0; bin < mostBins; bin++) {
                labels.add(Input.range(min + bin * width, bin == mostBins - 1 ? max : min + (bin + 1) * width));
            }
        } else {
            numbers.forEach(value -> labels.add(
                    column.type() == Column.Type.FLAG ? Boolean.toString(value == 1) : Decimals.rounded(value, 6)));
        }
        if (hasBlanks) {
            labels.add("none");
        }
        return new Input(name(), -1, this, labels.size(), labels, grouped);
    }

    /** The level of each row of a batch. */
    void levels(Input input, ParquetColumns batch, int rows, int[] levels) {
        double[] values = batch.values(name());
        int[] ofWord = batch.words(name()).stream()
                .mapToInt(List.copyOf(words)::indexOf)
                .toArray();
        double[] sorted = numbers.stream().mapToDouble(Double::doubleValue).toArray();
        int bins = input.levels() - (hasBlanks ? 1 : 0);
        for (int row = 0; row < rows; row++) {
            double value = values[row];
            if (!Double.isFinite(value)) {
                levels[row] = bins;
            } else if (column.type() == Column.Type.TEXT) {
                levels[row] = ofWord[(int) value];
            } else if (input.grouped()) {
                levels[row] = Math.min(bins - 1, (int) ((value - min) * bins / (max - min)));
            } else {
                levels[row] = Arrays.binarySearch(sorted, value + 0.0);
            }
        }
    }
}
