package org.torsa.jobs.study.rows;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Counts one model's notes as rows are made. A model has only a few, and neighbouring rows mostly have the same. */
final class NoteCounter {
    private final String model;
    private final Map<String, Seen> byNote = new HashMap<>();
    private @Nullable Seen last;
    private String lastNote = "";

    private static final class Seen {
        final String note;
        final List<Long> firstCases = new ArrayList<>();
        long count;

        Seen(String note) {
            this.note = note;
        }
    }

    NoteCounter(String model) {
        this.model = model;
    }

    void count(String note, long caseId) {
        if (last == null || !lastNote.equals(note)) {
            lastNote = note;
            // Most notes give no sizes, and are found without a search through their text.
            Seen seen = byNote.get(note);
            last = seen != null ? seen : byNote.computeIfAbsent(Caution.withoutSizes(note), Seen::new);
        }
        if (last.count++ < Caution.CASES_NAMED) {
            last.firstCases.add(caseId);
        }
    }

    Stream<Caution> cautions() {
        return byNote.values().stream()
                .flatMap(seen -> Caution.in(seen.note)
                        .map(text -> new Caution(model, text, seen.count, List.copyOf(seen.firstCases))));
    }
}
