package org.torsa.jobs.io.print;

import com.univocity.parsers.csv.CsvWriter;
import com.univocity.parsers.csv.CsvWriterSettings;
import java.io.Writer;
import java.util.List;
import org.torsa.jobs.io.input.Decimals;
import org.torsa.jobs.study.rows.Column;
import org.torsa.jobs.study.rows.Row;
import org.torsa.jobs.study.rows.RowWriter;

/** Rows as CSV with every digit kept. A null is an empty cell. */
final class CsvRows implements RowWriter {
    private static final String FORMULA_STARTS = "=+-@\t\r";

    private final List<Column> columns;
    private final CsvWriter csv;

    CsvRows(List<Column> columns, Writer out) {
        this.columns = columns;
        CsvWriterSettings settings = new CsvWriterSettings();
        settings.getFormat().setLineSeparator("\n");
        settings.setQuoteEscapingEnabled(true);
        // A spreadsheet in another locale splits at these, and what follows could start a formula.
        settings.setQuotationTriggers(';', '\t', '\r');
        settings.trimValues(false);
        settings.setMaxColumns(Math.max(1, columns.size()));
        settings.setMaxCharsPerColumn(-1);
        csv = new CsvWriter(out, settings);
        csv.writeRow(columns.stream().map(column -> inert(column.name())).toArray(String[]::new));
    }

    @Override
    public void write(Row row) {
        String[] cells = new String[columns.size()];
        for (int i = 0; i < cells.length; i++) {
            if (!row.isNull(i)) {
                cells[i] = switch (columns.get(i).type()) {
                    case TEXT -> inert(String.valueOf(row.text(i)));
                    case FLAG -> Boolean.toString(row.number(i) != 0);
                    case WHOLE, NUMBER -> Decimals.exact(row.number(i));
                };
            }
        }
        csv.writeRow(cells);
    }

    /** A leading apostrophe makes a spreadsheet show the text, and not run it. */
    private static String inert(String text) {
        boolean formula = !text.isEmpty()
                && FORMULA_STARTS.indexOf(text.charAt(0)) >= 0
                && Decimals.parse(text).isEmpty();
        return formula ? "'" + text : text;
    }

    @Override
    public void close() {
        csv.flush();
    }
}
