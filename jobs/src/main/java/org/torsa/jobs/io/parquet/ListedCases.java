package org.torsa.jobs.io.parquet;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.torsa.jobs.io.input.Decimals;
import org.torsa.jobs.io.input.Names;
import org.torsa.jobs.io.print.Listing;
import org.torsa.jobs.io.storage.Location;
import org.torsa.jobs.study.cases.Case;
import org.torsa.jobs.study.cases.CaseSpace;
import org.torsa.jobs.study.cases.CaseTable;
import org.torsa.jobs.study.cases.CaseValues;
import org.torsa.jobs.study.cases.InvalidCaseException;
import org.torsa.jobs.study.rows.Column;
import org.torsa.jobs.study.rows.InputColumns;
import org.torsa.jobs.study.rows.Row;

/**
 * A file whose rows each belong to a case: a listing, then the case's inputs with their defaults, then its table's own
 * columns.
 *
 * @param values what an item's case states
 */
public record ListedCases<T>(
        Listing<T> listing, CaseSpace space, ToLongFunction<T> caseId, Function<T, CaseValues> values) {
    /** Fastest with the items in the order of their cases. */
    public void write(List<T> items, Location file) throws IOException {
        InputColumns inputs = new InputColumns(space.statedFields());
        List<Column> columns = new ArrayList<>(listing.columns());
        int firstInput = columns.size();
        columns.addAll(inputs.columns());
        int firstCarried = columns.size();
        addCarried(columns);
        Row row = new Row(columns.size());
        try (CaseSpace.Cursor cursor = space.cursor();
                OutputStream out = file.create();
                ParquetRows parquet = new ParquetRows(columns, out, Map::of)) {
            for (T item : items) {
                inputs.fill(filledIn(values.apply(item)), row, firstInput);
                cursor.read(caseId.applyAsLong(item), space.newCase());
                for (int column = firstCarried; column < columns.size(); column++) {
                    String text = cursor.carried(column - firstCarried);
                    if (columns.get(column).type() == Column.Type.NUMBER) {
                        row.set(column, Decimals.parse(text).orElse(Double.NaN));
                    } else {
                        row.set(column, text.isEmpty() ? null : text);
                    }
                }
                parquet.write(listing.fill(item, row));
            }
        }
    }

    /** Writes a listing that belongs to no cases. */
    public static <T> void writeAlone(Listing<T> listing, List<T> items, Location file) throws IOException {
        List<Column> columns = listing.columns();
        ParquetRows.write(
                columns,
                items.stream()
                        .map(item -> listing.fill(item, new Row(columns.size())))
                        .toList(),
                file);
    }

    /** A user's column that has the name of one of ours moves aside. */
    private void addCarried(List<Column> columns) {
        Set<String> taken = new HashSet<>();
        columns.forEach(column -> taken.add(column.name()));
        for (CaseTable.Carried own : space.carried()) {
            String name = own.name();
            while (!taken.add(Names.normal(name))) {
                name = "user_" + name;
            }
            columns.add(own.numeric() ? Column.number(name) : Column.text(name));
        }
    }

    private static CaseValues filledIn(CaseValues stated) {
        try {
            return Case.of(stated).filledIn();
        } catch (InvalidCaseException e) {
            return stated;
        }
    }
}
