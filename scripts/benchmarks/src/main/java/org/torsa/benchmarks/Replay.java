package org.torsa.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.torsa.jobs.study.SweepStudy;
import org.torsa.jobs.study.cases.Case;
import org.torsa.jobs.study.rows.Evaluator;
import org.torsa.jobs.study.rows.Preparer;
import org.torsa.solver.model.Analysis;
import org.torsa.solver.model.Model;
import org.torsa.solver.model.Result;

/**
 * Stands in for the models with results recorded earlier, so that a sweep writes real values but solves nothing. The
 * recording is far longer than a Parquet page, so it compresses no better than the real thing. Embedded Spark only.
 */
final class Replay implements Preparer {
    private static final long serialVersionUID = 1;
    private static final int RUNS = 64;
    private static final int CASES_PER_RUN = 1024;
    private static final Map<String, List<Result>> RECORDED = new ConcurrentHashMap<>();
    private static final AtomicInteger NEXT_START = new AtomicInteger();

    static Replay of(SweepStudy study) throws IOException {
        RECORDED.clear();
        Preparer recording = (model, prepared) -> {
            Analysis analysis = SOLVING.prepare(model, prepared);
            List<Result> results = RECORDED.computeIfAbsent(model.name(), name -> new ArrayList<>());
            return load -> {
                Result result = analysis.solve(load);
                results.add(result);
                return result;
            };
        };
        long cases = study.space().size();
        try (Evaluator evaluator = new Evaluator(study.space(), study.models(), recording)) {
            for (int i = 0; i < RUNS * CASES_PER_RUN; i++) {
                evaluator.evaluate((cases / RUNS * (i / CASES_PER_RUN) + i % CASES_PER_RUN) % cases);
            }
        }
        return new Replay();
    }

    @Override
    public Analysis prepare(Model model, Case prepared) {
        List<Result> results = Objects.requireNonNull(RECORDED.get(model.name()));
        int[] next = {Math.floorMod(NEXT_START.getAndAdd(CASES_PER_RUN), results.size())};
        return load -> results.get(next[0]++ % results.size());
    }
}
