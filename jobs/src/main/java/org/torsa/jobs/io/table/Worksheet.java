package org.torsa.jobs.io.table;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellRangeAddress;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.jspecify.annotations.Nullable;
import org.torsa.jobs.io.input.Decimals;
import org.torsa.jobs.io.input.InputException;
import org.torsa.jobs.io.input.Names;

/**
 * One sheet of an xlsx workbook.
 *
 * @param file as the user named it
 * @param path where it lies on this machine
 * @param index among all the workbook's tabs
 * @param calculated whether the values stored for its formulas are their results
 */
record Worksheet(
        String file,
        Path path,
        int index,
        String name,
        List<CellRangeAddress> merged,
        boolean calculated,
        boolean hasStyles)
        implements Grid.Source {
    private static final Pattern LITERAL_IN_FORMAT =
            Pattern.compile("\"[^\"]*\"|\\[(?![hms]+])[^]]*]|[\\\\_*].|general|standard", Pattern.CASE_INSENSITIVE);

    /** Beside the digits of a number, an m or an s is more likely a unit that its writer did not quote. */
    private static final Pattern DATE_IN_FORMAT =
            Pattern.compile("[dyh]|mmm|m:s|ss\\.0|^[^0#?]*[ms][^0#?]*$", Pattern.CASE_INSENSITIVE);

    /** How a workbook stores a character that XML cannot hold, such as the return of a wrapped header. */
    private static final Pattern ESCAPED = Pattern.compile("_x(00[01]\\p{XDigit}|005F)_");

    static InputException unreadable(String file, Exception cause) {
        return new InputException(
                file,
                "not a readable xlsx workbook (" + InputException.quote(String.valueOf(cause.getMessage())) + ")");
    }

    @Override
    public String place() {
        return file + ", sheet " + InputException.quote(name) + ", row ";
    }

    @Override
    public Grid open() {
        ReadableWorkbook workbook;
        try {
            workbook = new ReadableWorkbook(path.toFile(), new ReadingOptions(hasStyles, true));
        } catch (IOException | RuntimeException e) {
            throw unreadable(file, e);
        }
        MergedCells merges = new MergedCells(merged);
        return new Grid() {
            private @Nullable Iterator<Row> rows;
            private long number;

            @Override
            public @Nullable Line next() {
                try {
                    if (rows == null) {
                        rows = workbook.getSheet(index)
                                .orElseThrow()
                                .openStream()
                                .iterator();
                    }
                    while (rows.hasNext()) {
                        Row row = rows.next();
                        // A row need not state its number, and the library then counts from 0.
                        number = Math.max(number + 1, row.getRowNum());
                        Line line = line(number, row);
                        if (!line.isBlank()) {
                            merges.applyTo(line);
                            return line;
                        }
                    }
                    return null;
                } catch (InputException e) {
                    throw e;
                } catch (IOException | RuntimeException e) {
                    throw unreadable(file, e);
                }
            }

            @Override
            public void close() throws IOException {
                workbook.close();
            }
        };
    }

    private Grid.Line line(long number, Row row) {
        Grid.Line line = new Grid.Line(number, new ArrayList<>(), new BitSet(), new TreeMap<>());
        for (Cell cell : row) {
            int position = line.cells().size();
            String text = cell == null ? "" : text(cell, position, line);
            if (position < Grid.MOST_COLUMNS) {
                line.cells().add(text);
            } else if (!text.isEmpty()) {
                throw new InputException(place() + number, "past the limit of " + Grid.MOST_COLUMNS + " columns");
            }
        }
        return line;
    }

    /** Notes in the line what else is known of the cell. */
    private String text(Cell cell, int position, Grid.Line line) {
        // Such a formula is no blank and no zero: either would pass for a value.
        if (cell.getFormula() != null && (!calculated || (cell.getValue() == null && !givesEmptyText(cell)))) {
            String formula = "=" + cell.getFormula();
            line.flaws()
                    .put(
                            position,
                            "found " + InputException.quote(formula) + ", a formula that was never calculated; "
                                    + "recalculate the workbook in a spreadsheet program and save it, or write the values");
            return formula;
        }
        if (cell.getValue() instanceof BigDecimal && isDate(cell)) {
            LocalDateTime moment = cell.asDate();
            String date = (moment.toLocalTime().equals(LocalTime.MIDNIGHT) ? moment.toLocalDate() : moment).toString();
            line.flaws().put(position, "found '" + date + "': the cell is formatted as a date or a time");
            return date;
        }
        if (cell.getValue() instanceof BigDecimal value) {
            line.exact().set(position);
            return Decimals.exact(value.doubleValue());
        }
        Object value = cell.getValue() == null ? cell.getRawValue() : cell.getValue();
        if (value == null && cell.getType() == CellType.ERROR) {
            return "#ERROR";
        }
        return value == null ? "" : Names.strip(unescaped(value.toString()));
    }

    private static String unescaped(String text) {
        return text.contains("_x00")
                ? ESCAPED.matcher(text).replaceAll(code -> Character.toString(Integer.parseInt(code.group(1), 16)))
                : text;
    }

    private static boolean givesEmptyText(Cell cell) {
        return "".equals(cell.getRawValue()) && cell.getFormula().contains("\"\"");
    }

    /** A spreadsheet turns a typed 1.5 or 3/4 into a date in some locales, and its serial number must not pass. */
    private static boolean isDate(Cell cell) {
        Integer id = cell.getDataFormatId();
        if (id == null || id == 0) {
            return false;
        }
        String format = cell.getDataFormatString();
        if (format == null) {
            // The built-in dates of East Asia and Thailand (ECMA-376 Part 1, 18.8.30). The library spells out the rest.
            return (id >= 27 && id <= 36) || (id >= 50 && id <= 58) || (id >= 71 && id <= 81);
        }
        return DATE_IN_FORMAT
                .matcher(LITERAL_IN_FORMAT.matcher(format).replaceAll(""))
                .find();
    }
}
