package org.torsa.jobs.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import org.torsa.jobs.io.results.Json;

/**
 * Rows within a number of bytes: all of them, or else a random share that is the same on every run. Every n-th row
 * would fall in step with the order of a grid.
 */
final class Thinned {
    private record Kept(long position, double lot, int bytes, JsonNode row) {}

    private final int room;
    private final SplittableRandom lots = new SplittableRandom(1);
    private final PriorityQueue<Kept> kept =
            new PriorityQueue<>(Comparator.comparingDouble(Kept::lot).reversed());
    private double highestLot = 1;
    private long seen;
    private long used;

    Thinned(int room) {
        this.room = room;
    }

    /** What a value takes in the page, where {@code <} is escaped. */
    static int bytes(JsonNode value) {
        return value.toString().replace("<", "\\u003c").getBytes(StandardCharsets.UTF_8).length + 1;
    }

    void add(JsonNode row) {
        double lot = lots.nextDouble();
        seen++;
        if (lot < highestLot) {
            int bytes = bytes(row);
            kept.add(new Kept(seen, lot, bytes, row));
            used += bytes;
        }
        while (used > room) {
            Kept dropped = kept.remove();
            used -= dropped.bytes();
            highestLot = dropped.lot();
        }
    }

    /** {@code rows}, those kept in their order, and {@code of}, how many there were. */
    ObjectNode toJson() {
        ObjectNode json = Json.MAPPER.createObjectNode().put("of", seen);
        json.putArray("rows")
                .addAll(kept.stream()
                        .sorted(Comparator.comparingLong(Kept::position))
                        .map(Kept::row)
                        .toList());
        return json;
    }
}
