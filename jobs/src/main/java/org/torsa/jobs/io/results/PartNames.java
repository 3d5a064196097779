package org.torsa.jobs.io.results;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The files of a table that is a folder: so many parts, numbered from 0 with so many digits, so that they sort. */
public record PartNames(int parts, int digits) {
    /** What the report would take for a part. */
    static final Pattern ANY = Pattern.compile("part-\\d+\\.parquet");

    public static String name(int index, int digits) {
        return String.format(Locale.ROOT, "part-%0" + digits + "d.parquet", index);
    }

    List<String> all() {
        return IntStream.range(0, parts).mapToObj(index -> name(index, digits)).toList();
    }
}
