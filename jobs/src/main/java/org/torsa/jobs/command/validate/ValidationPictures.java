package org.torsa.jobs.command.validate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.torsa.jobs.report.chart.Chart;
import org.torsa.jobs.report.chart.ChartAxis;
import org.torsa.jobs.report.chart.DataPoint;
import org.torsa.jobs.report.chart.Picture;

/** The pictures of a validation: panels for each model, and a marker for each series. */
final class ValidationPictures {
    private static final int MOST_SERIES = 20;
    private static final String NOMINAL = "Nominal basis: measured strengths and no safety factors.";

    /** What the axes of a test-against-predicted picture show. */
    private record Plotted(String name, String unit, ToDoubleFunction<Specimen> measured) {}

    private final Validation validation;
    private final List<String> series;

    private ValidationPictures(Validation validation) {
        this.validation = validation;
        this.series = validation.tests().specimens().stream()
                .map(Specimen::series)
                .distinct()
                .toList();
    }

    /** By file name. A picture with no point in it is left out. */
    static Map<String, Picture> of(Validation validation) {
        return new ValidationPictures(validation).all();
    }

    private Map<String, Picture> all() {
        Map<String, Picture> pictures = new LinkedHashMap<>();
        List<Comparison> strength = withPoints(validation.strength());
        if (!strength.isEmpty()) {
            pictures.put(
                    "test_against_predicted.svg",
                    scatter(strength, failureLoad(validation.tests().failures()))
                            .withCaption("Below the solid line a model is unsafe. " + NOMINAL));
            pictures.put("trends.svg", trends(strength).withCaption("Below 1 a model is unsafe. " + NOMINAL));
        }
        validation.deformations().forEach((deformation, comparisons) -> {
            Plotted quantity =
                    new Plotted(deformation.output(), deformation.unit().symbol(), deformation::measuredOn);
            if (!withPoints(comparisons).isEmpty()) {
                pictures.put(
                        deformation.output() + ".svg",
                        scatter(withPoints(comparisons), quantity)
                                .withCaption("Above the solid line a model is too stiff."));
            }
        });
        return pictures;
    }

    private Picture scatter(List<Comparison> comparisons, Plotted quantity) {
        Function<Prediction, DataPoint> place = prediction -> {
            double test = quantity.measured().applyAsDouble(prediction.specimen());
            return new DataPoint(test / prediction.ratio().orElseThrow(), test);
        };
        DoubleSummaryStatistics range = comparisons.stream()
                .flatMap(comparison -> comparison.assessed().stream())
                .map(place)
                .flatMapToDouble(point -> DoubleStream.of(point.x(), point.y()))
                .summaryStatistics();
        ChartAxis predicted = ChartAxis.logarithmic("Predicted " + quantity.name(), quantity.unit())
                .including(range.getMin(), range.getMax());
        ChartAxis measured = ChartAxis.logarithmic("Measured " + quantity.name(), quantity.unit())
                .including(range.getMin(), range.getMax());
        List<Chart> panels = new ArrayList<>();
        for (Comparison comparison : comparisons) {
            Chart.Builder chart = Chart.builder(headline(comparison), predicted, measured)
                    .proportion("test = predicted", 1)
                    .proportion("±20 %", 0.8)
                    .proportion("±20 %", 1.2);
            panels.add(withMarkers(chart, comparison.assessed(), place));
        }
        return Picture.grid("Test against predicted " + quantity.name(), panels, panels.size() == 4 ? 2 : 3);
    }

    private Picture trends(List<Comparison> comparisons) {
        List<Chart> panels = new ArrayList<>();
        for (Comparison comparison : comparisons) {
            RatioStatistics statistics = comparison.statistics().orElseThrow();
            ChartAxis ratio =
                    ChartAxis.linear("Test ÷ predicted", "").including(0.8, 1.2, statistics.min(), statistics.max());
            for (Property property : Property.values()) {
                ChartAxis axis = ChartAxis.linear(property.title(), property.unit());
                panels.add(withMarkers(
                        Chart.builder(comparison.model().name(), axis, ratio).level("", 1),
                        comparison.assessed(),
                        prediction -> new DataPoint(
                                property.of(prediction.specimen()),
                                prediction.ratio().orElseThrow())));
            }
        }
        return Picture.grid("Trends of test ÷ predicted", panels, Property.values().length);
    }

    private Chart withMarkers(
            Chart.Builder chart, List<Prediction> predictions, Function<Prediction, DataPoint> place) {
        if (series.size() > MOST_SERIES || series.equals(List.of(""))) {
            return chart.markers("", 0, predictions.stream().map(place).toList())
                    .build();
        }
        for (int i = 0; i < series.size(); i++) {
            String name = series.get(i);
            List<DataPoint> points = predictions.stream()
                    .filter(prediction -> prediction.specimen().series().equals(name))
                    .map(place)
                    .toList();
            chart.markers(name.isEmpty() ? Comparison.NOT_GIVEN : name, i, points);
        }
        return chart.build();
    }

    /** The first part of the load that every beam has. */
    private static Plotted failureLoad(List<Specimen> specimens) {
        return Arrays.stream(LoadPart.values())
                .filter(part -> specimens.stream().allMatch(specimen -> part.of(specimen.load()) != 0))
                .findFirst()
                .map(part -> new Plotted(part.word(), part.unit().symbol(), specimen -> part.of(specimen.load())))
                .orElse(new Plotted(
                        "T, V or M",
                        "kN·m, kN",
                        specimen -> LoadPart.leading(specimen.load()).of(specimen.load())));
    }

    private static String headline(Comparison comparison) {
        RatioStatistics statistics = comparison.statistics().orElseThrow();
        String headline = String.format(
                Locale.ROOT, "%s: n %d, mean %.2f", comparison.model().name(), statistics.count(), statistics.mean());
        return statistics.cov().isEmpty()
                ? headline
                : headline
                        + String.format(
                                Locale.ROOT,
                                ", CoV %.0f %%",
                                100 * statistics.cov().getAsDouble());
    }

    private static List<Comparison> withPoints(List<Comparison> comparisons) {
        return comparisons.stream()
                .filter(comparison -> !comparison.assessed().isEmpty())
                .toList();
    }
}
