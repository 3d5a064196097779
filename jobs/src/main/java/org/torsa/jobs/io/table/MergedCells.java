package org.torsa.jobs.io.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import org.dhatim.fastexcel.reader.CellRangeAddress;

/** Follows a sheet's merged cells down its rows. A workbook stores the value in the first of them, and blanks in the rest. */
final class MergedCells {
    private static final String FLAW = "cells are merged, so all but one are blank; unmerge them and fill each";

    private final Queue<CellRangeAddress> ahead =
            new PriorityQueue<>(Comparator.comparingInt(CellRangeAddress::getFirstRow));
    private final List<Merge> open = new ArrayList<>();

    private record Merge(CellRangeAddress range, String text) {}

    MergedCells(List<CellRangeAddress> ranges) {
        ahead.addAll(ranges);
    }

    /** Repeats a merged label in each row that it covers, and marks the cells as no place for a value. Rows come in order. */
    void applyTo(Grid.Line line) {
        long row = line.number() - 1;
        open.removeIf(merge -> merge.range().getLastRow() < row);
        while (!ahead.isEmpty() && ahead.element().getFirstRow() <= row) {
            CellRangeAddress range = ahead.remove();
            if (range.getFirstRow() == row && !line.cell(range.getFirstColumn()).isEmpty()) {
                open.add(new Merge(range, line.cell(range.getFirstColumn())));
            }
        }
        for (Merge merge : open) {
            int first = merge.range().getFirstColumn();
            while (line.cells().size() <= first) {
                line.cells().add("");
            }
            line.cells().set(first, merge.text());
            for (int column = first; column <= Math.min(merge.range().getLastColumn(), Grid.MOST_COLUMNS); column++) {
                line.flaws().put(column, FLAW);
            }
        }
    }
}
