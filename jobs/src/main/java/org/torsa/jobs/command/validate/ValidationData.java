package org.torsa.jobs.command.validate;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.Writer;
import java.util.Optional;
import java.util.function.Function;
import org.torsa.jobs.io.print.Format;
import org.torsa.jobs.io.print.Listing;
import org.torsa.jobs.io.results.Json;

/** A validation for programs: a record for each model. CSV has the headline, and JSON the details under it too. */
final class ValidationData {
    private ValidationData() {}

    static void printCsv(Validation validation, Writer out) throws IOException {
        Listing<Comparison> listing = new Listing<Comparison>()
                .text("model", strength -> strength.model().name());
        addColumns(listing, "", Optional::of);
        for (Deformation deformation : validation.deformations().keySet()) {
            Function<Comparison, Optional<Comparison>> source =
                    strength -> validation.of(strength.model(), deformation);
            addColumns(listing, deformation.output() + "_", source);
            listing.number(
                    deformation.output() + "_median_error",
                    strength -> source.apply(strength)
                            .map(found -> found.medianError().orElse(Double.NaN))
                            .orElse(Double.NaN));
        }
        listing.print(validation.strength(), Format.CSV, out);
    }

    static String json(Validation validation) {
        ArrayNode models = Json.MAPPER.createArrayNode();
        for (Comparison strength : validation.strength()) {
            ObjectNode model = models.addObject().put("model", strength.model().name());
            putHeadline(model, strength);
            for (Grouping grouping : Grouping.values()) {
                ArrayNode groups = model.putArray(grouping.key());
                strength.by(grouping)
                        .forEach((name, statistics) ->
                                putStatistics(groups.addObject().put("group", name), Optional.of(statistics)));
            }
            ObjectNode trends = model.putObject("trends");
            for (Property property : Property.values()) {
                trends.set(
                        property.key(),
                        strength.trend(property).map(ValidationData::toJson).orElse(null));
            }
            for (Deformation deformation : validation.deformations().keySet()) {
                model.set(
                        deformation.output(),
                        validation
                                .of(strength.model(), deformation)
                                .map(found -> toJson(found, deformation))
                                .orElse(null));
            }
        }
        return models.toPrettyString() + "\n";
    }

    private static void addColumns(
            Listing<Comparison> listing, String prefix, Function<Comparison, Optional<Comparison>> source) {
        listing.whole(
                prefix + "count",
                row -> source.apply(row).map(found -> found.assessed().size()).orElse(0));
        for (Figure figure : Figure.values()) {
            listing.number(
                    prefix + figure.key(), row -> figure.of(source.apply(row).flatMap(Comparison::statistics)));
        }
        listing.whole(
                prefix + "not_assessed",
                row -> source.apply(row)
                        .map(found -> (double) found.omitted().size())
                        .orElse(Double.NaN));
    }

    private static void putHeadline(ObjectNode json, Comparison comparison) {
        putStatistics(json, comparison.statistics());
        json.put("not_assessed", comparison.omitted().size());
        ArrayNode omitted = json.putArray("not_assessed_tests");
        for (Omission omission : comparison.omitted()) {
            omitted.addObject()
                    .put("case_id", omission.caseId())
                    .put("name", omission.name())
                    .put("reason", omission.reason());
        }
    }

    private static void putStatistics(ObjectNode json, Optional<RatioStatistics> statistics) {
        json.put("count", statistics.map(RatioStatistics::count).orElse(0));
        for (Figure figure : Figure.values()) {
            putNumber(json, figure.key(), figure.of(statistics));
        }
    }

    private static ObjectNode toJson(Trend trend) {
        ObjectNode json = Json.MAPPER.createObjectNode().put("per_doubling", trend.perDoubling());
        putNumber(json, "low", trend.interval().map(Trend.Interval::low).orElse(Double.NaN));
        putNumber(json, "high", trend.interval().map(Trend.Interval::high).orElse(Double.NaN));
        return json;
    }

    private static ObjectNode toJson(Comparison comparison, Deformation deformation) {
        ObjectNode json = Json.MAPPER.createObjectNode();
        putHeadline(json, comparison);
        putNumber(json, "median_error", comparison.medianError().orElse(Double.NaN));
        ArrayNode readings = json.putArray("readings");
        for (Prediction prediction : comparison.assessed()) {
            double measured = deformation.measuredOn(prediction.specimen());
            double ratio = prediction.ratio().orElseThrow();
            readings.addObject()
                    .put("case_id", prediction.specimen().caseId())
                    .put("name", prediction.specimen().name())
                    .put("measured" + deformation.unit().suffix(), measured)
                    .put("predicted" + deformation.unit().suffix(), measured / ratio)
                    .put("ratio", ratio);
        }
        return json;
    }

    private static void putNumber(ObjectNode json, String key, double value) {
        if (Double.isNaN(value)) {
            json.putNull(key);
        } else {
            json.put(key, value);
        }
    }
}
