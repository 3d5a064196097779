package org.torsa.jobs.io.parquet;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Set;
import org.apache.parquet.bytes.ByteBufferInputStream;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.Encoding;
import org.apache.parquet.column.EncodingStats;
import org.apache.parquet.column.ValuesType;
import org.apache.parquet.column.page.DataPageV1;
import org.apache.parquet.column.page.PageReader;
import org.apache.parquet.column.values.ValuesReader;
import org.apache.parquet.hadoop.metadata.ColumnChunkMetaData;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;

/**
 * Takes doubles straight from their pages. Most columns of a sweep are such, and Parquet's own reader, which copies each
 * value through a stream, would be over half the cost of a report.
 */
final class PlainDoubles {
    private final ColumnDescriptor column;
    private final PageReader pages;
    private double[] page = new double[0];
    private int next;
    private int end;

    PlainDoubles(ColumnDescriptor column, PageReader pages) {
        this.column = column;
        this.pages = pages;
    }

    static boolean canRead(ColumnChunkMetaData chunk) {
        EncodingStats encodings = chunk.getEncodingStats();
        return chunk.getPrimitiveType().getPrimitiveTypeName() == PrimitiveTypeName.DOUBLE
                && encodings != null
                && !encodings.usesV2Pages()
                && encodings.getDataEncodings().equals(Set.of(Encoding.PLAIN));
    }

    /** The next rows, with NaN for null. */
    void read(double[] into, int rows) throws IOException {
        for (int done = 0; done < rows; ) {
            if (next == end) {
                decode((DataPageV1) pages.readPage());
            }
            int count = Math.min(rows - done, end - next);
            System.arraycopy(page, next, into, done, count);
            next += count;
            done += count;
        }
    }

    /** A page of a flat column holds which rows have a value, and then those values. */
    private void decode(DataPageV1 data) throws IOException {
        next = 0;
        end = data.getValueCount();
        page = page.length < end ? new double[end] : page;
        ByteBufferInputStream in = data.getBytes().toInputStream();
        ValuesReader levels = data.getDlEncoding().getValuesReader(column, ValuesType.DEFINITION_LEVEL);
        levels.initFromPage(end, in);
        ByteBuffer values = in.slice(in.available()).order(ByteOrder.LITTLE_ENDIAN);
        if (values.remaining() == end * Double.BYTES) {
            values.asDoubleBuffer().get(page, 0, end);
        } else {
            for (int row = 0; row < end; row++) {
                page[row] = levels.readInteger() == 0 ? Double.NaN : values.getDouble();
            }
        }
    }
}
