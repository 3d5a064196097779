package org.torsa.jobs.optimize;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.torsa.jobs.compute.workers.Workers;
import org.torsa.jobs.io.parquet.ParquetRows;
import org.torsa.jobs.io.results.Json;
import org.torsa.jobs.io.results.PartNames;
import org.torsa.jobs.io.results.TaskFolder;
import org.torsa.jobs.io.storage.Location;
import org.torsa.jobs.optimize.Tables.Searched;
import org.torsa.jobs.optimize.Tables.Table;
import org.torsa.jobs.study.cases.CaseSpace;
import org.torsa.jobs.study.cases.CaseValues;
import org.torsa.jobs.study.rows.Caution;
import org.torsa.jobs.study.rows.Row;

/**
 * A run of searches that is one part of each result file. It is finished when all of those parts are there.
 * Every attempt writes the same rows to drafts of its own, so a repeated or killed one does no harm.
 */
record Batch(int index, long first, long end) implements Serializable {
    /** How many searches of a study are told one by one. */
    static final int SEARCHES_TOLD = 20;

    private static final int DIGITS = 7;
    private static final long WANTED_BATCHES = 32;
    private static final long FEWEST_SECTIONS = 4;
    private static final long MOST_SECTIONS = 100;

    /** A batch holds the findings of all its loads until it is written. */
    private static final long MOST_LOADS = 50_000;

    private static final String REPORT = "torsa.report";

    /** What the manifest counts. */
    record Counts(long searches, long feasible, long infeasible, long invalid, long evaluations, List<Caution> notes)
            implements Serializable {}

    /** A batch keeps this in its designs' footer, so that a continued run need not read its rows. */
    record Report(Counts counts, List<String> lines) implements Serializable {
        static final Report NONE = new Report(new Counts(0, 0, 0, 0, 0, List.of()), List.of());

        Report plus(Report other) {
            Counts more = other.counts;
            return new Report(
                    new Counts(
                            counts.searches + more.searches,
                            counts.feasible + more.feasible,
                            counts.infeasible + more.infeasible,
                            counts.invalid + more.invalid,
                            counts.evaluations + more.evaluations,
                            Caution.merged(Stream.concat(counts.notes.stream(), more.notes.stream()))),
                    Stream.concat(lines.stream(), other.lines.stream()).toList());
        }
    }

    /** The cut depends on the study alone, so a run can be continued on any number of cores. */
    static List<Batch> cut(OptimizeStudy study) {
        long searches = study.space().size();
        long size = study.girder() != null
                ? 1
                : Math.max(
                        Math.min(FEWEST_SECTIONS, (searches + 1) / 2),
                        Math.min(MOST_SECTIONS, searches / WANTED_BATCHES));
        size = Math.min(size, Math.max(1, MOST_LOADS / study.loads().size()));
        List<Batch> batches = new ArrayList<>();
        for (long first = 0; first < searches; first += size) {
            batches.add(new Batch(batches.size(), first, Math.min(searches, first + size)));
        }
        return batches;
    }

    long size() {
        return end - first;
    }

    static PartNames names(int batches) {
        return new PartNames(batches, DIGITS);
    }

    String fileName() {
        return PartNames.name(index, DIGITS);
    }

    /** Of a finished batch. */
    Report reportIn(Location results) throws IOException {
        Location part = results.child(Tables.DESIGNS).child(fileName());
        return Json.MAPPER.readValue(ParquetRows.footerNotes(part).get(REPORT), Report.class);
    }

    Report run(OptimizeStudy study, Workers workers, TaskFolder folder) throws IOException {
        folder.requireRun();
        List<Searched> done = new ArrayList<>();
        Report report = Report.NONE;
        try (CaseSpace.Cursor cursor = study.space().cursor()) {
            for (long caseId = first; caseId < end; caseId++) {
                CaseValues fixed = study.space().newCase();
                cursor.read(caseId, fixed);
                List<String> carried = IntStream.range(
                                0, study.space().carried().size())
                        .mapToObj(cursor::carried)
                        .toList();
                Design design = Designer.design(study, fixed, workers);
                done.add(new Searched(caseId, carried, design));
                report = report.plus(report(study, caseId, design));
            }
        }
        Map<String, String> notes = Map.of(REPORT, Json.MAPPER.writeValueAsString(report));
        for (Table table : Tables.of(study)) {
            Map<String, String> own = table.file().equals(Tables.DESIGNS) ? notes : Map.of();
            folder.publish(table.file(), fileName(), draft -> write(table, done, own, draft));
        }
        return report;
    }

    private static void write(Table table, List<Searched> done, Map<String, String> notes, Location file)
            throws IOException {
        try (OutputStream out = file.create();
                ParquetRows parquet = new ParquetRows(table.columns(), out, () -> notes)) {
            for (Searched searched : done) {
                for (Row row : table.rows().apply(searched)) {
                    parquet.write(row);
                }
            }
        }
    }

    private static Report report(OptimizeStudy study, long caseId, Design design) throws IOException {
        int feasible = design.isFeasible() ? 1 : 0;
        int invalid = design.pieces().isEmpty() ? 1 : 0;
        Counts counts =
                new Counts(1, feasible, 1 - feasible - invalid, invalid, design.evaluations(), design.cautions(caseId));
        if (study.space().size() == 1) {
            return new Report(counts, DesignSummary.inFull(study, design));
        }
        return new Report(
                counts,
                caseId < SEARCHES_TOLD ? List.of("  " + DesignSummary.inBrief(study, caseId, design)) : List.of());
    }
}
