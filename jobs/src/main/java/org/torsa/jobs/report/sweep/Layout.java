package org.torsa.jobs.report.sweep;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.torsa.jobs.study.cases.Fields;

/** The cells in which each output is gathered: one for all the cases, one for each level of each input, then the maps. */
final class Layout implements Serializable {
    static final int MOST_BINS = 101;
    static final int ALL = 0;

    private static final long serialVersionUID = 1;
    private static final int FEWEST_BINS = 8;
    private static final int MOST_BINS_OF_A_COLUMN = 24;
    private static final int MOST_MAPPED_INPUTS = 12;
    /** Cells times outputs: at 19 bytes each, what the page has room for. */
    private static final long ROOM = 170_000;
    /** Where every cell is one case, its mean, lowest and highest are one number. */
    private static final long ROOM_FOR_SINGLE_CASES = 3 * ROOM;

    private static final int CASES_WANTED_IN_A_CELL = 8;

    private final List<Input> inputs;
    private final boolean[] mapped;
    private final int[] firstLevel;
    private final int[][] firstCell;
    private final int firstMapCell;
    private final int cells;

    private Layout(List<Input> inputs) {
        this.inputs = inputs;
        int count = inputs.size();
        mapped = new boolean[count];
        IntStream.range(0, count)
                .boxed()
                .sorted(Comparator.comparing((Integer i) -> !isLoad(inputs.get(i)))
                        .thenComparing(i -> inputs.get(i).key() < 0))
                .limit(MOST_MAPPED_INPUTS)
                .forEach(i -> mapped[i] = true);
        int next = ALL + 1;
        firstLevel = new int[count];
        for (int i = 0; i < count; i++) {
            firstLevel[i] = next;
            next += inputs.get(i).levels();
        }
        firstMapCell = next;
        firstCell = new int[count][count];
        for (int slow = 0; slow < count; slow++) {
            for (int fast = slow + 1; fast < count; fast++) {
                firstCell[slow][fast] = next;
                next += hasMap(slow, fast)
                        ? inputs.get(slow).bins() * inputs.get(fast).bins()
                        : 0;
            }
        }
        cells = next;
    }

    /** The finest layout that the page has room for. Inputs are in the order of the cases, slowest first. */
    static Layout of(CaseNumbering design, List<TableColumn> table, int outputs) {
        boolean grid = design.sampling() == null;
        int filled = (int) Math.max(FEWEST_BINS, Math.sqrt((double) design.cases() / CASES_WANTED_IN_A_CELL));
        for (int bins = MOST_BINS; ; bins--) {
            List<Input> inputs = new ArrayList<>();
            for (TableColumn column : table) {
                Input each = column.input(bins);
                inputs.add(each.grouped() ? column.input(Math.min(bins, filled)) : each);
            }
            for (int key = 0; key < design.swept().size(); key++) {
                inputs.add(Input.of(design.swept().get(key), key, grid ? bins : Math.min(bins, filled)));
            }
            Layout layout = new Layout(inputs);
            long mapCells = (long) layout.cells - layout.firstMapCell;
            boolean single = grid && inputs.size() == 2 && mapCells == design.cases();
            if (bins == FEWEST_BINS || mapCells * outputs <= (single ? ROOM_FOR_SINGLE_CASES : ROOM)) {
                return layout;
            }
        }
    }

    /** With some of the study's own columns as further inputs. They come last, and leave the other inputs their bins. */
    Layout withColumns(List<TableColumn> columns, long cases, int outputs) {
        int bins = (int) Math.min(
                MOST_BINS_OF_A_COLUMN, Math.max(FEWEST_BINS, Math.sqrt((double) cases / CASES_WANTED_IN_A_CELL)));
        Layout layout = this;
        for (TableColumn column : columns) {
            Layout wider = new Layout(Stream.concat(layout.inputs.stream(), Stream.of(column.input(bins)))
                    .toList());
            if ((long) (wider.cells - cells) * outputs > ROOM || wider.inputs.size() > MOST_MAPPED_INPUTS) {
                break;
            }
            layout = wider;
        }
        return layout;
    }

    private static boolean isLoad(Input input) {
        return Fields.LOADS.stream().anyMatch(load -> load.name().equals(input.name()));
    }

    List<Input> inputs() {
        return inputs;
    }

    int cells() {
        return cells;
    }

    int firstMapCell() {
        return firstMapCell;
    }

    boolean isMapped(int input) {
        return mapped[input];
    }

    boolean hasMap(int slow, int fast) {
        return mapped[slow] && mapped[fast];
    }

    int levelCell(int input, int level) {
        return firstLevel[input] + level;
    }

    /** The cell of the map over two inputs, at a level of each. */
    int mapCell(int slow, int slowLevel, int fast, int fastLevel) {
        Input across = inputs.get(fast);
        return firstCell[slow][fast] + inputs.get(slow).bin(slowLevel) * across.bins() + across.bin(fastLevel);
    }
}
