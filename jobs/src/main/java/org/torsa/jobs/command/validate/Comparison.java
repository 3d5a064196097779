package org.torsa.jobs.command.validate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.torsa.solver.model.Model;

/**
 * One model against one measured quantity, over a table of tests.
 *
 * @param assessed the predictions that have a ratio, in the table's order
 * @param omitted every other row that bears on the quantity
 */
record Comparison(Model model, List<Prediction> assessed, List<Omission> omitted) {
    static final String NOT_GIVEN = "(not given)";

    static Comparison of(Model model, List<Prediction> predictions, List<Omission> rejected) {
        List<Prediction> assessed = new ArrayList<>();
        List<Omission> omitted = new ArrayList<>(rejected);
        for (Prediction prediction : predictions) {
            if (prediction.ratio().isPresent()) {
                assessed.add(prediction);
            } else {
                Specimen specimen = prediction.specimen();
                omitted.add(new Omission(specimen.caseId(), specimen.name(), prediction.reason()));
            }
        }
        omitted.sort(Comparator.comparingLong(Omission::caseId));
        return new Comparison(model, assessed, omitted);
    }

    Optional<RatioStatistics> statistics() {
        return statisticsOf(assessed);
    }

    /** In the order of first appearance; no groups at all if no beam has one. */
    Map<String, RatioStatistics> by(Grouping grouping) {
        Map<String, List<Prediction>> groups = assessed.stream()
                .collect(Collectors.groupingBy(grouping::groupOf, LinkedHashMap::new, Collectors.toList()));
        Map<String, RatioStatistics> statistics = new LinkedHashMap<>();
        if (groups.size() > 1 || !groups.containsKey("")) {
            groups.forEach((group, members) -> statistics.put(
                    group.isEmpty() ? NOT_GIVEN : group, statisticsOf(members).orElseThrow()));
        }
        return statistics;
    }

    /** Over the beams that have some of the property. */
    Optional<Trend> trend(Property property) {
        return Trend.of(assessed.stream()
                .map(prediction -> new Trend.Observation(
                        property.of(prediction.specimen()),
                        prediction.ratio().orElseThrow(),
                        prediction.specimen().series()))
                .filter(beam -> beam.property() > 0)
                .toList());
    }

    /** The median of |predicted − measured| ÷ measured. */
    OptionalDouble medianError() {
        double[] errors = assessed.stream()
                .mapToDouble(prediction -> Math.abs(1 / prediction.ratio().orElseThrow() - 1))
                .toArray();
        return errors.length == 0 ? OptionalDouble.empty() : OptionalDouble.of(new Median().evaluate(errors));
    }

    /** The names of the omitted rows, under each reason. */
    Map<String, List<String>> omittedByReason() {
        return omitted.stream()
                .collect(Collectors.groupingBy(
                        Omission::reason, LinkedHashMap::new, Collectors.mapping(Omission::name, Collectors.toList())));
    }

    private static Optional<RatioStatistics> statisticsOf(List<Prediction> predictions) {
        return RatioStatistics.of(predictions.stream()
                .mapToDouble(prediction -> prediction.ratio().orElseThrow())
                .toArray());
    }
}
