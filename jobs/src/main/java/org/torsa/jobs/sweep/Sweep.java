package org.torsa.jobs.sweep;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.torsa.jobs.compute.job.Job;
import org.torsa.jobs.compute.job.Outcome;
import org.torsa.jobs.compute.job.Progress;
import org.torsa.jobs.compute.spark.SparkRuntime;
import org.torsa.jobs.compute.spark.SparkTasks;
import org.torsa.jobs.io.results.Manifest;
import org.torsa.jobs.io.results.ResultsFolder;
import org.torsa.jobs.io.storage.Location;
import org.torsa.jobs.study.SweepStudy;
import org.torsa.jobs.study.cases.CaseSpace;
import org.torsa.jobs.study.rows.Preparer;
import org.torsa.jobs.study.rows.Tally;

/** A study of {@code kind: sweep}. The driver holds only the list of parts and their counts. */
public final class Sweep implements Job {
    private final SweepStudy study;
    private final Preparer preparer;
    private final long casesPerPart;

    public Sweep(SweepStudy study) {
        this(study, Preparer.SOLVING);
    }

    /** For the benchmark, which runs the same job with no solving. */
    public Sweep(SweepStudy study, Preparer preparer) {
        this(study, preparer, Part.casesPerPart(study.space().size()));
    }

    Sweep(SweepStudy study, Preparer preparer, long casesPerPart) {
        this.study = study;
        this.preparer = preparer;
        this.casesPerPart = casesPerPart;
    }

    @Override
    public Manifest manifest() {
        return new Manifest(study.toJson("sweep"), study.actingModels(), study.seed())
                .withTables(
                        List.of(Part.TABLE),
                        Part.names(Part.cut(study.space().size(), casesPerPart).size()));
    }

    @Override
    public List<String> warnings() {
        return study.warnings();
    }

    @Override
    public List<String> estimate() throws IOException {
        return SweepEstimate.of(study);
    }

    @Override
    public Outcome run(ResultsFolder folder, SparkRuntime spark, Progress progress) throws IOException {
        long cases = study.space().size();
        Location parts = folder.location().child(Part.TABLE);
        Set<String> finished = folder.finishedParts();
        List<Part> all = Part.cut(cases, casesPerPart);
        List<Part> missing =
                all.stream().filter(part -> !finished.contains(part.fileName())).toList();
        long kept = cases - missing.stream().mapToLong(Part::size).sum();

        CaseSpace space = study.space().sharedThrough(folder.work().child("table.bin"));
        PartWriter writer = new PartWriter(space, study.models(), study.columns(), preparer, folder.forTasks());
        List<Tally.Counts> written = SparkTasks.run(
                spark, missing, writer, Part::size, done -> progress.report(kept + done, cases, "cases"));

        Tally.Counts counts = Tally.Counts.NONE;
        int next = 0;
        for (Part part : all) {
            boolean old = finished.contains(part.fileName());
            counts = counts.plus(old ? PartWriter.countsOf(parts.child(part.fileName())) : written.get(next++));
        }
        return new Outcome(counts, SweepSummary.of(counts, kept), true);
    }

    @Override
    public void close() throws IOException {
        study.close();
    }
}
