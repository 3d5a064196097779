package org.torsa.benchmarks;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.torsa.jobs.io.results.Json;
import org.torsa.jobs.numerics.search.Found;
import org.torsa.jobs.numerics.search.Problem;
import org.torsa.jobs.numerics.search.Score;
import org.torsa.jobs.numerics.search.Scorer;
import org.torsa.jobs.study.cases.InvalidCaseException;

/**
 * Torsa's side of {@code peers/pymoo_ga.py}, a line of JSON at a time. For each run it writes the problem and its own
 * result, then scores the batches of layouts that it reads, up to an empty one. Arguments as {@link OptimumBenchmark}.
 */
public final class PymooBenchmark {
    /** Stands in for the infinities of a layout that cannot be built, which JSON lacks. */
    private static final double HUGE = 1e6;

    private PymooBenchmark() {}

    public static void main(String[] args) throws IOException, InvalidCaseException {
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        for (DesignProblems.Solved solved :
                DesignProblems.draw(Integer.parseInt(args[0]), Long.parseLong(args[1]), Path.of(args[2]))) {
            for (int seed = 1; seed <= DesignProblems.SEEDS; seed++) {
                Found found = solved.search(seed);
                send(Map.of(
                        "levels", solved.problem().variables(),
                        "seed", seed,
                        "budget", found.evaluations(),
                        "optimum", solved.optimum(),
                        "torsa",
                                found.best().score().passes()
                                        ? found.best().score().cost()
                                        : HUGE));
                serve(solved.problem(), in);
            }
        }
    }

    private static void serve(Problem problem, BufferedReader in) throws IOException {
        for (String line = in.readLine(); line != null && !line.equals("[]"); line = in.readLine()) {
            List<List<Double>> scores = new ArrayList<>();
            for (int[] levels : Json.MAPPER.readValue(line, int[][].class)) {
                Score score = problem.score(levels, Scorer.IN_FULL);
                scores.add(List.of(Math.min(HUGE, score.cost()), Math.min(HUGE, score.violation())));
            }
            send(scores);
        }
    }

    private static void send(Object message) throws IOException {
        System.out.println(Json.MAPPER.writeValueAsString(message));
    }
}
