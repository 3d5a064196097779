package org.torsa.jobs.command.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.torsa.jobs.DuckDb;
import org.torsa.jobs.io.results.ResultsFolder;
import org.torsa.jobs.io.storage.Location;

/** Looks at results folders. */
final class Folders {
    private Folders() {}

    /** Every file under a folder, with what any writing to it would change. */
    static Map<Path, String> stamps(Path folder) throws IOException {
        Map<Path, String> stamps = new TreeMap<>();
        try (Stream<Path> tree = Files.walk(folder)) {
            for (Path file : tree.filter(Files::isRegularFile).toList()) {
                stamps.put(file, Location.of(file.toString()).stamp());
            }
        }
        return stamps;
    }

    static List<String> parts(Path out) throws IOException {
        return Location.of(out.resolve("cases.parquet").toString()).list();
    }

    static boolean isComplete(Path out) throws IOException {
        return ResultsFolder.isComplete(Location.of(out.toString()));
    }

    /** Both are complete, and every Parquet table of one has exactly the rows of the other's. */
    static void assertSameResults(Path actual, Path expected) throws IOException, SQLException {
        assertThat(isComplete(actual)).as("complete").isTrue();
        assertThat(counts(actual)).isEqualTo(counts(expected));
        assertThat(tables(actual)).isNotEmpty().isEqualTo(tables(expected));
        for (String table : tables(expected)) {
            Map<String, Object> rows = DuckDb.query("""
                            with actual as (from %s), expected as (from %s)
                            select (select count(*) from (from actual except all from expected)) as extra,
                              (select count(*) from (from expected except all from actual)) as missing""", actual.resolve(table), expected.resolve(table))
                    .get(0);
            assertThat(rows).as(table).isEqualTo(Map.of("extra", 0L, "missing", 0L));
        }
    }

    private static Object counts(Path out) throws IOException {
        return ResultsFolder.readManifest(Location.of(out.toString()))
                .orElseThrow()
                .get("counts");
    }

    private static List<String> tables(Path out) throws IOException {
        return Location.of(out.toString()).list().stream()
                .filter(name -> name.endsWith(".parquet"))
                .toList();
    }
}
