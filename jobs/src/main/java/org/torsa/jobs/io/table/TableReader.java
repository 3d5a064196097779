package org.torsa.jobs.io.table;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.torsa.jobs.io.input.Conversion;
import org.torsa.jobs.io.input.Decimals;
import org.torsa.jobs.io.input.InputException;
import org.torsa.jobs.io.input.InputFile;
import org.torsa.jobs.io.input.NumberWithUnit;
import org.torsa.jobs.io.input.TypedNumber;
import org.torsa.jobs.io.input.TypedNumber.Mark;
import org.torsa.jobs.io.input.WrittenUnit;

/** The one reader of users' tables, in CSV, TSV or xlsx however saved: a header, then one row at a time. */
public final class TableReader implements Closeable {
    private final TableFile file;
    private final Header found;
    private final List<Integer> positions;
    private final List<String> header;
    private final boolean[] isColumn;
    private final boolean[] isKnown;
    private final Grid grid;
    private Grid.Line line;
    private @Nullable Set<Mark> marksInUse;

    private TableReader(TableFile file, Predicate<String> knownName) throws IOException {
        this.file = file;
        found = file.findHeader();
        line = found.line();
        positions = found.positions();
        List<String> names = found.columns().names();
        header = positions.stream()
                .map(position -> line.cell(position).isEmpty() ? "column_" + (position + 1) : names.get(position))
                .toList();
        isColumn = new boolean[line.cells().size()];
        isKnown = new boolean[isColumn.length];
        for (int position : positions) {
            isColumn[position] = true;
            isKnown[position] = knownName.test(names.get(position));
        }
        grid = openBelowHeader();
    }

    /** Opens a table at its header, which is the row with names that pass {@code knownName}. */
    public static TableReader open(InputFile source, Predicate<String> knownName) throws IOException {
        TableFile file = new TableFile(source, knownName);
        try {
            return new TableReader(file, knownName);
        } catch (IOException | RuntimeException e) {
            file.close();
            throw e;
        }
    }

    /** The headers as written, with any unit that stands below them. */
    public List<String> header() {
        return header;
    }

    /** What the user should know of how the table was found. */
    public List<String> warnings() {
        return file.warnings();
    }

    /** The rows that are no part of the table: those above its header, and the first of a workbook's other sheets. */
    public List<Aside> asides() {
        return file.asides();
    }

    /** Moves to the next row that has anything in it; false at the end. */
    public boolean next() throws IOException {
        Grid.Line next = grid.next();
        if (next == null) {
            return false;
        }
        line = next;
        for (int i = 0; i < line.cells().size(); i++) {
            if ((i >= isColumn.length || !isColumn[i]) && !line.cell(i).isEmpty()) {
                throw error("found " + InputException.quote(line.cell(i)) + " in column " + (i + 1)
                        + ", which has no header"
                        + (isDelimitedBy(',') ? "; a number or a text with a comma in it needs quotes" : ""));
            }
        }
        if (found.source() instanceof DelimitedText) {
            requireAllCells();
        }
        line.flaws().forEach((position, flaw) -> {
            if (position < isKnown.length && isKnown[position]) {
                throw error(positions.indexOf(position), flaw);
            }
        });
        return true;
    }

    /** A row may end before a last column of notes. Any other short row may have lost a cell, which shifts the rest. */
    private void requireAllCells() {
        int cells = line.cells().size();
        for (int i = cells; i < isColumn.length; i++) {
            if (isKnown[i] || (isColumn[i] && line.cell(cells - 1).isEmpty())) {
                throw error("found " + cells + " cells, expected " + isColumn.length + " as in the header");
            }
        }
    }

    /** A cell of the current row, without the spaces around it; empty if blank. */
    public String text(int column) {
        return line.cell(positions.get(column));
    }

    /** The number in a cell of the current row, if it holds one; an error if it could be either of two. */
    public OptionalDouble number(int column) {
        return number(column, text(column));
    }

    /**
     * As {@link #number(int)}, converted to {@code unit}: from the cell's own unit if it has one, and else from the
     * header's.
     */
    public OptionalDouble number(int column, String unit, Conversion ofHeader) {
        OptionalDouble bare = number(column);
        if (bare.isPresent()) {
            if (bare.getAsDouble() != 0 && found.columns().unitInCells().get(positions.get(column))) {
                throw error(column, InputException.quote(text(column)) + " has no unit, and the header gives none");
            }
            return OptionalDouble.of(ofHeader.apply(bare.getAsDouble()));
        }
        Optional<NumberWithUnit> parts = NumberWithUnit.of(text(column));
        Optional<WrittenUnit> held = WrittenUnit.of(unit);
        if (parts.isEmpty() || held.isEmpty()) {
            return bare;
        }
        Conversion ofCell = Conversion.between(parts.get().unit(), unit)
                .orElseThrow(() -> error(
                        column,
                        "found " + InputException.quote(text(column)) + ", expected "
                                + held.get().kind().wanted()));
        return number(column, parts.get().number()).stream().map(ofCell::apply).findAny();
    }

    private OptionalDouble number(int column, String text) {
        if (line.exact().get(positions.get(column))) {
            return Decimals.parse(text);
        }
        TypedNumber number = TypedNumber.of(text);
        if (!number.isAmbiguous()) {
            return number.value(Mark.POINT);
        }
        Set<Mark> marks = marksInUse();
        if (marks.size() == 1) {
            return number.value(marks.iterator().next());
        }
        // Semicolons are the sign of a locale in which 1.250 is over a thousand; elsewhere a point is a point.
        if (marks.isEmpty() && text.contains(".") && !isDelimitedBy(';')) {
            return number.value(Mark.POINT);
        }
        throw error(column, number.ambiguity(text));
    }

    /** The line of the current row, or of the header before the first. */
    public long line() {
        return line.number();
    }

    /** A mistake in the current row, or in the header before the first. */
    public InputException error(String message) {
        return new InputException(place(), message);
    }

    /** The file and the current row, as a message names them. */
    public String place() {
        return found.source().place() + line.number();
    }

    private InputException error(int column, String message) {
        return error(InputException.printable(header.get(column)) + ": " + message);
    }

    /** The decimal marks that the unambiguous numbers of the known columns have, anywhere in the file. */
    private Set<Mark> marksInUse() {
        if (marksInUse == null) {
            Set<Mark> marks = EnumSet.noneOf(Mark.class);
            try (Grid again = openBelowHeader()) {
                for (Grid.Line row; (row = again.next()) != null; ) {
                    for (int i = 0; i < isKnown.length; i++) {
                        if (isKnown[i] && !row.exact().get(i)) {
                            String cell = row.cell(i);
                            TypedNumber.of(NumberWithUnit.of(cell)
                                            .map(NumberWithUnit::number)
                                            .orElse(cell))
                                    .evidence()
                                    .ifPresent(marks::add);
                        }
                    }
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            marksInUse = marks;
        }
        return marksInUse;
    }

    private boolean isDelimitedBy(char delimiter) {
        return found.source() instanceof DelimitedText text && text.delimiter() == delimiter;
    }

    private Grid openBelowHeader() throws IOException {
        Grid rows = found.source().open();
        for (int i = 0; i < found.rowsAboveValues(); i++) {
            rows.next();
        }
        return rows;
    }

    @Override
    public void close() throws IOException {
        try (file) {
            grid.close();
        }
    }
}
