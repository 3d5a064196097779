package org.torsa.solver.estimate.truss;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.Pair;
import org.torsa.solver.model.Basis;
import org.torsa.solver.model.Coefficient;
import org.torsa.solver.model.Settings;

/** Fits the model's coefficients to failure loads, by least squares on ln(test ÷ predicted). */
final class Fit {
    static final List<Coefficient> FITTED = List.of(Truss.SPALLING, Truss.BENT_STRUT, Truss.RESIDUAL_TORQUE);

    /** Textbook values that owe nothing to the tests: the cover alone spalls, and struts are those of a flat panel. */
    private static final double[] START = {1, 1, 0.2};

    private static final double STEP = 1e-3;

    /** The one beam whose twist was measured up to its peak. The model has a twist there only if it carries that load. */
    private static final String PINNED = "A2@peak";

    private static final double PINNED_RATIO = 0.995;
    private static final double PIN_WEIGHT = 40;

    private Fit() {}

    /** The pure-torsion tests and the pinned beam. */
    static List<Specimen> beams() {
        return Stream.concat(
                        Specimen.read("torsion_tests.csv").stream(),
                        Specimen.read("deformations.csv").stream()
                                .filter(beam -> beam.id().equals(PINNED)))
                .toList();
    }

    static Settings to(List<Specimen> beams) {
        RealVector best = new LevenbergMarquardtOptimizer()
                .withCostRelativeTolerance(1e-5)
                .withInitialStepBoundFactor(0.1)
                .optimize(new LeastSquaresBuilder()
                        .start(new double[START.length])
                        .target(new double[beams.size()])
                        .model(point -> errorsAndSlopes(beams, point))
                        .maxIterations(100)
                        .maxEvaluations(200)
                        .build())
                .getPoint();
        return settings(best);
    }

    /** Test ÷ predicted for every pure-torsion test, each from a fit that saw nothing of its series. */
    static double[] leavingEachSeriesOut(List<Specimen> beams) {
        return beams.stream()
                .map(Specimen::series)
                .distinct()
                .flatMapToDouble(series -> {
                    Settings fitted = to(beams.stream()
                            .filter(beam -> !beam.series().equals(series))
                            .toList());
                    return beams.stream()
                            .filter(beam ->
                                    beam.series().equals(series) && !beam.id().equals(PINNED))
                            .mapToDouble(beam -> beam.ratio(fitted));
                })
                .toArray();
    }

    static double[] ratios(List<Specimen> beams, Settings settings) {
        return beams.stream().mapToDouble(beam -> beam.ratio(settings)).toArray();
    }

    private static Pair<RealVector, RealMatrix> errorsAndSlopes(List<Specimen> beams, RealVector point) {
        RealVector errors = errors(beams, point);
        RealMatrix slopes = new Array2DRowRealMatrix(beams.size(), START.length);
        for (int i = 0; i < START.length; i++) {
            RealVector moved = point.copy();
            moved.addToEntry(i, STEP);
            slopes.setColumnVector(i, errors(beams, moved).subtract(errors).mapDivide(STEP));
        }
        return new Pair<>(errors, slopes);
    }

    private static RealVector errors(List<Specimen> beams, RealVector point) {
        Settings settings = settings(point);
        return new ArrayRealVector(beams.stream()
                .mapToDouble(beam -> beam.id().equals(PINNED)
                        ? PIN_WEIGHT * Math.log(beam.ratio(settings) / PINNED_RATIO)
                        : Math.log(beam.ratio(settings)))
                .toArray());
    }

    /** A point holds the logarithm of each coefficient ÷ its start, which puts all on one scale. */
    private static Settings settings(RealVector point) {
        Settings settings = Settings.DEFAULT.withBasis(Basis.NOMINAL);
        for (int i = 0; i < START.length; i++) {
            Coefficient coefficient = FITTED.get(i);
            double value = START[i] * Math.exp(point.getEntry(i));
            settings = settings.with(coefficient, Math.max(coefficient.min(), Math.min(coefficient.max(), value)));
        }
        return settings;
    }
}
