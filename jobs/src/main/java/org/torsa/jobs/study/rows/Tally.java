package org.torsa.jobs.study.rows;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.torsa.solver.model.Result;
import org.torsa.solver.model.Status;

/** Counts rows by status as they are made. */
public final class Tally {
    /** Reasons that differ in their figures alone are one reason, so there are only a few dozen. */
    private static final Pattern FIGURE = Pattern.compile("(?<![\\w.])-?\\d[\\d.E-]*");

    private final List<String> models;
    private final List<Map<Status, long[]>> statuses = new ArrayList<>();
    private final Map<String, Reason> reasons = new LinkedHashMap<>();
    private final List<NoteCounter> notes;
    private final NoteCounter ofOwnColumns = new NoteCounter("columns");
    private long valid;
    private String lastReason = "";
    private String lastKind = "";

    /** Why some rows are invalid, by the message of the first of them. */
    public record Reason(String example, long count) implements Serializable {}

    /**
     * The counts of some rows.
     *
     * @param models for each model, the valid rows by its status
     * @param reasons the commonest first
     * @param notes likewise
     */
    public record Counts(
            long cases,
            long ok,
            long invalid,
            Map<String, Map<String, Long>> models,
            List<Reason> reasons,
            List<Caution> notes)
            implements Serializable {

        /** The counts of no rows. */
        public static final Counts NONE = new Counts(0, 0, 0, Map.of(), List.of(), List.of());

        /** These rows and the later ones together. */
        public Counts plus(Counts later) {
            Map<String, Map<String, Long>> byModel = new LinkedHashMap<>();
            Map<String, Reason> byKind = new LinkedHashMap<>();
            for (Counts counts : List.of(this, later)) {
                counts.models.forEach((model, byStatus) ->
                        byStatus.forEach((status, count) -> byModel.computeIfAbsent(model, key -> new LinkedHashMap<>())
                                .merge(status, count, Long::sum)));
                counts.reasons.forEach(reason -> byKind.merge(kind(reason.example()), reason, Tally::sum));
            }
            return new Counts(
                    cases + later.cases,
                    ok + later.ok,
                    invalid + later.invalid,
                    byModel,
                    ranked(byKind),
                    Caution.merged(Stream.concat(notes.stream(), later.notes.stream())));
        }
    }

    Tally(List<String> models) {
        this.models = models;
        this.notes = models.stream().map(NoteCounter::new).toList();
        for (int i = 0; i < models.size(); i++) {
            Map<Status, long[]> counters = new EnumMap<>(Status.class);
            statuses.add(counters);
        }
    }

    void countValid() {
        valid++;
    }

    void count(int model, Result result, long caseId) {
        statuses.get(model).computeIfAbsent(result.status(), key -> new long[1])[0]++;
        String note = result.note().orElse(null);
        // The note of a failed solve is no caution, and may differ in every row.
        if (note != null && result.status() != Status.NOT_CONVERGED) {
            notes.get(model).count(note, caseId);
        }
    }

    void countOwnColumns(@Nullable String note, long caseId) {
        if (note != null) {
            ofOwnColumns.count(note, caseId);
        }
    }

    void countInvalid(String reason) {
        if (!reason.equals(lastReason)) {
            lastReason = reason;
            lastKind = kind(reason);
        }
        reasons.merge(lastKind, new Reason(reason, 1), Tally::sum);
    }

    public Counts counts() {
        Map<String, Map<String, Long>> byModel = new LinkedHashMap<>();
        for (int i = 0; i < models.size(); i++) {
            Map<String, Long> byStatus = new LinkedHashMap<>();
            for (Status status : Status.values()) {
                byStatus.put(ModelColumns.word(status), statuses.get(i).getOrDefault(status, new long[1])[0]);
            }
            byModel.put(models.get(i), byStatus);
        }
        long invalid = reasons.values().stream().mapToLong(Reason::count).sum();
        return new Counts(
                valid + invalid,
                valid,
                invalid,
                byModel,
                ranked(reasons),
                Caution.merged(
                        Stream.concat(notes.stream(), Stream.of(ofOwnColumns)).flatMap(NoteCounter::cautions)));
    }

    /** A reason with its figures taken out. */
    public static String kind(String reason) {
        return FIGURE.matcher(reason).replaceAll("…");
    }

    private static Reason sum(Reason earlier, Reason later) {
        return new Reason(earlier.example(), earlier.count() + later.count());
    }

    private static List<Reason> ranked(Map<String, Reason> byKind) {
        return byKind.values().stream()
                .sorted(Comparator.comparingLong(Reason::count).reversed().thenComparing(Reason::example))
                .toList();
    }
}
