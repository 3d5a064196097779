package org.torsa.jobs.io.table;

import java.io.IOException;
import java.io.Reader;

/** Text with every line ending as \n, even where a file mixes them; the CSV parser knows only one kind at a time. */
final class UnixLines extends Reader {
    private final Reader text;
    private boolean afterReturn;

    UnixLines(Reader text) {
        this.text = text;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        int kept = 0;
        while (kept == 0 && length > 0) {
            int read = text.read(buffer, offset, length);
            if (read < 0) {
                return read;
            }
            for (int i = offset; i < offset + read; i++) {
                char c = buffer[i];
                if (c != '\n' || !afterReturn) {
                    buffer[offset + kept++] = c == '\r' ? '\n' : c;
                }
                afterReturn = c == '\r';
            }
        }
        return kept;
    }

    @Override
    public void close() throws IOException {
        text.close();
    }
}
