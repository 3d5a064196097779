package org.torsa.jobs.study.rows;

import java.io.Closeable;
import java.io.IOException;

/** Where rows go. The output is whole once it is closed. */
public interface RowWriter extends Closeable {
    /** Takes a row, which the caller may change afterwards. */
    void write(Row row) throws IOException;
}
