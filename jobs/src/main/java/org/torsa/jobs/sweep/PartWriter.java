package org.torsa.jobs.sweep;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import org.apache.spark.api.java.function.Function;
import org.torsa.jobs.formula.Formula;
import org.torsa.jobs.io.parquet.ParquetRows;
import org.torsa.jobs.io.results.Json;
import org.torsa.jobs.io.results.TaskFolder;
import org.torsa.jobs.io.storage.Location;
import org.torsa.jobs.study.cases.CaseSpace;
import org.torsa.jobs.study.rows.Evaluator;
import org.torsa.jobs.study.rows.Preparer;
import org.torsa.jobs.study.rows.Tally;

/** The task of a sweep: one part, whose rows follow from the study alone. */
record PartWriter(
        CaseSpace space, List<String> models, Map<String, Formula> columns, Preparer preparer, TaskFolder folder)
        implements Function<Part, Tally.Counts> {

    /** A part carries its own counts, so that a continued run need not read its rows. */
    private static final String COUNTS = "torsa.counts";

    @Override
    public Tally.Counts call(Part part) throws IOException {
        try (Evaluator evaluator = new Evaluator(space, models, columns, preparer)) {
            folder.publish(Part.TABLE, part.fileName(), draft -> {
                try (OutputStream out = draft.create();
                        ParquetRows parquet = new ParquetRows(evaluator.columns(), out, () -> notes(evaluator))) {
                    evaluator.write(part.first(), part.end(), parquet);
                }
            });
            return evaluator.tally().counts();
        }
    }

    static Tally.Counts countsOf(Location finishedPart) throws IOException {
        return Json.MAPPER.readValue(ParquetRows.footerNotes(finishedPart).get(COUNTS), Tally.Counts.class);
    }

    private static Map<String, String> notes(Evaluator evaluator) {
        return Map.of(
                COUNTS, Json.MAPPER.valueToTree(evaluator.tally().counts()).toString());
    }
}
