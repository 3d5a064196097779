package org.torsa.solver.mechanics;

import java.util.ArrayList;
import java.util.List;
import org.torsa.solver.section.BarRow;

/**
 * Equal areas of steel at evenly spaced depths. Their sums have closed forms, so a deep web costs no more than one row.
 *
 * @param first the least of the depths
 * @param step from each depth to the next; not negative
 * @param area at each depth
 */
public record BarRun(double first, double step, int count, double area) {
    private static final double SAME_STEP = 1e-9;

    /** Steel at one depth. */
    public static BarRun at(double depth, double area) {
        return new BarRun(depth, 0, 1, area);
    }

    /** Joins the rows that follow one another evenly, as side bars do. */
    public static List<BarRun> of(List<BarRow> rows) {
        List<BarRun> runs = new ArrayList<>();
        for (int start = 0, end; start < rows.size(); start = end) {
            BarRow row = rows.get(start);
            double step = 0;
            for (end = start + 1; end < rows.size() && rows.get(end).area() == row.area(); end++) {
                double longer = (rows.get(end).depth() - row.depth()) / (end - start);
                if (end > start + 1 && Math.abs(longer - step) >= SAME_STEP) {
                    break;
                }
                step = longer;
            }
            runs.add(new BarRun(
                    Math.min(row.depth(), rows.get(end - 1).depth()), Math.abs(step), end - start, row.area()));
        }
        return runs;
    }

    /** How many of its depths are less than this one. */
    double countAbove(double depth) {
        if (depth <= first) {
            return 0;
        }
        return depth > first + step * (count - 1) ? count : Math.ceil((depth - first) / step);
    }

    /** The first moment of its area about the top face. */
    double firstMoment() {
        return area * count * (first + step * (count - 1) / 2);
    }
}
