package org.torsa.jobs.report.sweep;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.torsa.jobs.io.results.Json;
import org.torsa.jobs.study.cases.Fields;

/**
 * The planes of torque and moment of single sections of a grid, case by case: a stage averaged over sections says little
 * of any one. If they are too many, the middle section is kept with those that differ from it in one input.
 */
final class Planes {
    private static final int MOST_PLANES = 200;
    /** Cases times columns. */
    private static final int ROOM = 100_000;

    private final CaseNumbering design;
    private final int moment;
    private final int torque;
    private final long[] moments;
    private final long[] torques;
    /** The keys other than the two; −1 is the table's row. */
    private final int[] others;
    /** For each plane, the rank of each of the others. */
    private final Set<List<Long>> planes = new LinkedHashSet<>();

    private final long allPlanes;

    private Planes(CaseNumbering design, int moment, int torque, int columns) {
        this.design = design;
        this.moment = moment;
        this.torque = torque;
        int side = (int) Math.min(Layout.MOST_BINS, Math.sqrt((double) ROOM / columns));
        moments = spread(size(moment), side);
        torques = spread(size(torque), side);
        others = IntStream.range(-1, design.swept().size())
                .filter(key -> key != moment && key != torque && size(key) > 1)
                .toArray();
        allPlanes = design.cases() / size(moment) / size(torque);
        choose(Math.max(1, Math.min(MOST_PLANES, ROOM / columns / moments.length / torques.length)));
    }

    /** Empty unless a grid sweeps both the moment and the torque. */
    static Optional<Planes> of(CaseNumbering design, int columns) {
        List<String> names = design.swept().stream().map(Swept::name).toList();
        int moment = names.indexOf(Fields.MOMENT.name());
        int torque = Math.max(names.indexOf(Fields.TORQUE.name()), names.indexOf(Fields.TORQUE_TO_MOMENT.name()));
        return design.sampling() != null || moment < 0 || torque < 0 || columns == 0
                ? Optional.empty()
                : Optional.of(new Planes(design, moment, torque, columns));
    }

    private void choose(int room) {
        List<Long> middle =
                IntStream.of(others).mapToObj(key -> (size(key) - 1) / 2).toList();
        planes.add(middle);
        if (allPlanes <= room) {
            for (long plane = 0; plane < allPlanes; plane++) {
                List<Long> ranks = new ArrayList<>(middle);
                long rest = plane;
                for (int i = others.length - 1; i >= 0; i--) {
                    ranks.set(i, rest % size(others[i]));
                    rest /= size(others[i]);
                }
                planes.add(ranks);
            }
            return;
        }
        for (int i = 0; i < others.length; i++) {
            for (long rank : spread(size(others[i]), Math.max(2, room / others.length))) {
                List<Long> ranks = new ArrayList<>(middle);
                ranks.set(i, rank);
                if (planes.size() < room) {
                    planes.add(ranks);
                }
            }
        }
    }

    /** Plane by plane, then by moment, then by torque. */
    long[] caseIds() {
        LongStream.Builder ids = LongStream.builder();
        for (List<Long> ranks : planes) {
            long first = origin(ranks);
            for (long across : moments) {
                for (long up : torques) {
                    ids.add(first + offset(moment, across) + offset(torque, up));
                }
            }
        }
        return ids.build().toArray();
    }

    /** What the other keys add to the id of each case of a plane. */
    private long origin(List<Long> ranks) {
        return IntStream.range(0, others.length)
                .mapToLong(i -> offset(others[i], ranks.get(i)))
                .sum();
    }

    /** With the name, if any, of the table's row for a case among {@link #caseIds}. */
    ObjectNode toJson(LongFunction<@Nullable String> rowName) {
        ObjectNode json = Json.MAPPER.createObjectNode().put("of", allPlanes);
        json.set("x", axis(moment, moments));
        json.set("y", axis(torque, torques));
        json.put("thinned", moments.length < size(moment) || torques.length < size(torque));
        ArrayNode names = json.putArray("others");
        IntStream.of(others)
                .forEach(key -> names.add(key < 0 ? "table_row" : swept(key).name()));
        ArrayNode sections = json.putArray("sections");
        ArrayNode cases = json.putArray("cases");
        for (List<Long> ranks : planes) {
            ArrayNode values = sections.addArray();
            long firstCase = origin(ranks) + offset(moment, 0) + offset(torque, 0);
            cases.add(firstCase);
            String name = rowName.apply(firstCase);
            for (int i = 0; i < others.length; i++) {
                values.add(
                        others[i] < 0
                                ? (ranks.get(i) + 1) + (name == null ? "" : " (" + Input.brief(name) + ")")
                                : swept(others[i]).label(ranks.get(i)));
            }
        }
        return json;
    }

    private ObjectNode axis(int key, long[] ranks) {
        return Json.MAPPER
                .createObjectNode()
                .put("name", swept(key).name())
                .putPOJO(
                        "labels",
                        LongStream.of(ranks).mapToObj(swept(key)::label).toList());
    }

    private long offset(int key, long rank) {
        return design.stride(key) * (key < 0 ? rank : swept(key).index(rank));
    }

    private long size(int key) {
        return key < 0 ? design.tableRows() : swept(key).size();
    }

    private Swept swept(int key) {
        return design.swept().get(key);
    }

    /** All the ranks, or as many as are wanted from the first to the last. */
    private static long[] spread(long size, int most) {
        long count = Math.min(size, most);
        return LongStream.range(0, count)
                .map(i -> Math.round((double) i * (size - 1) / (count - 1)))
                .toArray();
    }
}
