package org.torsa.benchmarks;

import java.io.IOException;
import java.util.Locale;
import java.util.stream.Stream;
import org.torsa.jobs.compute.spark.SparkLog;
import org.torsa.jobs.compute.spark.SparkRuntime;
import org.torsa.jobs.io.input.InputFile;
import org.torsa.jobs.io.storage.Location;
import org.torsa.jobs.study.SweepStudy;
import org.torsa.jobs.study.cases.Catalog;
import org.torsa.jobs.study.rows.Column;
import org.torsa.jobs.study.rows.Evaluator;
import org.torsa.jobs.study.rows.Preparer;
import org.torsa.solver.model.Analysis;
import org.torsa.solver.model.Coefficient;
import org.torsa.solver.model.Output;
import org.torsa.solver.model.Settings;
import org.torsa.solver.model.Trace;
import org.torsa.solver.model.Unit;
import org.torsa.solver.section.Section;
import org.torsa.solver.spi.Declarations;
import org.torsa.solver.spi.DeclaredModel;
import org.torsa.solver.spi.ResultBuilder;

/** A sweep of a formula of ten steps, beside the same model in Java. Argument: a scratch folder. */
public final class FormulaBenchmark {
    private static final int ROUNDS = 6;

    private static final String FORMULA = """
            formulas:
              ten:
                coefficients: {k: 0.33}
                safety_factors: {gamma: 1.5}
                steps:
                  bars: (bottom_area_mm2 + top_area_mm2 + side_area_mm2) * fy_mpa
                  hoops: stirrup_area_mm2 * fyw_mpa / stirrup_spacing_mm
                  area: width_mm * height_mm
                  yielding: k * fc_mpa^0.16 * area * (bars * hoops)^0.35 / gamma / 1e6
                  crushing: 2.5 * fc_mpa^0.3 * area^2 / (2 * (width_mm + height_mm)) / gamma / 1e6
                  torsion: min(yielding, crushing)
                  lever: effective_depth_mm - 0.5 * bottom_area_mm2 * fy_mpa / (fc_mpa * width_mm)
                  bending: bottom_area_mm2 * fy_mpa * lever / gamma / 1e6
                  twisted: abs(torque_knm) / torsion
                  bent: abs(moment_knm) / bending
                utilization: sqrt(twisted^2 + bent^2)
            """;

    private static final String STUDY = """
            kind: sweep
            models: ten
            case:
              shape: rectangle
              top_bars: 2Ø16
              stirrups: Ø10@100
              fc_mpa: {from: 25, to: 60, count: 10}
              bottom_area_mm2: {from: 600, to: 2400, count: 10}
            """;

    private static final String MANY_LOADS = """
              width_mm: {from: 300, to: 500, count: 5}
              height_mm: {from: 500, to: 900, count: 5}
              moment_knm: {from: 10, to: 400, count: 20}
              torque_knm: {from: 5, to: 100, count: 20}
            """;

    private static final String ONE_LOAD = """
              width_mm: {from: 300, to: 500, count: 100}
              height_mm: {from: 500, to: 900, count: 100}
              moment_knm: 200
              torque_knm: 50
            """;

    private FormulaBenchmark() {}

    /** The formula, written as a model of Torsa's own would be. */
    public static final class Ten extends DeclaredModel {
        private static final Declarations MODEL = new Declarations("ten", "ten steps");
        private static final Coefficient K = MODEL.coefficient("k", 0.33, 0, 1, "");
        private static final Coefficient GAMMA = MODEL.safetyFactor("gamma", 1.5, 1, 2, "");
        private static final Output[] OUTPUTS = Stream.of(
                        "utilization",
                        "bars",
                        "hoops",
                        "area",
                        "yielding",
                        "crushing",
                        "torsion",
                        "lever",
                        "bending",
                        "twisted",
                        "bent")
                .map(name -> MODEL.number(name, Unit.NONE, ""))
                .toArray(Output[]::new);

