package org.torsa.jobs.report.sweep;

import static org.torsa.jobs.study.cases.ResultNames.ERROR;
import static org.torsa.jobs.study.cases.ResultNames.STATUS;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.stream.Streams;
import org.jspecify.annotations.Nullable;
import org.torsa.jobs.compute.spark.SparkRuntime;
import org.torsa.jobs.io.input.InputException;
import org.torsa.jobs.io.parquet.ParquetColumns;
import org.torsa.jobs.io.results.Json;
import org.torsa.jobs.io.storage.Location;
import org.torsa.jobs.study.cases.ResultNames;
import org.torsa.jobs.study.rows.Column;

/** The data of a sweep's report. */
public final class SweepReport {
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
        JsonNode study = manifest.path("study");
        List<Column> own = outputs.stream()
                .filter(output -> study.path("columns").has(output.name()))
                .toList();
        Layout layout = Layout.of(design, survey(stated(columns, table, rowName), parts), outputs.size())
                .withColumns(survey(own, parts), design.cases(), outputs.size());
        List<String> verdictNames = ofModels(study, "utilization", "mode", "stage");
        List<Column> verdicts = outputs.stream()
                .filter(output -> verdictNames.contains(output.name()) && !own.contains(output))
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
        Set<String> chief = new HashSet<>(ofModels(study, "crack_width_mm", "twist_rad_per_m"));
        Stream.concat(verdicts.stream(), own.stream()).forEach(output -> chief.add(output.name()));
        chief.addAll(List.of(STATUS, ResultNames.STEEL));
        SweepData data = new SweepData(plan, scan, chief);
        ObjectNode json = Json.MAPPER.createObjectNode();
        planes.ifPresent(found -> json.set("planes", data.planes(found)));
        data.addTo(json);
        return json;
    }

    /** The columns of these outputs of each of the study's models. */
    private static List<String> ofModels(JsonNode study, String... outputs) {
        return Streams.of(study.path("models"))
                .flatMap(model -> Stream.of(outputs).map(output -> model.asText() + "_" + output))
                .toList();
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
            boolean isIdle = name.equals(ERROR) || name.endsWith("_note") || oneStatus || allValid;
            if (column.type() != Column.Type.TEXT || !isIdle) {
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

    private static List<Column> stated(List<Column> columns, JsonNode table, @Nullable Column rowName) {
        List<String> names = Streams.of(table.path("fields"))
                .map(field -> field.asText().replace('.', '_'))
                .toList();
        return columns.stream()
                .filter(column -> names.contains(column.name()) || column.equals(rowName))
                .toList();
    }

    private static List<TableColumn> survey(List<Column> stated, Parts parts) throws IOException {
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
