package org.torsa.jobs.io.parquet;

import java.io.FilterInputStream;
import java.io.IOException;
import org.apache.commons.io.input.BoundedInputStream;
import org.apache.parquet.ParquetReadOptions;
import org.apache.parquet.conf.PlainParquetConfiguration;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.io.DelegatingSeekableInputStream;
import org.apache.parquet.io.InputFile;
import org.apache.parquet.io.SeekableInputStream;
import org.torsa.jobs.io.input.InputException;
import org.torsa.jobs.io.storage.Location;

/** A location, as the file that Parquet reads. */
record LocationInput(Location file) implements InputFile {
    static ParquetFileReader open(Location file) throws IOException {
        if (!file.exists() || file.isFolder()) {
            throw new InputException(file.toString(), "this file of the results is missing");
        }
        ParquetReadOptions options = ParquetReadOptions.builder(new PlainParquetConfiguration())
                // Off by default, and most damage to a page of doubles would decode as other numbers.
                .usePageChecksumVerification()
                .build();
        try {
            return ParquetFileReader.open(new LocationInput(file), options);
        } catch (RuntimeException e) { // Parquet has no narrower type for a file that is not its own.
            throw damaged(file);
        }
    }

    static InputException damaged(Location file) {
        return new InputException(file.toString(), "is damaged, or is not a Parquet file that Torsa wrote");
    }

    @Override
    public long getLength() throws IOException {
        return file.size();
    }

    @Override
    public SeekableInputStream newStream() throws IOException {
        Reopening stream = new Reopening(file);
        return new DelegatingSeekableInputStream(stream) {
            @Override
            public long getPos() {
                return stream.position();
            }

            @Override
            public void seek(long position) throws IOException {
                stream.seek(position);
            }
        };
    }

    @Override
    public String toString() {
        return file.toString();
    }

    /** Parquet seeks once for each run of columns, so opening the file anew costs little. */
    private static final class Reopening extends FilterInputStream {
        private final Location file;

        Reopening(Location file) throws IOException {
            super(at(file, 0));
            this.file = file;
        }

        long position() {
            return ((BoundedInputStream) in).getCount();
        }

        void seek(long position) throws IOException {
            if (position != position()) {
                in.close();
                in = at(file, position);
            }
        }

        private static BoundedInputStream at(Location file, long position) throws IOException {
            return BoundedInputStream.builder()
                    .setInputStream(file.openAt(position))
                    .setCount(position)
                    .get();
        }
    }
}