        public Ten() {
            super(MODEL);
        }

        @Override
        protected Analysis analyse(Section section, Settings settings, Trace trace) {
            double width = section.outline().width();
            double height = section.outline().height();
            double fc = section.concrete().strength();
            double factor = settings.value(GAMMA) * 1e6;
            double bars = section.barArea() * section.steel().barYield();
            double hoops =
                    section.stirrups().legAreaPerLength() * section.steel().stirrupYield();
            double area = width * height;
            double yielding =
                    settings.value(K) * StrictMath.pow(fc, 0.16) * area * StrictMath.pow(bars * hoops, 0.35) / factor;
            double crushing = 2.5 * StrictMath.pow(fc, 0.3) * area * area / (2 * (width + height)) / factor;
            double torsion = Math.min(yielding, crushing);
            double chord = section.bottomBars().area() * section.steel().barYield();
            double lever = section.bottomBars().depth() - 0.5 * chord / (fc * width);
            double bending = chord * lever / factor;
            return load -> {
                double twisted = Math.abs(load.torque()) / 1e6 / torsion;
                double bent = Math.abs(load.moment()) / 1e6 / bending;
                double[] values = {
                    Math.sqrt(twisted * twisted + bent * bent),
                    bars,
                    hoops,
                    area,
                    yielding,
                    crushing,
                    torsion,
                    lever,
                    bending,
                    twisted,
                    bent
                };
                ResultBuilder result = MODEL.result();
                for (int i = 0; i < values.length; i++) {
                    result.set(OUTPUTS[i], values[i]);
                }
                return result.ok();
            };
        }
    }

    public static void main(String[] args) throws IOException {
        SparkLog.sendTo(null);
        try (SparkRuntime spark = new SparkRuntime("local[2]")) {
            compare("400 loads on each section", STUDY + MANY_LOADS, Location.of(args[0]), spark);
            compare("a new section in each case", STUDY + ONE_LOAD, Location.of(args[0]), spark);
        }
    }

    private static void compare(String title, String study, Location scratch, SparkRuntime spark) throws IOException {
        try (SweepStudy java = read(study, Catalog.DEFAULT.with(Ten.class), scratch);
                SweepStudy formula = read(study + FORMULA, Catalog.DEFAULT, scratch)) {
            requireSameRows(java, formula);
            double ofJava = 0;
            double ofFormula = 0;
            for (int round = 0; round < ROUNDS; round++) {
                ofJava = Math.max(ofJava, SweepRate.of(java, Preparer.SOLVING, spark, scratch.child("formula")));
                ofFormula =
                        Math.max(ofFormula, SweepRate.of(formula, Preparer.SOLVING, spark, scratch.child("formula")));
            }
            System.out.printf(
                    Locale.ROOT,
                    "%s: formula %,.0f cases/s, Java %,.0f; formula / Java: %.2f%n",
                    title,
                    ofFormula,
                    ofJava,
                    ofFormula / ofJava);
        }
    }

    private static SweepStudy read(String study, Catalog catalog, Location scratch) throws IOException {
        Location file = scratch.child("formula.yaml");
        file.write(study);
        return SweepStudy.read(InputFile.of(file), catalog);
    }

    private static void requireSameRows(SweepStudy java, SweepStudy formula) throws IOException {
        try (Evaluator one = java.evaluator();
                Evaluator other = formula.evaluator()) {
            int column = one.columns().indexOf(Column.number("ten_utilization"));
            for (long caseId = 0; caseId < java.space().size(); caseId += 9973) {
                double ratio = one.evaluate(caseId).number(column)
                        / other.evaluate(caseId).number(column);
                if (!one.columns().equals(other.columns()) || !(Math.abs(ratio - 1) < 1e-12)) {
                    throw new IllegalStateException("the two models differ in case " + caseId);
                }
            }
        }
    }
}
