package org.torsa.jobs.calibrate;

import java.io.IOException;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.torsa.jobs.command.validate.Property;
import org.torsa.jobs.io.parquet.ListedCases;
import org.torsa.jobs.io.print.Listing;
import org.torsa.jobs.io.results.ResultsFolder;
import org.torsa.jobs.numerics.fit.Bootstrap;
import org.torsa.jobs.numerics.fit.Estimate;
import org.torsa.jobs.study.cases.CaseSpace;
import org.torsa.jobs.study.cases.Catalog;

/** The Parquet files of a fit. All are always written, with no rows where there is nothing to say. */
record ResultFiles(ResultsFolder folder, Catalog catalog) {
    static final List<String> NAMES = List.of(
            "coefficients.parquet",
            "predictions.parquet",
            "accuracy.parquet",
            "correlations.parquet",
            "resamples.parquet");

    void coefficients(List<Estimate> estimates) throws IOException {
        Listing<Estimate> listing = new Listing<Estimate>()
                .text("name", estimate -> estimate.unknown().name())
                .number("value", estimate -> estimate.value().orElse(Double.NaN))
                .number("low", estimate -> estimate.low().orElse(Double.NaN))
                .number("high", estimate -> estimate.high().orElse(Double.NaN))
                .text("status", estimate -> estimate.status().word())
                .text("note", Estimate::note)
                .text(
                        "kind",
                        estimate -> Unknowns.field(estimate.unknown(), catalog).isSafetyFactor()
                                ? "partial_factor"
                                : "coefficient")
                .number("before", estimate -> estimate.unknown().start())
                .number("used", Estimate::used)
                .number("lower_bound", estimate -> estimate.unknown().min())
                .number("upper_bound", estimate -> estimate.unknown().max());
        publish("coefficients.parquet", listing, estimates);
    }

    /** The first columns are those of {@code torsa validate}, for the model as fitted. */
    void predictions(String model, CaseSpace space, List<Compared> compared) throws IOException {
        Listing<Compared> listing = new Listing<Compared>()
                .whole("case_id", row -> row.observation().caseId())
                .text("test_name", row -> row.observation().name())
                .text("test_series", row -> row.observation().series())
                .text("model", row -> model)
                .text("quantity", row -> row.observation().quantity().word())
                .text("measure", Compared::measure)
                .number("test", Compared::test)
                .number("predicted", row -> row.test() / row.after().value())
                .number("ratio", row -> row.after().value())
                .text("predicted_mode", row -> row.after().mode())
                .text("reason", row -> row.before().reason())
                .number("steel_ratio_percent", property(Property.STEEL_RATIO))
                .number("size_mm", property(Property.SIZE))
                .number("predicted_before", row -> row.test() / row.before().value())
                .number("ratio_before", row -> row.before().value())
                .text("predicted_mode_before", row -> row.before().mode())
                .number("ratio_cross_validated", Compared::crossValidated);
        ListedCases<Compared> cases = new ListedCases<>(
                listing,
                space,
                row -> row.observation().caseId(),
                row -> row.observation().values());
        folder.publish("predictions.parquet", file -> cases.write(compared, file));
    }

    void statistics(Fitted fitted) throws IOException {
        publish("accuracy.parquet", Accuracy.columns(), fitted.accuracy());
        publish(
                "correlations.parquet",
                new Listing<Fitted.Correlation>()
                        .text("first", Fitted.Correlation::first)
                        .text("second", Fitted.Correlation::second)
                        .number("correlation", Fitted.Correlation::value),
                fitted.correlations());
        Listing<Integer> resamples = new Listing<Integer>().whole("resample", Integer::doubleValue);
        for (int j = 0; j < fitted.estimates().size(); j++) {
            int unknown = j;
            resamples.number(
                    Unknowns.field(fitted.estimates().get(j).unknown(), catalog).column(),
                    number -> fitted.bootstrap()
                            .orElseThrow()
                            .value(number, unknown)
                            .orElse(Double.NaN));
        }
        int count = fitted.bootstrap().map(Bootstrap::size).orElse(0);
        publish(
                "resamples.parquet",
                resamples,
                IntStream.range(0, count).boxed().toList());
    }

    private <T> void publish(String name, Listing<T> listing, List<T> items) throws IOException {
        folder.publish(name, file -> ListedCases.writeAlone(listing, items, file));
    }

    private static ToDoubleFunction<Compared> property(Property property) {
        return row -> row.observation().objection().isEmpty()
                ? property.of(row.observation().specimen())
                : Double.NaN;
    }
}
