package org.torsa.jobs.sweep;

import static org.torsa.jobs.io.input.Decimals.grouped;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.torsa.jobs.study.rows.Caution;
import org.torsa.jobs.study.rows.Tally;

/** What the user is told when the cases are done. */
public final class SweepSummary {
    private static final int REASONS_SHOWN = 5;
    private static final String OUT_OF_RANGE = "out_of_range";

    private SweepSummary() {}

    /** The lines for these counts, of which {@code kept} cases come from an earlier run. */
    public static List<String> of(Tally.Counts counts, long kept) {
        List<String> lines = new ArrayList<>();
        lines.add(grouped(counts.cases()) + (counts.cases() == 1 ? " case: " : " cases: ") + grouped(counts.ok())
                + " ok, " + grouped(counts.invalid()) + " invalid"
                + (kept > 0 ? " (" + grouped(kept) + " kept from an earlier run)" : ""));
        if (counts.ok() > 0) {
            counts.models()
                    .forEach((model, byStatus) -> lines.add("  " + model + ": "
                            + byStatus.entrySet().stream()
                                    .filter(status -> status.getValue() > 0)
                                    .map(status -> grouped(status.getValue()) + " " + status.getKey())
                                    .collect(Collectors.joining(", "))));
        }
        if (counts.models().values().stream().anyMatch(byStatus -> byStatus.getOrDefault(OUT_OF_RANGE, 0L) > 0)) {
            lines.add("  An overloaded case can be " + OUT_OF_RANGE + " and still have its utilization;"
                    + " <model>_note gives the reason");
        }
        lines.addAll(Caution.lines(counts.notes()));
        lines.addAll(reasons(counts));
        return lines;
    }

    /** Why rows are invalid; nothing if none is. */
    static List<String> reasons(Tally.Counts counts) {
        List<String> lines = new ArrayList<>();
        if (counts.invalid() > 0) {
            lines.add("Commonest reasons for invalid rows:");
            counts.reasons().stream()
                    .limit(REASONS_SHOWN)
                    .forEach(reason -> lines.add("  " + grouped(reason.count()) + " such as: " + reason.example()));
        }
        return lines;
    }
}
