package org.torsa.jobs.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.torsa.jobs.io.input.InputException;
import org.torsa.jobs.io.results.Json;
import org.torsa.jobs.io.storage.Location;
import org.torsa.jobs.study.cases.Catalog;
import org.torsa.jobs.study.cases.Field;
import org.torsa.jobs.study.cases.Fields;

/** The data of an optimization's report: every search in brief, and the first few in full. */
final class OptimizeReport {
    private static final int MOST_IN_FULL = 24;
    private static final int OVERVIEW_BYTES = 1_000_000;
    private static final int IN_FULL_BYTES = 2_400_000;
    private static final int TABLE_BYTES = 150_000;
    private static final List<String> VERDICT = List.of(
            "case_id", "id", "status", "feasible", "steel_kg_per_m", "utilization", "governing", "saving_percent");

    private final Location folder;
    private final List<ObjectNode> searches = new ArrayList<>();

    private OptimizeReport(Location folder) {
        this.folder = folder;
    }

    static ObjectNode data(Location folder, JsonNode manifest) throws IOException {
        JsonNode study = manifest.path("study");
        List<String> stated = StudyKeys.varying(study, study);
        List<String> chosen = StudyKeys.chosen(study);
        List<String> brief = Stream.of(VERDICT, stated, chosen, List.of("crack_width_mm"))
                .flatMap(List::stream)
                .toList();

        ObjectNode data =
                Json.MAPPER.createObjectNode().putPOJO("varying", stated).putPOJO("chosen", chosen);
        Location designs = folder.child("designs.parquet");
        ObjectNode overview = Records.of(designs, brief).upTo(OVERVIEW_BYTES);
        long expected = manifest.path("counts").path("searches").asLong();
        if (overview.path("of").asLong() != expected) {
            throw new InputException(
                    designs.toString(),
                    "found " + overview.path("of") + " rows, expected the " + expected
                            + " of the manifest; run the study again");
        }
        data.set("designs", overview);
        ArrayNode inFull = data.putArray("searches");
        int bytes = 0;
        for (ObjectNode search : new OptimizeReport(folder).searches(study, brief)) {
            bytes += Thinned.bytes(search);
            if (inFull.isEmpty() || bytes <= IN_FULL_BYTES) {
                inFull.add(search);
            }
        }
        return data;
    }

    private List<ObjectNode> searches(JsonNode study, List<String> brief) throws IOException {
        List<Field> stated = StudyKeys.stated(study);
        List<Drawings> drawings = new ArrayList<>();
        Records.of(folder.child("designs.parquet")).withWholePolygons().visit(design -> {
            ObjectNode search = Json.MAPPER.createObjectNode();
            // The carried columns may be any number, and come before the first field.
            List<String> names =
                    design.properties().stream().map(Map.Entry::getKey).toList();
            names.stream()
                    .takeWhile(name -> Catalog.DEFAULT
                                    .field(name)
                                    .filter(Fields.IN_EVERY_ROW::contains)
                                    .isEmpty()
                            && !name.equals("status"))
                    .filter(name -> !brief.contains(name))
                    .forEach(design::remove);
            Drawings zones = new Drawings(stated);
            if (!study.has("girder") && design.has("steel_kg_per_m")) {
                zones.addZone(design.deepCopy());
            }
            drawings.add(zones);
            searches.add(search.set("design", Records.withShortPolygon(design)));
            return searches.size() < MOST_IN_FULL;
        });
        List<Checks> checks = searches.stream().map(search -> new Checks()).toList();
        read(
                Records.of(folder.child("checks.parquet")),
                (search, row) -> checks.get(search).add(row));

        if (study.has("girder")) {
            read(
                    Records.of(folder.child("zones.parquet")).withWholePolygons(),
                    (search, row) -> drawings.get(search).addZone(row));
            addTable("schedule", Records.of(folder.child("schedule.parquet")));
        }
        read(
                Records.of(folder.child("bars.parquet")),
                (search, row) -> drawings.get(search).addBar(row));
        addTable("history", Records.of(folder.child("history.parquet")));
        if (study.path("search").path("pareto").asBoolean()) {
            addTable("pareto", Records.of(folder.child("pareto.parquet"), brief));
        }
        for (int search = 0; search < searches.size(); search++) {
            checks.get(search).addTo(searches.get(search));
            searches.get(search).set("zones", drawings.get(search).toJson());
        }
        return searches;
    }

    private void addTable(String name, Records records) throws IOException {
        List<Thinned> tables =
                searches.stream().map(search -> new Thinned(TABLE_BYTES)).toList();
        read(records, (search, row) -> tables.get(search).add(row));
        for (int search = 0; search < searches.size(); search++) {
            searches.get(search).set(name, tables.get(search).toJson());
        }
    }

    /** The rows of the searches that are told in full. A file is in the order of its searches. */
    private void read(Records records, BiConsumer<Integer, ObjectNode> consumer) throws IOException {
        records.visit(row -> {
            long search = row.path("case_id").asLong();
            if (search < searches.size()) {
                consumer.accept((int) search, row.without("case_id"));
            }
            return search < searches.size();
        });
    }
}
