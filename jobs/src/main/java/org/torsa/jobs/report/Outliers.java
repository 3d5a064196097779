package org.torsa.jobs.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The rows with the lowest and the highest values of some columns, for each model and quantity. */
final class Outliers {
    private static final int AT_EACH_END = 25;

    /** The share of the bytes that they may take. */
    private static final double SHARE = 0.15;

    /** {@code sign} is 1 for the lowest, and −1 for the highest. */
    private record End(String model, String quantity, String column, int sign) {
        double rank(JsonNode row) {
            return sign * row.path(column).asDouble();
        }
    }

    private final List<String> columns;

    /** The most extreme first. */
    private final Map<End, List<JsonNode>> ends = new LinkedHashMap<>();

    Outliers(String... columns) {
        this.columns = List.of(columns);
    }

    /**
     * As {@link Records#upTo}, and under {@code outliers} those that the random share has missed. They are apart from
     * it, since they would bend a distribution that is drawn from it.
     */
    ObjectNode withShareOf(Records records, int bytes) throws IOException {
        int room = (int) (SHARE * bytes);
        Thinned share = new Thinned(bytes - room);
        records.forEach(row -> {
            share.add(row);
            add(row);
        });
        ObjectNode json = share.toJson();
        Set<JsonNode> held = Collections.newSetFromMap(new IdentityHashMap<>());
        json.path("rows").forEach(held::add);
        ArrayNode outliers = json.putArray("outliers");
        // Place by place, so that long names cost no end its most extreme row.
        for (int place = 0; place < AT_EACH_END; place++) {
            for (List<JsonNode> rows : ends.values()) {
                if (place < rows.size() && Thinned.bytes(rows.get(place)) <= room && held.add(rows.get(place))) {
                    outliers.add(rows.get(place));
                    room -= Thinned.bytes(rows.get(place));
                }
            }
        }
        return json;
    }

    /** Of rows that name no model and no quantity; the lowest first. */
    List<JsonNode> lowest(String column, int count) {
        return ends.getOrDefault(new End("", "", column, 1), List.of()).stream()
                .limit(count)
                .toList();
    }

    private void add(JsonNode row) {
        for (String column : columns) {
            if (row.has(column)) {
                String model = row.path("model").asText();
                String quantity = row.path("quantity").asText();
                add(row, new End(model, quantity, column, 1));
                add(row, new End(model, quantity, column, -1));
            }
        }
    }

    private void add(JsonNode row, End end) {
        List<JsonNode> rows = ends.computeIfAbsent(end, key -> new ArrayList<>());
        int place = rows.size();
        while (place > 0 && end.rank(row) < end.rank(rows.get(place - 1))) {
            place--;
        }
        rows.add(place, row);
        if (rows.size() > AT_EACH_END) {
            rows.remove(AT_EACH_END);
        }
    }
}
