package org.torsa.jobs.io.print;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.torsa.jobs.study.rows.Column;
import org.torsa.jobs.study.rows.RowWriter;

/** The ways to print rows. */
public enum Format {
    TABLE,
    CSV,
    JSON;

    /** A writer of rows with these columns. Closing it flushes {@code out} and leaves it open. */
    public RowWriter open(List<Column> columns, Writer out) throws IOException {
        return switch (this) {
            case TABLE -> new TextTable(columns, column -> true, out);
            case CSV -> new CsvRows(columns, out);
            case JSON -> new JsonRows(columns, out);
        };
    }
}
