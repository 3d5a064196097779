package org.torsa.benchmarks;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.torsa.jobs.compute.spark.SparkLog;
import org.torsa.jobs.compute.spark.SparkRuntime;
import org.torsa.jobs.io.input.InputFile;
import org.torsa.jobs.io.storage.Location;
import org.torsa.jobs.study.SweepStudy;
import org.torsa.jobs.study.cases.Axis;
import org.torsa.jobs.study.cases.CaseSpace;
import org.torsa.jobs.study.cases.Catalog;
import org.torsa.jobs.study.cases.Fields;
import org.torsa.jobs.study.rows.Preparer;

/** A sweep beside itself made larger, in one heap. Arguments: the study, a scratch folder, how many times as large. */
public final class ScaleBenchmark {
    private ScaleBenchmark() {}

    public static void main(String[] args) throws IOException {
        SparkLog.sendTo(null);
        Location out = Location.of(args[1]);
        try (SweepStudy study = SweepStudy.read(InputFile.of(Location.of(args[0])), Catalog.DEFAULT);
                SparkRuntime spark = new SparkRuntime(null)) {
            SweepRate.of(study, Preparer.SOLVING, spark, out);
            double before = SweepRate.of(study, Preparer.SOLVING, spark, out);
            SweepStudy larger = repeated(study, Integer.parseInt(args[2]));
            double large = SweepRate.of(larger, Preparer.SOLVING, spark, out);
            long bytes = 0;
            for (String part : out.child("cases.parquet").list()) {
                bytes += out.child("cases.parquet").child(part).size();
            }
            double small = (before + SweepRate.of(study, Preparer.SOLVING, spark, out)) / 2;
            System.out.printf(
                    Locale.ROOT,
                    "%,d cases: %,.0f cases/s; %,d cases: %,.0f cases/s, %d bytes each; time per case, large / small: %.2f%n",
                    study.space().size(),
                    small,
                    larger.space().size(),
                    large,
                    bytes / larger.space().size(),
                    small / large);
        }
    }

    /** The study once for each of several yield strengths, so close that every copy is the same work. */
    private static SweepStudy repeated(SweepStudy study, int times) {
        List<Axis> axes = new ArrayList<>(study.space().axes());
        axes.add(0, Axis.Stepped.of(Fields.FY, BigDecimal.valueOf(500), BigDecimal.ONE, times, times));
        return new SweepStudy(
                study.models(),
                new CaseSpace(Catalog.DEFAULT, axes, study.space().ties(), null, null));
    }
}
