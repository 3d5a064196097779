package org.torsa.jobs.report;

import static org.torsa.jobs.study.cases.ResultNames.CASE_ID;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.torsa.jobs.io.parquet.ParquetColumns;
import org.torsa.jobs.io.results.Json;
import org.torsa.jobs.io.storage.Location;
import org.torsa.jobs.study.cases.Fields;
import org.torsa.jobs.study.rows.Column;

/** The rows of a result file, or of a folder of its parts, as JSON objects that lack their null cells. */
record Records(Location source, Predicate<String> columns, boolean wholePolygons) {
    private static final int LONGEST_TEXT = 300;
    /** JSON has no infinity, but a browser reads this as one. */
    private static final BigDecimal INFINITY = new BigDecimal("1e999");

    Records(Location source, Predicate<String> columns) {
        this(source, columns, false);
    }

    /** With all the columns. */
    static Records of(Location source) {
        return new Records(source, name -> true);
    }

    /** With those of these columns that the file has. */
    static Records of(Location source, List<String> columns) {
        return new Records(source, columns::contains);
    }

    /** A long text is shortened for the page, but a polygon can be drawn only from all of it. */
    Records withWholePolygons() {
        return new Records(source, columns, true);
    }

    /** Hands over the rows in order, until the visitor answers false. */
    void visit(Predicate<ObjectNode> visitor) throws IOException {
        visit((batch, row) -> true, visitor);
    }

    /** The rows of some cases, by their ids, which must be among the columns. */
    Map<Long, ObjectNode> ofCases(Set<Long> caseIds) throws IOException {
        Map<Long, ObjectNode> rows = new HashMap<>();
        visit((batch, row) -> caseIds.contains((long) batch.values(CASE_ID)[row]), row -> {
            rows.put(row.path(CASE_ID).asLong(), row);
            return rows.size() < caseIds.size();
        });
        return rows;
    }

    private void visit(BiPredicate<ParquetColumns, Integer> wanted, Predicate<ObjectNode> visitor) throws IOException {
        List<Location> parts = ParquetColumns.parts(source);
        for (Location part : parts.isEmpty() ? List.of(source) : parts) {
            try (ParquetColumns file = new ParquetColumns(part)) {
                List<Column> chosen = file.columns().stream()
                        .filter(column -> columns.test(column.name()))
                        .toList();
                file.choose(chosen.stream().map(Column::name).toList());
                for (int rows = file.next(); rows > 0; rows = file.next()) {
                    for (int row = 0; row < rows; row++) {
                        if (wanted.test(file, row) && !visitor.test(record(file, chosen, row))) {
                            return;
                        }
                    }
                }
            }
        }
    }

    void forEach(Consumer<ObjectNode> consumer) throws IOException {
        visit(row -> {
            consumer.accept(row);
            return true;
        });
    }

    /** All the rows if they fit in so many bytes, as {@link Thinned#toJson} gives them. */
    ObjectNode upTo(int bytes) throws IOException {
        Thinned kept = new Thinned(bytes);
        forEach(kept::add);
        return kept.toJson();
    }

    /** The row as the page takes it, once it is drawn. */
    static ObjectNode withShortPolygon(ObjectNode row) {
        String polygon = Fields.OUTLINE_WKT.column();
        return row.has(polygon) ? row.put(polygon, shortened(row.path(polygon).asText())) : row;
    }

    static String shortened(String text) {
        return text.codePointCount(0, text.length()) > LONGEST_TEXT
                ? text.substring(0, text.offsetByCodePoints(0, LONGEST_TEXT)) + "…"
                : text;
    }

    private ObjectNode record(ParquetColumns batch, List<Column> columns, int row) {
        ObjectNode json = Json.MAPPER.createObjectNode();
        for (Column column : columns) {
            String name = column.name();
            double value = batch.values(name)[row];
            if (Double.isInfinite(value)) {
                json.put(name, value > 0 ? INFINITY : INFINITY.negate());
            } else if (!Double.isNaN(value)) {
                switch (column.type()) {
                    case WHOLE -> json.put(name, (long) value);
                    case NUMBER -> json.put(name, value);
                    case FLAG -> json.put(name, value != 0);
                    case TEXT -> {
                        String text = batch.words(name).get((int) value);
                        json.put(
                                name,
                                wholePolygons && name.equals(Fields.OUTLINE_WKT.column()) ? text : shortened(text));
                    }
                }
            }
        }
        return json;
    }
}
