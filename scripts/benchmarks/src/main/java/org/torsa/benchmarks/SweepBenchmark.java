package org.torsa.benchmarks;

import java.io.IOException;
import java.util.Locale;
import org.torsa.jobs.compute.spark.SparkLog;
import org.torsa.jobs.compute.spark.SparkRuntime;
import org.torsa.jobs.io.input.InputFile;
import org.torsa.jobs.io.storage.Location;
import org.torsa.jobs.study.SweepStudy;
import org.torsa.jobs.study.cases.Catalog;
import org.torsa.jobs.study.rows.Preparer;

/**
 * A sweep on two cores beside the same job with no solving, beside Spark's own writer, and beside one core. Arguments:
 * the study, a scratch folder.
 */
public final class SweepBenchmark {
    /** Each rate is the best of these, taken in turn: the first warms the JVM, and noise only ever slows a round. */
    private static final int ROUNDS = 3;

    private SweepBenchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        SparkLog.sendTo(null);
        Location out = Location.of(args[1]).child("torsa");
        Location frameOut = Location.of(args[1]).child("dataframe");
        double solving = 0;
        double writing = 0;
        double dataFrame = 0;
        double oneTask = 0;
        double oneCore = 0;
        try (SweepStudy study = SweepStudy.read(InputFile.of(Location.of(args[0])), Catalog.DEFAULT)) {
            Preparer replay = Replay.of(study);
            for (int round = 0; round < ROUNDS; round++) {
                try (SparkRuntime spark = new SparkRuntime("local[2]")) {
                    dataFrame = Math.max(dataFrame, DataFrameWriting.rate(study, replay, spark.session(), frameOut));
                    writing = Math.max(writing, SweepRate.of(study, replay, spark, out));
                    solving = Math.max(solving, SweepRate.of(study, Preparer.SOLVING, spark, out));
                }
                try (SparkRuntime spark = new SparkRuntime("local[1]")) {
                    oneTask = Math.max(oneTask, SweepRate.of(study, Preparer.SOLVING, spark, out));
                    if (OneCore.isPossible()) {
                        OneCore held = OneCore.hold();
                        oneCore = Math.max(oneCore, SweepRate.of(study, Preparer.SOLVING, spark, out));
                        held.release();
                    }
                }
            }
            System.out.printf(Locale.ROOT, "sweep through %s: %,.0f cases/s%n", study.models(), solving);
        }
        print("no solving", writing, "sweep / no solving", solving / writing);
        print("DataFrame writer, no solving", dataFrame, "no solving / DataFrame writer", writing / dataFrame);
        print("sweep with one task at a time", oneTask, "two tasks / one", solving / oneTask);
        if (OneCore.isPossible()) {
            print("sweep held to one core", oneCore, "two cores / one", solving / oneCore);
        }
    }

    private static void print(String job, double rate, String comparison, double ratio) {
        System.out.printf(Locale.ROOT, "%s: %,.0f cases/s; %s: %.2f%n", job, rate, comparison, ratio);
    }
}
