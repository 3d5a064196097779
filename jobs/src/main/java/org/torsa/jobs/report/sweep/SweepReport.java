package org.torsa.jobs.report.sweep;

import static org.torsa.jobs.study.cases.ResultNames.ERROR;
import static org.torsa.jobs.study.cases.ResultNames.STATUS;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.apache.commons.lang3.stream.Streams;
import org.jspecify.annotations.Nullable;
import org.torsa.jobs.compute.spark.SparkRuntime;
import org.torsa.jobs.io.input.InputException;
import org.torsa.jobs.io.parquet.ParquetColumns;
import org.torsa.jobs.io.results.Json;
import org.torsa.jobs.io.storage.Location;
import org.torsa.jobs.study.rows.Column;

/** The data of a sweep's report. */
public final class SweepReport {
    private static final Pattern VERDICT = Pattern.compile("[a-z0-9]+_(utilization|mode|stage)");
    private static final Pattern CHIEF =
            Pattern.compile(VERDICT + "|status|steel_kg_per_m|[a-z0-9]+_(crack_width_mm|twist_rad_per_m)");
    private static final int MOST_TASKS = 64;
    /** Cells times outputs, at 48 bytes each, in all the tasks' results together. */
    private static final long MOST_COLLECTED = 2_000_000;

    private SweepReport() {}

    /** Reads the folder's rows: in Spark's tasks if {@code spark} is given and they are many, or else here. */
    public static ObjectNode data(Location folder, JsonNode manifest, @Nullable SparkRuntime spark) throws IOException {
        CaseNumbering design = CaseNumbering.of(manifest.path("study"));
        Location cases = folder.child("cases.parquet");
        List<Location> files = ParquetColumns.parts(cases);
        if (files.isEmpty()) {
            throw incomplete(cases, 0, design);
        }
        Parts parts = new Parts(files, design.cases(), spark);
        List<Column> columns;
        try (ParquetColumns first = new ParquetColumns(files.get(0))) {
            columns = first.columns();
        }
        List<Column> outputs = outputs(columns, manifest.path("counts"));
        JsonNode table = manifest.path("study").path("table");
        Column rowName = rowName(columns, table);
        Layout layout = Layout.of(design, table(columns, table, rowName, parts), outputs.size());
        List<Column> verdicts = outputs.stream()
                .filter(output -> VERDICT.matcher(output.name()).matches())
                .toList();
        Optional<Planes> planes = Planes.of(design, verdicts.size());
        long[] picked = planes.map(
                        found -> LongStream.of(found.caseIds()).sorted().toArray())
                .orElse(new long[0]);
        Scan.Plan plan = new Scan.Plan(design, layout, outputs, picked, verdicts, rowName);

        long tasks = Math.max(2, Math.min(MOST_TASKS, MOST_COLLECTED / layout.cells() / outputs.size()));
        Scan scan =
                parts.read((int) tasks, plan::read).stream().reduce(Scan::merge).orElseThrow();
        if (scan.cases()[Layout.ALL] != design.cases() || scan.picked().size() != picked.length) {
            throw incomplete(cases, (long) scan.cases()[Layout.ALL], design);
        }
        SweepData data = new SweepData(plan, scan);
        ObjectNode json = Json.MAPPER.createObjectNode();
        planes.ifPresent(found -> json.set("planes", data.planes(found)));
        data.addTo(json);
        return json;
    }

    /** Whether an output keeps its maps when the page is full. */
    static boolean isChief(String output) {
        return CHIEF.matcher(output).matches();
    }

    /** The columns from {@code status} on, but for free text and for a status that never changes. */
    private static List<Column> outputs(List<Column> columns, JsonNode counts) {
        List<Column> outputs = new ArrayList<>();
        for (Column column : columns.subList(Math.max(0, columns.indexOf(Column.text(STATUS))), columns.size())) {
            String name = column.name();
            JsonNode statuses = counts.path("models").path(name.replaceFirst("_status$", ""));
            boolean oneStatus = statuses.isObject()
                    && Streams.of(statuses).filter(count -> count.asLong() > 0).count() < 2;
            boolean allValid = name.equals(STATUS) && counts.path("invalid").asLong() == 0;
            if (!name.equals(ERROR) && !name.endsWith("_note") && !oneStatus && !allValid) {
                outputs.add(column);
            }
        }
        return outputs;
    }

    /** The column that names the table's rows: {@code id}, or else the first of the user's own that holds text. */
    private static @Nullable Column rowName(List<Column> columns, JsonNode table) {
        return Streams.of(table.path("carried"))
                .map(name -> Column.text(name.asText()))
                .filter(columns::contains)
                .min(Comparator.comparing(column -> !column.name().equalsIgnoreCase("id")))
                .orElse(null);
    }

    private static List<TableColumn> table(List<Column> columns, JsonNode table, @Nullable Column rowName, Parts parts)
            throws IOException {
        List<String> names = Streams.of(table.path("fields"))
                .map(field -> field.asText().replace('.', '_'))
                .toList();
        List<Column> stated = columns.stream()
                .filter(column -> names.contains(column.name()) || column.equals(rowName))
                .toList();
        if (stated.isEmpty()) {
            return List.of();
        }
        List<List<TableColumn>> surveys = parts.read(MOST_TASKS, files -> TableColumn.survey(stated, files));
        List<TableColumn> whole = surveys.get(0);
        for (List<TableColumn> later : surveys.subList(1, surveys.size())) {
            for (int i = 0; i < whole.size(); i++) {
                whole.get(i).merge(later.get(i));
            }
        }
        return whole.stream().filter(TableColumn::isWorthCharting).toList();
    }

    private static InputException incomplete(Location cases, long found, CaseNumbering design) {
        return new InputException(
                cases.toString(),
                "found " + found + " rows, expected the " + design.cases() + " of the manifest; run the study again");
    }
}
