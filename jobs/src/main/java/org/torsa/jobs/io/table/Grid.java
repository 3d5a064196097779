package org.torsa.jobs.io.table;

import java.io.Closeable;
import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The rows of a file as they are stored, before anything is known of headers. */
interface Grid extends Closeable {
    int MOST_COLUMNS = 2000;

    /** The next row that has anything in it; null at the end. */
    @Nullable
    Line next() throws IOException;

    /**
     * A row of cells, each without the spaces around it.
     *
     * @param number its line or row, counted from 1
     * @param exact the cells that a workbook stored as numbers, which need no guess about their decimal mark
     * @param flaws why a workbook's cell cannot be taken for a value, by its position
     */
    record Line(long number, List<String> cells, BitSet exact, Map<Integer, String> flaws) {
        String cell(int position) {
            return position < cells.size() ? cells.get(position) : "";
        }

        boolean isBlank() {
            return cells.stream().allMatch(String::isEmpty);
        }
    }

    /** One way to read a file, which can be started again and again. */
    interface Source {
        Grid open() throws IOException;

        /** What a message puts before a row's number: the file, and "line" or the sheet and "row". */
        String place();
    }
}
