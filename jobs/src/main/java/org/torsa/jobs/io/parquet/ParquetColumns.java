package org.torsa.jobs.io.parquet;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.parquet.ParquetRuntimeException;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.column.impl.ColumnReadStoreImpl;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.example.DummyRecordConverter;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.metadata.ColumnChunkMetaData;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.Type;
import org.jspecify.annotations.Nullable;
import org.torsa.jobs.io.input.InputException;
import org.torsa.jobs.io.storage.Location;
import org.torsa.jobs.study.rows.Column;

/** Reads chosen columns of a file that {@link ParquetRows} wrote, a batch of rows at a time. */
public final class ParquetColumns implements Closeable {
    /** The most rows in a batch: few enough that a column of them stays in the processor's cache. */
    public static final int BATCH = 8192;

    private final Location file;
    private final ParquetFileReader reader;
    private final Map<String, Values> chosen = new LinkedHashMap<>();
    private MessageType schema;
    private int groups;
    private long leftInGroup;

    /** Opens a file, with no column chosen. */
    public ParquetColumns(Location file) throws IOException {
        this.file = file;
        reader = LocationInput.open(file);
        schema = reader.getFileMetaData().getSchema();
    }

    /** The files of a table that is a folder of parts, in order; none for any other. */
    public static List<Location> parts(Location table) throws IOException {
        return table.list().stream()
                .filter(name -> name.matches("part-\\d+\\.parquet"))
                .map(table::child)
                .toList();
    }

    /** All the columns of the file. */
    public List<Column> columns() {
        return reader.getFileMetaData().getSchema().getFields().stream()
                .map(this::column)
                .toList();
    }

    /** Chooses the columns to read, before the first batch. */
    public void choose(Collection<String> names) {
        List<Type> types = new ArrayList<>();
        for (String name : names) {
            if (!schema.containsField(name)) {
                throw new InputException(file.toString(), "has no column " + InputException.quote(name));
            }
            if (chosen.put(name, new Values(column(schema.getType(name)).type())) == null) {
                types.add(schema.getType(name));
            }
        }
        schema = new MessageType(schema.getName(), types);
        reader.setRequestedSchema(schema);
    }

    /** Reads the next batch, and returns how many rows it has; 0 at the end. */
    public int next() throws IOException {
        try {
            if (leftInGroup == 0 && !nextGroup()) {
                return 0;
            }
            int rows = (int) Math.min(BATCH, leftInGroup);
            leftInGroup -= rows;
            for (Values values : chosen.values()) {
                values.read(rows);
            }
            return rows;
        } catch (ParquetRuntimeException e) {
            throw LocationInput.damaged(file);
        }
    }

    /** A column of the batch: NaN for null, 0 or 1 for a flag, and for text a position in {@link #words}. */
    public double[] values(String name) {
        return Objects.requireNonNull(chosen.get(name), name).numbers;
    }

    /** The texts of a column's batch, each once. */
    public List<String> words(String name) {
        return Objects.requireNonNull(chosen.get(name), name).words;
    }

    private boolean nextGroup() throws IOException {
        PageReadStore group = reader.readNextRowGroup();
        if (group == null) {
            return false;
        }
        ColumnReadStoreImpl store = new ColumnReadStoreImpl(
                group,
                new DummyRecordConverter(schema).getRootConverter(),
                schema,
                reader.getFileMetaData().getCreatedBy());
        for (ColumnChunkMetaData chunk : reader.getRowGroups().get(groups++).getColumns()) {
            Values values = chosen.get(chunk.getPrimitiveType().getName());
            if (values != null) {
                ColumnDescriptor column =
                        schema.getColumnDescription(chunk.getPath().toArray());
                boolean plain = PlainDoubles.canRead(chunk);
                values.plain = plain ? new PlainDoubles(column, group.getPageReader(column)) : null;
                values.source = plain ? null : store.getColumnReader(column);
            }
        }
        leftInGroup = group.getRowCount();
        return true;
    }

    private Column column(Type type) {
        if (!type.isPrimitive()) {
            throw LocationInput.damaged(file);
        }
        return switch (type.asPrimitiveType().getPrimitiveTypeName()) {
            case INT64 -> Column.whole(type.getName());
            case DOUBLE -> Column.number(type.getName());
            case BOOLEAN -> Column.flag(type.getName());
            case BINARY -> Column.text(type.getName());
            default -> throw LocationInput.damaged(file);
        };
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }

    private static final class Values {
        private final Column.Type type;
        private final double[] numbers = new double[BATCH];
        private final List<String> words = new ArrayList<>();
        private final Map<Binary, Integer> positions = new HashMap<>();
        private @Nullable PlainDoubles plain;
        private @Nullable ColumnReader source;
        private @Nullable Binary last;
        private int lastPosition;

        Values(Column.Type type) {
            this.type = type;
        }

        void read(int rows) throws IOException {
            if (plain != null) {
                plain.read(numbers, rows);
                return;
            }
            ColumnReader column = Objects.requireNonNull(source);
            int present = column.getDescriptor().getMaxDefinitionLevel();
            words.clear();
            positions.clear();
            last = null;
            for (int row = 0; row < rows; row++) {
                numbers[row] = column.getCurrentDefinitionLevel() < present ? Double.NaN : value(column);
                column.consume();
            }
        }

        private double value(ColumnReader column) {
            return switch (type) {
                case NUMBER -> column.getDouble();
                case WHOLE -> (double) column.getLong();
                case FLAG -> column.getBoolean() ? 1 : 0;
                case TEXT -> position(column.getBinary());
            };
        }

        @SuppressWarnings("ReferenceEquality") // A dictionary hands out one object for each text.
        private int position(Binary text) {
            if (text != last) {
                Integer known = positions.get(text);
                if (known == null) {
                    known = words.size();
                    positions.put(text.copy(), known);
                    words.add(text.toStringUsingUTF8());
                }
                last = text;
                lastPosition = known;
            }
            return lastPosition;
        }
    }
}
