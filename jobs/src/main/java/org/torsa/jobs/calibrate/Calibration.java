package org.torsa.jobs.calibrate;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.torsa.jobs.calibrate.safety.SafetyResults;
import org.torsa.jobs.calibrate.safety.SafetyStudy;
import org.torsa.jobs.compute.job.Amounts;
import org.torsa.jobs.compute.job.Job;
import org.torsa.jobs.compute.job.Outcome;
import org.torsa.jobs.compute.job.Progress;
import org.torsa.jobs.compute.phases.Phases;
import org.torsa.jobs.compute.phases.ResumablePhases;
import org.torsa.jobs.compute.phases.Rounds;
import org.torsa.jobs.compute.spark.SparkRuntime;
import org.torsa.jobs.io.input.Decimals;
import org.torsa.jobs.io.results.Json;
import org.torsa.jobs.io.results.Manifest;
import org.torsa.jobs.io.results.Product;
import org.torsa.jobs.io.results.ResultsFolder;
import org.torsa.jobs.numerics.fit.Estimate;
import org.torsa.jobs.study.StudyNode;
import org.torsa.jobs.study.cases.CaseSpace;
import org.torsa.jobs.study.cases.Field;

/** A study of {@code kind: calibrate}. The executors compute; only the driver writes. */
public final class Calibration implements Job {
    private final CalibrationStudy study;

    private Calibration(CalibrationStudy study) {
        this.study = study;
    }

    public static Calibration read(StudyNode root) throws IOException {
        return new Calibration(CalibrationStudy.read(root));
    }

    @Override
    public Manifest manifest() {

        return new Manifest(study.toJson(), study.catalog().withUsed(study.models()), study.seed())
                .withFiles(ResultFiles.NAMES)
                .withFiles(List.of("calibrated.yaml"))
                .withFiles(study.safety().isPresent() ? List.of("reliability.parquet") : List.of());
    }

    @Override
    public List<String> warnings() {
        return study.warnings();
    }

    @Override
    public List<String> estimate() {
        List<String> lines = new ArrayList<>();
        study.fit()
                .ifPresent(fit -> lines.add(
                        Decimals.grouped(fit.space().size()) + " " + fit.things() + " through " + study.model()
                                + (fit.unknowns().isEmpty()
                                        ? ""
                                        : ", fitted " + Decimals.grouped(fit.resamples() + 1L) + " times")));
        study.safety()
                .ifPresent(safety ->
                        lines.add("Reliability of " + Decimals.grouped(safety.size()) + " cases and load ratios"));
        // The first trial runs mostly before the compiler has.
        double cold = trialSeconds();
        lines.add(Amounts.estimatedTime(Math.min(cold, trialSeconds()), Long.MAX_VALUE));
        return lines;
    }

    @Override
    public Outcome run(ResultsFolder folder, SparkRuntime spark, Progress progress) throws IOException {
        return run(folder, Rounds.on(spark), progress);
    }

    Outcome run(ResultsFolder folder, Rounds rounds, Progress progress) throws IOException {
        String owner = Json.MAPPER.writeValueAsString(List.of(Product.build(), study.seed(), study.toJson()));
        ResumablePhases phases = new ResumablePhases(folder.work().child("saved"), owner, rounds, progress);
        Outcome outcome = run(folder, phases);
        List<String> summary = new ArrayList<>(outcome.summary());
        if (phases.kept() > 0) {
            summary.add(
                    0,
                    "Continued, with " + Decimals.grouped(phases.kept()) + " pieces of work kept from an earlier run");
        }
        return new Outcome(outcome.counts(), summary, outcome.feasible());
    }

    Outcome run(ResultsFolder folder, Phases phases) throws IOException {
        Map<String, Object> counts = new LinkedHashMap<>();
        List<String> summary = new ArrayList<>();
        Fitted fitted = Fitted.NOTHING;
        if (study.fit().isPresent()) {
            fitted = Fitted.of(study.fit().get(), study.seed(), phases);
            counts.putAll(counts(fitted));
            summary.addAll(FitSummary.of(study.fit().get(), fitted));
        }
        List<Estimate> estimates = new ArrayList<>(fitted.estimates());
        if (study.safety().isPresent()) {
            Map<Field, Double> coefficients = new LinkedHashMap<>();
            estimates.forEach(
                    estimate -> coefficients.put(Unknowns.field(estimate.unknown(), study.catalog()), estimate.used()));
            SafetyResults safety =
                    study.safety().get().run(coefficients, fitted.modelError().orElse(null), study.seed(), phases);
            folder.publish("reliability.parquet", safety::write);
            counts.put("reliability", safety.counts());
            summary.addAll(safetySummary(safety, fitted, summary.isEmpty()));
            estimates.addAll(safety.factors());
        }
        ResultFiles files = new ResultFiles(folder, study.catalog());
        files.coefficients(estimates);
        files.predictions(
                study.model(),
                study.fit()
                        .map(FitStudy::space)
                        .orElse(new CaseSpace(study.catalog(), List.of(), List.of(), null, null)),
                fitted.compared());
        files.statistics(fitted);
        String snippet = FitSummary.snippet(study.stated(), estimates);
        folder.publish("calibrated.yaml", file -> file.write(snippet));
        if (!estimates.isEmpty()) {
            summary.addAll(List.of("", "For a study, also in calibrated.yaml:"));
            summary.addAll(snippet.lines().toList());
        }
        return new Outcome(counts, summary, true);
    }

    @Override
    public void close() throws IOException {
        study.close();
    }

    private double trialSeconds() {
        return study.fit().map(FitStudy::seconds).orElse(0.0)
                + study.safety().map(SafetyStudy::seconds).orElse(0.0);
    }

    private static Map<String, Object> counts(Fitted fitted) {
        Map<String, Object> counts = new LinkedHashMap<>();
        counts.put("observations", fitted.compared().size());
        counts.put("assessed", fitted.compared().size() - fitted.omitted().size());
        counts.put("not_assessed", fitted.omitted().size());
        counts.put("groups", fitted.groups());
        counts.put("folds", fitted.folds());
        return counts;
    }

    private static List<String> safetySummary(SafetyResults safety, Fitted fitted, boolean first) throws IOException {
        List<String> lines = new ArrayList<>(first ? List.of() : List.of(""));
        lines.addAll(safety.summary());
        if (fitted.estimates().stream().anyMatch(estimate -> estimate.value().isEmpty())) {
            lines.add("These indices rest on a coefficient that the fit did not determine");
        }
        if (!safety.factors().isEmpty()) {
            lines.addAll(List.of("", "Partial factors"));
            safety.factors().forEach(factor -> lines.add("  " + FitSummary.describe(factor)));
        }
        return lines;
    }
}
