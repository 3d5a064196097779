package org.torsa.jobs.sweep;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.apache.commons.io.output.CountingOutputStream;
import org.torsa.jobs.compute.job.Amounts;
import org.torsa.jobs.io.input.Decimals;
import org.torsa.jobs.io.parquet.ParquetRows;
import org.torsa.jobs.study.SweepStudy;
import org.torsa.jobs.study.rows.Evaluator;
import org.torsa.jobs.study.rows.Tally;

/** What a sweep will cost, found by solving and encoding runs of its cases from all over the space. */
final class SweepEstimate {
    /** Long enough for neighbours to share their section, as they do in the sweep. */
    private static final int CASES_PER_RUN = 256;

    private static final double TRIAL_SECONDS = 1.5;

    private SweepEstimate() {}

    static List<String> of(SweepStudy study) throws IOException {
        long cases = study.space().size();
        // The first trial runs mostly before the compiler has.
        trial(study);
        Trial trial = trial(study);
        double scale = (double) cases / trial.counts.cases();
        int parts = Part.cut(cases, Part.casesPerPart(cases)).size();
        List<String> lines = new ArrayList<>(List.of(
                Decimals.grouped(cases) + " cases through " + String.join(", ", study.models()),
                Amounts.estimatedTime(trial.seconds * scale, parts),
                "Estimated disk: " + Amounts.bytes(trial.bytes * scale),
                "Invalid in a trial of " + Decimals.grouped(trial.counts.cases()) + " cases: "
                        + Math.round(100.0 * trial.counts.invalid() / trial.counts.cases()) + " %"));
        lines.addAll(SweepSummary.reasons(trial.counts));
        return lines;
    }

    private record Trial(Tally.Counts counts, double seconds, long bytes) {}

    private static Trial trial(SweepStudy study) throws IOException {
        long cases = study.space().size();
        long runs = (cases + CASES_PER_RUN - 1) / CASES_PER_RUN;
        SplittableRandom random = new SplittableRandom(1);
        CountingOutputStream out = new CountingOutputStream(OutputStream.nullOutputStream());
        long start = System.nanoTime();
        try (Evaluator evaluator = study.evaluator()) {
            try (ParquetRows parquet = new ParquetRows(evaluator.columns(), out, Map::of)) {
                for (long run = 0; run < runs && (run == 0 || secondsSince(start) < TRIAL_SECONDS); run++) {
                    long first = CASES_PER_RUN * (runs <= 16 ? run : random.nextLong(runs));
                    evaluator.write(first, Math.min(cases, first + CASES_PER_RUN), parquet);
                }
            }
            return new Trial(evaluator.tally().counts(), secondsSince(start), out.getByteCount());
        }
    }

    private static double secondsSince(long nanos) {
        return (System.nanoTime() - nanos) / 1e9;
    }
}
