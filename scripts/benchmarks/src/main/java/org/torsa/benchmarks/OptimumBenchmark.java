package org.torsa.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import org.torsa.jobs.numerics.search.Found;
import org.torsa.jobs.study.cases.InvalidCaseException;

/** How often the search finds the exact optimum. Arguments: how many sections, their seed, a scratch folder. */
public final class OptimumBenchmark {
    private static final double ROUNDING = 1e-9;

    private OptimumBenchmark() {}

    public static void main(String[] args) throws IOException, InvalidCaseException {
        int runs = 0;
        int exact = 0;
        double worstExcess = 0;
        double worstShare = 0;
        double shares = 0;
        for (DesignProblems.Solved solved :
                DesignProblems.draw(Integer.parseInt(args[0]), Long.parseLong(args[1]), Path.of(args[2]))) {
            long layouts = solved.problem().layouts();
            System.out.printf(Locale.ROOT, "%-13s %,9d layouts %7.2f kg/m ", solved.name(), layouts, solved.optimum());
            for (int seed = 1; seed <= DesignProblems.SEEDS; seed++, runs++) {
                Found found = solved.search(seed);
                double excess = found.best().score().passes()
                        ? 100 * (found.best().score().cost() / solved.optimum() - 1)
                        : Double.POSITIVE_INFINITY;
                double share = 100.0 * (double) found.evaluations() / (double) layouts;
                exact += excess < ROUNDING ? 1 : 0;
                worstExcess = Math.max(worstExcess, excess);
                worstShare = Math.max(worstShare, share);
                shares += share;
                System.out.printf(Locale.ROOT, " %+.2f %% in %,5d", excess, found.evaluations());
            }
            System.out.println();
        }
        System.out.printf(
                Locale.ROOT, "exact optimum in %d of %d runs; at worst %.2f %% above it%n", exact, runs, worstExcess);
        System.out.printf(
                Locale.ROOT, "evaluations / layouts: %.2f %% on average, %.2f %% at most%n", shares / runs, worstShare);
    }
}
