package org.torsa.jobs.report.sweep;

import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;
import org.torsa.jobs.io.parquet.ParquetColumns;
import org.torsa.jobs.study.cases.ResultNames;
import org.torsa.jobs.study.cases.Sampling;

/**
 * Finds the level of each input in each row. Swept keys follow from {@code case_id}: that is quicker than their columns,
 * and a key such as {@code bottom_bars} has none. For one thread.
 */
final class Levels {
    private final CaseNumbering design;
    private final Layout layout;
    private final @Nullable LongFunction<double[]> points;
    private final int[][] levels;

    Levels(CaseNumbering design, Layout layout) {
        this.design = design;
        this.layout = layout;
        Sampling sampling = design.sampling();
        points = sampling == null ? null : sampling.points(design.swept().size());
        levels = new int[layout.inputs().size()][ParquetColumns.BATCH];
    }

    /** By input and row; overwritten by the next call. */
    int[][] of(ParquetColumns batch, int rows) {
        double[] ids = batch.values(ResultNames.CASE_ID);
        for (int i = 0; i < levels.length; i++) {
            Input input = layout.inputs().get(i);
            TableColumn column = input.column();
            if (column != null) {
                column.levels(input, batch, rows, levels[i]);
            } else if (points == null) {
                ofGrid(input, ids, rows, levels[i]);
            }
        }
        if (points != null) {
            int firstKey = (int)
                    layout.inputs().stream().takeWhile(input -> input.key() < 0).count();
            for (int row = 0; row < rows; row++) {
                double[] point = points.apply((long) ids[row] % design.casesPerRow());
                for (int key = 0; key < point.length; key++) {
                    levels[firstKey + key][row] = ofSample(layout.inputs().get(firstKey + key), point[key]);
                }
            }
        }
        return levels;
    }

    private void ofGrid(Input input, double[] ids, int rows, int[] into) {
        long size = design.swept().get(input.key()).size();
        long stride = design.stride(input.key());
        long first = 0;
        long end = 0;
        int level = 0;
        for (int row = 0; row < rows; row++) {
            long id = (long) ids[row];
            if (id < first || id >= end) {
                first = id - id % stride;
                end = first + stride;
                level = ofIndex(input, id / stride % size);
            }
            into[row] = level;
        }
    }

    private int ofSample(Input input, double position) {
        Swept swept = design.swept().get(input.key());
        if (swept.size() > 0) {
            return ofIndex(input, Math.min(swept.size() - 1, (long) (position * swept.size())));
        }
        double rising = swept.from() <= swept.to() ? position : 1 - position;
        return Math.min(input.levels() - 1, (int) (rising * input.levels()));
    }

    private int ofIndex(Input input, long index) {
        Swept swept = design.swept().get(input.key());
        return (int) (swept.rank(index) * input.levels() / swept.size());
    }
}
