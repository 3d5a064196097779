package org.torsa.jobs.io.print;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.torsa.jobs.io.input.Decimals;
import org.torsa.jobs.io.input.InputException;
import org.torsa.jobs.study.rows.Column;
import org.torsa.jobs.study.rows.Row;
import org.torsa.jobs.study.rows.RowWriter;

/** Rows in aligned columns for a reader, with rounded numbers. The first rows set the widths. */
public final class TextTable implements RowWriter {
    private static final int ROWS_MEASURED = 1000;
    private static final int DIGITS = 4;

    private final List<Column> columns;
    private final Writer out;
    private final int[] shown;
    private final int[] widths;
    private final List<String[]> held = new ArrayList<>();
    private boolean measuring = true;

    /** A table of the columns that pass {@code show}. */
    public TextTable(List<Column> columns, Predicate<Column> show, Writer out) {
        this.columns = columns;
        this.out = out;
        shown = IntStream.range(0, columns.size())
                .filter(i -> show.test(columns.get(i)))
                .toArray();
        widths = new int[shown.length];
        hold(IntStream.of(shown)
                .mapToObj(i -> InputException.printable(columns.get(i).name()))
                .toArray(String[]::new));
    }

    /** Prints a few rows side by side, with a line for each column that any of them fills. */
    public static void sideBySide(List<Column> columns, List<Row> rows, Writer out) throws IOException {
        List<Column> turned = new ArrayList<>(List.of(Column.text(columns.get(0).name())));
        rows.forEach(row -> turned.add(Column.text(cell(columns, row, 0))));
        try (TextTable table = new TextTable(turned, column -> true, out)) {
            for (int i = 1; i < columns.size(); i++) {
                Row line = new Row(turned.size()).set(0, columns.get(i).name());
                boolean filled = false;
                for (int j = 0; j < rows.size(); j++) {
                    line.set(1 + j, cell(columns, rows.get(j), i));
                    filled |= !rows.get(j).isNull(i);
                }
                if (filled) {
                    table.write(line);
                }
            }
        }
    }

    @Override
    public void write(Row row) throws IOException {
        String[] cells =
                IntStream.of(shown).mapToObj(i -> cell(columns, row, i)).toArray(String[]::new);
        if (!measuring) {
            print(cells);
            return;
        }
        hold(cells);
        if (held.size() > ROWS_MEASURED) {
            release();
        }
    }

    @Override
    public void close() throws IOException {
        release();
        out.flush();
    }

    private static String cell(List<Column> columns, Row row, int i) {
        if (row.isNull(i)) {
            return "";
        }
        return switch (columns.get(i).type()) {
            case TEXT -> InputException.printable(String.valueOf(row.text(i)));
            case FLAG -> Boolean.toString(row.number(i) != 0);
            case WHOLE -> Decimals.exact(row.number(i));
            case NUMBER -> Decimals.rounded(row.number(i), DIGITS);
        };
    }

    private void hold(String[] cells) {
        held.add(cells);
        for (int i = 0; i < cells.length; i++) {
            widths[i] = Math.max(widths[i], cells[i].length());
        }
    }

    private void release() throws IOException {
        measuring = false;
        for (String[] cells : held) {
            print(cells);
        }
        held.clear();
    }

    private void print(String[] cells) throws IOException {
        StringBuilder line = new StringBuilder();
        for (int i = 0; i < cells.length; i++) {
            String padding = " ".repeat(Math.max(0, widths[i] - cells[i].length()));
            boolean text = columns.get(shown[i]).type() == Column.Type.TEXT;
            line.append(text ? cells[i] + padding : padding + cells[i]).append("  ");
        }
        out.write(line.toString().stripTrailing() + "\n");
    }
}
