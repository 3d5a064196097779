package org.torsa.jobs.io.print;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.torsa.jobs.study.rows.Column;
import org.torsa.jobs.study.rows.Row;
import org.torsa.jobs.study.rows.RowWriter;

/** A small table with a row for each item, declared column by column. An empty text and a NaN are null cells. */
public final class Listing<T> {
    private final List<Column> columns = new ArrayList<>();
    private final List<Cells<T>> cells = new ArrayList<>();

    /** Writes an item's cells, from one column on. */
    @FunctionalInterface
    public interface Cells<T> {
        void fill(T item, Row row, int first);
    }

    public Listing<T> text(String name, Function<T, String> value) {
        return add(Column.text(name), (item, row, column) -> {
            String text = value.apply(item);
            row.set(column, text.isEmpty() ? null : text);
        });
    }

    public Listing<T> whole(String name, ToDoubleFunction<T> value) {
        return add(Column.whole(name), (item, row, column) -> row.set(column, value.applyAsDouble(item)));
    }

    public Listing<T> number(String name, ToDoubleFunction<T> value) {
        return add(Column.number(name), (item, row, column) -> row.set(column, value.applyAsDouble(item)));
    }

    public Listing<T> flag(String name, Predicate<T> value) {
        return add(Column.flag(name), (item, row, column) -> row.set(column, value.test(item)));
    }

    /** Adds another listing's columns, filled from a part of the item. */
    public <P> Listing<T> with(Listing<P> other, Function<T, P> part) {
        return add(other.columns, (item, row, first) -> other.fill(part.apply(item), row, first));
    }

    /** Adds columns that are filled together. */
    public Listing<T> add(List<Column> more, Cells<T> filling) {
        int offset = columns.size();
        columns.addAll(more);
        cells.add((item, row, first) -> filling.fill(item, row, first + offset));
        return this;
    }

    /** For readers only: a number as text, with its decimal points in line. */
    public Listing<T> fixed(String name, int decimals, ToDoubleFunction<T> value) {
        int width = Math.max(name.length(), decimals + 4);
        return text(" ".repeat(width - name.length()) + name, item -> {
            double number = value.applyAsDouble(item);
            return Double.isNaN(number) ? "" : String.format(Locale.ROOT, "%" + width + "." + decimals + "f", number);
        });
    }

    public List<Column> columns() {
        return List.copyOf(columns);
    }

    /** Puts an item in the first cells of a row. */
    public Row fill(T item, Row row) {
        fill(item, row, 0);
        return row;
    }

    public Row row(T item) {
        return fill(item, new Row(columns.size()));
    }

    public void print(List<T> items, Format format, Writer out) throws IOException {
        try (RowWriter writer = format.open(columns, out)) {
            for (T item : items) {
                writer.write(row(item));
            }
        }
    }

    private void fill(T item, Row row, int first) {
        cells.forEach(each -> each.fill(item, row, first));
    }

    private Listing<T> add(Column column, Cells<T> cell) {
        return add(List.of(column), cell);
    }
}
