package org.torsa.jobs.calibrate;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import org.torsa.jobs.DuckDb;
import org.torsa.jobs.compute.job.Outcome;
import org.torsa.jobs.compute.phases.Phases;
import org.torsa.jobs.io.input.InputFile;
import org.torsa.jobs.io.results.ResultsFolder;
import org.torsa.jobs.io.storage.Location;
import org.torsa.jobs.study.StudyFile;
import org.torsa.jobs.study.cases.Catalog;

/** The results of a calibration. */
record Run(Path folder, String summary) {
    /** Runs a study in this thread, which spares each test Spark's start. ExamplesTest shows that it is the same. */
    static Run of(Path folder, String study) throws IOException {
        Path file = Files.writeString(folder.resolve("study.yaml"), "kind: calibrate\n" + study);
        Path out = Files.createTempDirectory(folder, "results");
        try (Calibration job =
                Calibration.read(StudyFile.read(InputFile.of(Location.of(file.toString())), Catalog.DEFAULT))) {
            Outcome outcome =
                    job.run(ResultsFolder.open(Location.of(out.toString()), job.manifest(), false), Phases.HERE);
            return new Run(out, String.join("\n", outcome.summary()));
        }
    }

    List<Map<String, Object>> rows(String table) throws SQLException {
        return DuckDb.rows(folder.resolve(table + ".parquet"));
    }

    /** The one number that an expression gives over a table, with whatever follows {@code from}. */
    double number(String expression, String table, String rest) throws SQLException {
        String sql = "select (" + expression + ")::double as answer from %s " + rest;
        return number(DuckDb.query(sql, folder.resolve(table + ".parquet")).get(0), "answer");
    }

    static double number(Map<String, Object> row, String column) {
        return ((Number) row.get(column)).doubleValue();
    }
}
