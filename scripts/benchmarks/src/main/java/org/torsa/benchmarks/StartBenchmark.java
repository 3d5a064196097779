package org.torsa.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.apache.commons.math3.stat.StatUtils;

/**
 * {@code torsa check} of one case, with the default models, beside a bare JVM's start and exit. Arguments: a table, a
 * study of one case, a scratch folder.
 */
public final class StartBenchmark {
    private static final int RUNS = 21;

    private StartBenchmark() {}

    /** The program that does nothing. */
    public static final class Bare {
        private Bare() {}

        public static void main(String[] args) {}
    }

    public static void main(String[] args) throws IOException, InterruptedException {
        Path table = Files.write(
                Path.of(args[2], "one.csv"),
                Files.readAllLines(Path.of(args[0])).subList(0, 2));
        Path study = Files.writeString(
                Path.of(args[2], "one.yaml"), Files.readString(Path.of(args[1])).replaceFirst("(?m)^models:.*$", ""));
        compare("a table", table);
        compare("a study", study);
    }

    private static void compare(String kind, Path oneCase) throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String ownClasses = System.getProperty("java.class.path").replaceFirst(":.*", "");
        double[] bare = new double[RUNS];
        double[] check = new double[RUNS];
        for (int run = 0; run < RUNS; run++) {
            bare[run] = milliseconds(List.of(java, "-cp", ownClasses, Bare.class.getName()));
            check[run] = milliseconds(List.of("scripts/torsa", "check", oneCase.toString()));
        }
        double bareMedian = StatUtils.percentile(bare, 50);
        double checkMedian = StatUtils.percentile(check, 50);
        System.out.printf(
                Locale.ROOT,
                "bare JVM: %.0f ms; check of one case in %s: %.0f ms; ratio: %.1f%n",
                bareMedian,
                kind,
                checkMedian,
                checkMedian / bareMedian);
    }

    private static double milliseconds(List<String> command) throws IOException, InterruptedException {
        long start = System.nanoTime();
        Command.run(command);
        return (System.nanoTime() - start) / 1e6;
    }
}
