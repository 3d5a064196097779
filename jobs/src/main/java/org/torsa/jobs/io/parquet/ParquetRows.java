package org.torsa.jobs.io.parquet;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.apache.hadoop.conf.Configuration;
import org.apache.parquet.conf.ParquetConfiguration;
import org.apache.parquet.conf.PlainParquetConfiguration;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.api.WriteSupport;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.torsa.jobs.io.storage.Location;
import org.torsa.jobs.study.rows.Column;
import org.torsa.jobs.study.rows.Row;
import org.torsa.jobs.study.rows.RowWriter;

/** Writes rows as one Parquet file, straight from the task: a DataFrame in between costs half as much again. */
public final class ParquetRows implements RowWriter {
    /** What a task holds in memory at most, compressed. */
    private static final long ROW_GROUP_BYTES = 64L << 20;

    private final ParquetWriter<Row> writer;

    /** The caller closes {@code out}, which Parquet leaves open after a failure. The footer's notes are asked for at the end. */
    public ParquetRows(List<Column> columns, OutputStream out, Supplier<Map<String, String>> footerNotes)
            throws IOException {
        Builder builder = new Builder(out, new RowWriteSupport(columns, footerNotes))
                .withConf(new PlainParquetConfiguration())
                .withCompressionCodec(CompressionCodecName.ZSTD)
                .withRowGroupSize(ROW_GROUP_BYTES)
                .withSizeStatisticsEnabled(false)
                .withDictionaryEncoding(false);
        for (Column column : columns) {
            builder.withDictionaryEncoding(column.name(), column.repeats());
        }
        writer = builder.build();
    }

    /** Writes a small table to a file. */
    static void write(List<Column> columns, Iterable<Row> rows, Location file) throws IOException {
        try (OutputStream out = file.create();
                ParquetRows parquet = new ParquetRows(columns, out, Map::of)) {
            for (Row row : rows) {
                parquet.write(row);
            }
        }
    }

    /** The notes in a file's footer. */
    public static Map<String, String> footerNotes(Location file) throws IOException {
        try (ParquetFileReader reader = LocationInput.open(file)) {
            return reader.getFileMetaData().getKeyValueMetaData();
        }
    }

    @Override
    public void write(Row row) throws IOException {
        writer.write(row);
    }

    @Override
    public void close() throws IOException {
        writer.close();
    }

    private static final class Builder extends ParquetWriter.Builder<Row, Builder> {
        private final RowWriteSupport support;

        Builder(OutputStream out, RowWriteSupport support) {
            super(new StreamOutput(out));
            this.support = support;
        }

        @Override
        protected Builder self() {
            return this;
        }

        @Override
        protected WriteSupport<Row> getWriteSupport(ParquetConfiguration configuration) {
            return support;
        }

        @Override
        @SuppressWarnings("deprecation") // Abstract, so it must be there.
        protected WriteSupport<Row> getWriteSupport(Configuration configuration) {
            return support;
        }
    }
}
