package org.torsa.jobs.io.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.torsa.jobs.io.input.InputException;
import org.torsa.jobs.io.input.NumberWithUnit;

/**
 * The row that names a table's columns, found below any title by the names in it that the caller knows.
 *
 * @param known how many of its columns have such names, once their units are put to them
 * @param above the rows before it
 * @param below the first few rows after it
 */
record Header(
        Grid.Source source,
        Grid.Line line,
        ColumnNames columns,
        int known,
        List<Grid.Line> above,
        List<Grid.Line> below) {
    private static final int ROWS_LOOKED_AT = 60;
    private static final int PLAINLY_A_HEADER = 3;

    /** The better header has more known names, and failing that more words. */
    static final Comparator<Header> BY_FIT =
            Comparator.comparingInt(Header::known).thenComparingLong(Header::words);

    /**
     * The header of one reading of a file; empty if the file has no rows.
     *
     * @throws InputException if a row cannot be read, and no row before it has a known name
     */
    static Optional<Header> find(Grid.Source source, Predicate<String> isKnown) throws IOException {
        List<Grid.Line> lines = new ArrayList<>();
        InputException failure = null;
        try (Grid grid = source.open()) {
            for (Grid.Line line; lines.size() < ROWS_LOOKED_AT && (line = grid.next()) != null; ) {
                lines.add(line);
            }
        } catch (InputException e) {
            failure = e;
        }
        Header best = null;
        // The first row that is plainly a header wins, so that a second table further down cannot hide the first. Only
        // the row after it may do better: the first then names groups of columns.
        for (int i = 0;
                i < lines.size() && (best == null || best.known < PLAINLY_A_HEADER || i == best.above.size() + 1);
                i++) {
            Header header = at(source, lines, i, isKnown);
            if (best == null || header.known > best.known || (best.known == 0 && header.words() > best.words())) {
                best = header;
            }
        }
        // Below a header, the same error comes again when the rows are read.
        if (failure != null && (best == null || best.known == 0)) {
            throw failure;
        }
        return Optional.ofNullable(best);
    }

    private static Header at(Grid.Source source, List<Grid.Line> lines, int row, Predicate<String> isKnown) {
        Grid.Line line = lines.get(row);
        List<Grid.Line> below = lines.subList(row + 1, lines.size());
        ColumnNames columns = ColumnNames.of(line, below, isKnown);
        int known = 0;
        for (int i = 0; i < line.cells().size(); i++) {
            // A name with its value beside it, as in "Cover (mm), 40" or "Concrete:, C30", heads no column.
            boolean isSetting = NumberWithUnit.isNumber(line.cell(i + 1))
                    || (line.cell(i).endsWith(":")
                            && !line.cell(i + 1).isEmpty()
                            && !line.cell(i + 1).endsWith(":"));
            known += isKnown.test(columns.names().get(i)) && !isSetting ? 1 : 0;
        }
        return new Header(source, line, columns, known, lines.subList(0, row), below);
    }

    /** Refuses units that contradict their names, and to skip, as a title, what looks like a row of the table. */
    void requireSound() {
        if (columns.disagreement().isPresent()) {
            throw new InputException(
                    source.place() + below.get(0).number(),
                    "the row of units has " + columns.disagreement().get() + ", which differ");
        }
        for (Grid.Line title : above) {
            long numbers = numbers(title);
            if (known > 0
                    && numbers > 0
                    && 2 * numbers >= known
                    && 2 * filled(title) > filled(line)
                    && filled(title) > 2) {
                throw new InputException(
                        source.place() + title.number(),
                        "found a row of values above the header, which is on " + line.number());
            }
        }
    }

    /** How many rows come before the first of the values. */
    int rowsAboveValues() {
        return above.size() + (columns.hasUnitsRow() ? 2 : 1);
    }

    /**
     * The positions of the table's columns. One with no name counts if it has values and a named one follows, as the
     * index that pandas writes does; values past the last name are a slip, and are refused row by row.
     */
    List<Integer> positions() {
        List<Integer> positions = new ArrayList<>();
        for (int i = line.cells().size() - 1; i >= 0; i--) {
            int position = i;
            boolean hasValues =
                    below.stream().anyMatch(row -> !row.cell(position).isEmpty());
            if (!line.cell(i).isEmpty() || (hasValues && !positions.isEmpty())) {
                positions.add(0, i);
            }
        }
        return positions;
    }

    private long words() {
        return filled(line) - numbers(line);
    }

    private static long numbers(Grid.Line line) {
        return line.cells().stream().filter(NumberWithUnit::isNumber).count();
    }

    private static long filled(Grid.Line line) {
        return line.cells().stream().filter(cell -> !cell.isEmpty()).count();
    }
}
