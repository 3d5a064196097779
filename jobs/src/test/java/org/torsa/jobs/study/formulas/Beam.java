package org.torsa.jobs.study.formulas;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.torsa.jobs.Cli;
import org.torsa.jobs.Studies;

/** Studies of one beam, 300 × 600 mm with four bars of 25 mm and stirrups of 10 mm at 100, whose first 9 lines are fixed. */
record Beam(Path folder) {
    static final double BARS = Math.PI * 25 * 25;

    private static final String TOP = """
            kind: sweep
            case:
              shape: rectangle
              width_mm: 300
              height_mm: 600
              concrete: C30/37
              bottom_bars: 4Ø25
              stirrups: Ø10@100
              cover_mm: 30
            """;

    /** With further fields, and then further keys. */
    Cli check(String rest, Object... flags) throws IOException {
        return checkWhole(TOP + rest, flags);
    }

    Cli checkWhole(String study, Object... flags) throws IOException {
        return Cli.run(
                Stream.concat(Stream.of("check", Studies.write(folder, study), "--format", "json"), Stream.of(flags))
                        .toArray());
    }

    List<Map<String, Object>> rows(String rest) throws IOException {
        return check(rest).jsonRows();
    }

    Path write(String rest) throws IOException {
        return Studies.write(folder, TOP + rest);
    }

    static double number(Map<String, Object> row, String column) {
        return Double.parseDouble(String.valueOf(row.get(column)));
    }
}
