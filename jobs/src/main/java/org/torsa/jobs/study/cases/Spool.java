package org.torsa.jobs.study.cases;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import org.torsa.jobs.io.storage.Location;

/** Where the rows of a {@link CaseTable} are kept. Closing it removes them. */
interface Spool extends Closeable {
    InputStream openAt(long offset) throws IOException;

    /** A file that executors can read. */
    record Shared(Location file) implements Spool, Serializable {
        @Override
        public InputStream openAt(long offset) throws IOException {
            return file.openAt(offset);
        }

        @Override
        public void close() throws IOException {
            file.delete();
        }
    }

    /** A file that the operating system removes when this process ends, even if it is killed. */
    record Temporary(FileChannel channel) implements Spool {
        static Temporary create() throws IOException {
            return new Temporary(
                    FileChannel.open(Files.createTempFile("torsa-table", ".bin"), READ, WRITE, DELETE_ON_CLOSE));
        }

        /** Each stream has a position of its own, and closing it leaves the file open. */
        @Override
        public InputStream openAt(long offset) {
            return new InputStream() {
                private long position = offset;

                @Override
                public int read() throws IOException {
                    byte[] one = new byte[1];
                    return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
                }

                @Override
                public int read(byte[] bytes, int start, int length) throws IOException {
                    int read = channel.read(ByteBuffer.wrap(bytes, start, length), position);
                    position += Math.max(read, 0);
                    return read;
                }
            };
        }

        @Override
        public void close() throws IOException {
            channel.close();
        }
    }
}
