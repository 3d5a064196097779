package org.torsa.jobs.sweep;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.torsa.jobs.io.results.PartNames;

/** A run of cases that is one task and one file of {@code cases.parquet}. */
record Part(int index, long first, long end) implements Serializable {
    static final String TABLE = "cases.parquet";

    private static final int DIGITS = 5;
    private static final long WANTED_PARTS = 16;
    private static final long FEWEST_CASES = 1000;
    private static final long MOST_CASES = 250_000;

    /** The cut depends on the study alone, so a run can be continued on any number of cores. */
    static long casesPerPart(long cases) {
        return Math.max(FEWEST_CASES, Math.min(MOST_CASES, (cases + WANTED_PARTS - 1) / WANTED_PARTS));
    }

    static List<Part> cut(long cases, long casesPerPart) {
        List<Part> parts = new ArrayList<>();
        for (long first = 0; first < cases; first += casesPerPart) {
            parts.add(new Part(parts.size(), first, Math.min(cases, first + casesPerPart)));
        }
        return parts;
    }

    long size() {
        return end - first;
    }

    static PartNames names(int parts) {
        return new PartNames(parts, DIGITS);
    }

    String fileName() {
        return PartNames.name(index, DIGITS);
    }
}
