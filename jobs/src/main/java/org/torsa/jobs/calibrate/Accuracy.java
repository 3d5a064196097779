package org.torsa.jobs.calibrate;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.torsa.jobs.command.validate.RatioStatistics;
import org.torsa.jobs.io.print.Listing;
import org.torsa.jobs.numerics.fit.AnnexD;

/**
 * How well the model predicts one quantity at one stage.
 *
 * @param lost observations of the fit that have no ratio at this stage
 * @param annexD for strength, if there are enough tests
 */
record Accuracy(
        Measure quantity,
        String stage,
        int lost,
        Optional<RatioStatistics> statistics,
        double rmsLog,
        Optional<AnnexD> annexD,
        double basicCov) {
    /** Of the observations of one quantity that took part in the fit. */
    static Accuracy of(List<Compared> assessed, String stage, ToDoubleFunction<Compared> ratio, double basicCov) {
        List<Compared> kept = assessed.stream()
                .filter(each -> !Double.isNaN(ratio.applyAsDouble(each)))
                .toList();
        double[] ratios = kept.stream().mapToDouble(ratio).toArray();
        double[] tested = kept.stream().mapToDouble(Compared::test).toArray();
        double[] predicted = new double[ratios.length];
        double squares = 0;
        for (int i = 0; i < ratios.length; i++) {
            predicted[i] = tested[i] / ratios[i];
            squares += Math.pow(StrictMath.log(ratios[i]), 2);
        }
        Measure quantity = assessed.get(0).observation().quantity();
        boolean resistances = quantity == Measure.STRENGTH && ratios.length >= AnnexD.FEWEST_TESTS;
        return new Accuracy(
                quantity,
                stage,
                assessed.size() - kept.size(),
                RatioStatistics.of(ratios),
                Math.sqrt(squares / ratios.length),
                resistances ? Optional.of(AnnexD.of(tested, predicted)) : Optional.empty(),
                basicCov);
    }

    /** The columns of {@code accuracy.parquet}. */
    static Listing<Accuracy> columns() {
        return new Listing<Accuracy>()
                .text("quantity", row -> row.quantity.word())
                .text("stage", Accuracy::stage)
                .whole("count", Accuracy::count)
                .whole("lost", Accuracy::lost)
                .number("mean", Accuracy::mean)
                .number("cov", Accuracy::cov)
                .number("min", row -> row.statistics.map(RatioStatistics::min).orElse(Double.NaN))
                .number("max", row -> row.statistics.map(RatioStatistics::max).orElse(Double.NaN))
                .number("rms_log", Accuracy::rmsLog)
                .number("b", row -> row.figure(AnnexD::slope))
                .number("v_delta", row -> row.figure(AnnexD::scatter))
                .number("characteristic", Accuracy::characteristic)
                .number("design", Accuracy::design)
                .number("characteristic_of_ratios", row -> row.figure(AnnexD::characteristicOfRatios))
                .number("design_of_ratios", Accuracy::designOfRatios);
    }

    int count() {
        return statistics.map(RatioStatistics::count).orElse(0);
    }

    double mean() {
        return statistics.map(RatioStatistics::mean).orElse(Double.NaN);
    }

    double cov() {
        return statistics.map(each -> each.cov().orElse(Double.NaN)).orElse(Double.NaN);
    }

    double characteristic() {
        return figure(model -> model.characteristic(basicCov));
    }

    double design() {
        return figure(model -> model.design(basicCov).orElse(Double.NaN));
    }

    double designOfRatios() {
        return figure(model -> model.designOfRatios().orElse(Double.NaN));
    }

    double figure(Function<AnnexD, Double> which) {
        return annexD.map(which).orElse(Double.NaN);
    }
}
