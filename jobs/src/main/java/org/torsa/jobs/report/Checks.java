package org.torsa.jobs.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import org.torsa.jobs.study.rows.Caution;

/** The checks of one layout, reduced to the worst of each limit, and along a girder to the worst at each place. */
final class Checks {
    private static final int MOST_PLACES = 1000;
    /** A check with no value is not met, and ranks above any that has one. */
    private static final Comparator<JsonNode> SEVERITY =
            Comparator.comparingDouble(check -> check.path("utilization").asDouble(Double.POSITIVE_INFINITY));

    private static final BinaryOperator<JsonNode> WORSE = BinaryOperator.maxBy(SEVERITY);

    private record Place(int zone, double station) {}

    private final Map<String, JsonNode> worst = new LinkedHashMap<>();
    private final Map<String, TreeMap<Place, JsonNode>> along = new LinkedHashMap<>();

    /** Those of every load, since the worst one need not have them. */
    private final Set<String> notes = new LinkedHashSet<>();

    void add(ObjectNode check) {
        String limit = check.path("criterion").asText().replace('_', ' ') + " by "
                + check.path("model").asText();
        worst.merge(limit, check, WORSE);
        Caution.in(check.path("note").asText(""))
                .forEach(text -> notes.add("Note from " + check.path("model").asText() + ": " + text));
        if (check.has("station_m")) {
            Place place = new Place(
                    check.path("zone").asInt(), check.path("station_m").asDouble());
            along.computeIfAbsent(
                            limit,
                            key -> new TreeMap<>(
                                    Comparator.comparingDouble(Place::station).thenComparingInt(Place::zone)))
                    .merge(place, check.deepCopy().retain("station_m", "utilization"), WORSE);
        }
    }

    /** Past a thousand places, neighbours are joined and their worst is kept. */
    void addTo(ObjectNode search) {
        search.putArray("limits")
                .addAll(worst.values().stream().sorted(SEVERITY.reversed()).toList());
        notes.forEach(search.putArray("notes")::add);
        ObjectNode lines = search.putObject("along");
        along.forEach((limit, places) -> {
            List<JsonNode> checks = new ArrayList<>(places.values());
            int joined = (checks.size() + MOST_PLACES - 1) / MOST_PLACES;
            search.put(
                    "stationsJoined",
                    Math.max(joined, search.path("stationsJoined").asInt()));
            ArrayNode line = lines.putArray(limit);
            for (int first = 0; first < checks.size(); first += joined) {
                JsonNode check = checks.subList(first, Math.min(checks.size(), first + joined)).stream()
                        .reduce(WORSE)
                        .orElseThrow();
                line.addArray().add(check.get("station_m")).add(check.get("utilization"));
            }
        });
    }
}
