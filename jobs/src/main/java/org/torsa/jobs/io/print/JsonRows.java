package org.torsa.jobs.io.print;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.torsa.jobs.study.rows.Column;
import org.torsa.jobs.study.rows.Row;
import org.torsa.jobs.study.rows.RowWriter;

/** Rows as a JSON array, one object a line. JSON has no infinite number, so that is the string "Infinity". */
final class JsonRows implements RowWriter {
    private final List<Column> columns;
    private final JsonGenerator json;

    JsonRows(List<Column> columns, Writer out) throws IOException {
        this.columns = columns;
        json = new JsonFactory().createGenerator(out).setPrettyPrinter(new MinimalPrettyPrinter() {
            @Override
            public void writeArrayValueSeparator(JsonGenerator generator) throws IOException {
                generator.writeRaw(",\n ");
            }
        });
        json.writeStartArray();
    }

    @Override
    public void write(Row row) throws IOException {
        json.writeStartObject();
        for (int i = 0; i < columns.size(); i++) {
            json.writeFieldName(columns.get(i).name());
            if (row.isNull(i)) {
                json.writeNull();
                continue;
            }
            switch (columns.get(i).type()) {
                case TEXT -> json.writeString(row.text(i));
                case FLAG -> json.writeBoolean(row.number(i) != 0);
                case WHOLE -> json.writeNumber((long) row.number(i));
                case NUMBER -> json.writeNumber(row.number(i));
            }
        }
        json.writeEndObject();
    }

    @Override
    public void close() throws IOException {
        json.writeEndArray();
        json.writeRaw('\n');
        json.flush();
    }
}
