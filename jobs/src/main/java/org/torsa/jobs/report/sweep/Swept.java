package org.torsa.jobs.report.sweep;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.torsa.jobs.io.input.Decimals;
import org.torsa.jobs.study.cases.Fields;

/**
 * A variable, or a key of {@code case}, that takes several values. Its values are ranked: numbers rising, words as written.
 *
 * @param size how many values it has; 0 for a continuous range
 * @param listed the values of a list by rank; empty for a range
 * @param ranks the rank of each value of a list, in the order written
 */
record Swept(
        String name, long size, double from, double to, boolean logarithmic, List<String> listed, List<Integer> ranks)
        implements Serializable {
    private static final int DIGITS = 6;

    /** The varying keys of a manifest's {@code variables} and {@code case}, in their order. */
    static List<Swept> of(JsonNode study) {
        List<Swept> swept = new ArrayList<>();
        Stream.of("variables", "case")
                .flatMap(block -> study.path(block).properties().stream())
                .forEach(key -> {
                    JsonNode value = key.getValue();
                    if (value.isArray()) {
                        swept.add(ofList(key.getKey(), value));
                    } else if (value.has("from") && value.path("count").asLong() != 1) {
                        swept.add(new Swept(
                                key.getKey(),
                                value.path("count").asLong(),
                                value.path("from").asDouble(),
                                value.path("to").asDouble(),
                                value.path("scale").asText().equals("log"),
                                List.of(),
                                List.of()));
                    }
                });
        return swept;
    }

    private static Swept ofList(String name, JsonNode list) {
        List<Integer> order = IntStream.range(0, list.size())
                .boxed()
                .sorted(Comparator.comparingDouble(
                        i -> list.get(i).isNumber() ? list.get(i).asDouble() : 0))
                .toList();
        List<String> labels =
                order.stream().map(i -> label(name, i, list.get(i))).toList();
        List<Integer> ranks = IntStream.range(0, list.size())
                .boxed()
                .sorted(Comparator.comparing(order::get))
                .toList();
        return new Swept(name, list.size(), 0, 0, false, labels, ranks);
    }

    /** Polygons are numbered, since two may look alike once they are cut short. */
    private static String label(String name, int index, JsonNode value) {
        if (name.equals(Fields.OUTLINE_WKT.name())) {
            return Input.brief((index + 1) + ": " + value.asText());
        }
        return value.isNumber() ? Decimals.rounded(value.asDouble(), DIGITS) : value.asText();
    }

    /** The rank of the value at an index of the study's own order. */
    long rank(long index) {
        if (!ranks.isEmpty()) {
            return ranks.get((int) index);
        }
        return from <= to ? index : size - 1 - index;
    }

    /** The inverse of {@link #rank}. */
    long index(long rank) {
        return ranks.isEmpty() ? rank(rank) : ranks.indexOf((int) rank);
    }

    String label(long rank) {
        if (logarithmic && Math.pow(to / from, 1.0 / size) > 1.05) {
            // Such values are seldom round, and three digits tell them apart.
            return Decimals.rounded(at((double) rank / (size - 1)), 3);
        }
        return listed.isEmpty() ? Decimals.rounded(at((double) rank / (size - 1)), DIGITS) : listed.get((int) rank);
    }

    /** The value of a range at a fraction of the way up from its lowest. */
    double at(double fraction) {
        if (logarithmic) {
            return Math.pow(from, 1 - fraction) * Math.pow(to, fraction);
        }
        return Math.min(from, to) * (1 - fraction) + Math.max(from, to) * fraction;
    }
}
