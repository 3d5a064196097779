package org.torsa.jobs.io.parquet;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.apache.hadoop.conf.Configuration;
import org.apache.parquet.conf.ParquetConfiguration;
import org.apache.parquet.hadoop.api.WriteSupport;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.io.api.RecordConsumer;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Type;
import org.apache.parquet.schema.Types;
import org.jspecify.annotations.Nullable;
import org.torsa.jobs.study.rows.Column;
import org.torsa.jobs.study.rows.Row;

/** Hands the cells of a row to Parquet's column writers. */
final class RowWriteSupport extends WriteSupport<Row> {
    private static final int MOST_CACHED_TEXTS = 4096;

    private final Column[] columns;
    private final Supplier<Map<String, String>> footerNotes;
    private final Map<String, Binary> encoded = new HashMap<>();
    private @Nullable RecordConsumer consumer;

    RowWriteSupport(List<Column> columns, Supplier<Map<String, String>> footerNotes) {
        this.columns = columns.toArray(Column[]::new);
        this.footerNotes = footerNotes;
    }

    @Override
    public WriteContext init(ParquetConfiguration configuration) {
        Type[] types = new Type[columns.length];
        for (int i = 0; i < types.length; i++) {
            types[i] = type(columns[i]);
        }
        return new WriteContext(new MessageType("torsa", types), Map.of());
    }

    @Override
    @SuppressWarnings("deprecation") // Abstract, so it must be there.
    public WriteContext init(Configuration configuration) {
        throw new UnsupportedOperationException("the writer is built without Hadoop's configuration");
    }

    private static Type type(Column column) {
        return switch (column.type()) {
            case WHOLE -> Types.optional(PrimitiveTypeName.INT64).named(column.name());
            case NUMBER -> Types.optional(PrimitiveTypeName.DOUBLE).named(column.name());
            case FLAG -> Types.optional(PrimitiveTypeName.BOOLEAN).named(column.name());
            case TEXT ->
                Types.optional(PrimitiveTypeName.BINARY)
                        .as(LogicalTypeAnnotation.stringType())
                        .named(column.name());
        };
    }

    @Override
    public void prepareForWrite(RecordConsumer consumer) {
        this.consumer = consumer;
    }

    @Override
    public void write(Row row) {
        RecordConsumer out = Objects.requireNonNull(consumer);
        out.startMessage();
        for (int i = 0; i < columns.length; i++) {
            if (row.isNull(i)) {
                continue;
            }
            out.startField(columns[i].name(), i);
            switch (columns[i].type()) {
                case WHOLE -> out.addLong((long) row.number(i));
                case NUMBER -> out.addDouble(row.number(i));
                case FLAG -> out.addBoolean(row.number(i) != 0);
                case TEXT -> out.addBinary(encode(String.valueOf(row.text(i))));
            }
            out.endField(columns[i].name(), i);
        }
        out.endMessage();
    }

    private Binary encode(String text) {
        if (encoded.size() > MOST_CACHED_TEXTS) {
            encoded.clear();
        }
        return encoded.computeIfAbsent(text, Binary::fromString);
    }

    @Override
    public FinalizedWriteContext finalizeWrite() {
        return new FinalizedWriteContext(footerNotes.get());
    }
}
