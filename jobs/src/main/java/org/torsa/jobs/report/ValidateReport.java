package org.torsa.jobs.report;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.List;
import org.apache.commons.lang3.stream.Streams;
import org.torsa.jobs.io.input.InputException;
import org.torsa.jobs.io.results.Json;
import org.torsa.jobs.io.storage.Location;

/** The data of the report of {@code torsa validate}. Its statistics are the command's own, so of all the tests. */
final class ValidateReport {
    static final List<String> COLUMNS = List.of(
            "test_name",
            "test_series",
            "model",
            "quantity",
            "measure",
            "test",
            "predicted",
            "ratio",
            "predicted_mode",
            "reason",
            "fc_mpa",
            "steel_ratio_percent",
            "size_mm");
    private static final int PREDICTION_BYTES = 2_600_000;
    private static final int GROUP_BYTES = 600_000;

    private ValidateReport() {}

    static ObjectNode data(Location folder) throws IOException {
        ObjectNode data = Json.MAPPER.createObjectNode();
        data.set(
                "predictions",
                new Outliers("ratio")
                        .withShareOf(Records.of(folder.child("predictions.parquet"), COLUMNS), PREDICTION_BYTES));
        JsonNode models = statistics(folder.child("validation.json"));
        // The lists of single tests are in the predictions.

        for (JsonNode model : models) {
            dropLists(model);
            model.forEach(ValidateReport::dropLists);
            for (String grouping : List.of("by_series", "by_shape", "by_mode", "by_measured_mode")) {
                Thinned groups = new Thinned(GROUP_BYTES / models.size() / 2);
                model.path(grouping).forEach(groups::add);
                ((ObjectNode) model).set(grouping, groups.toJson());
            }
        }
        return data.set("models", models);
    }

    private static void dropLists(JsonNode comparison) {
        if (comparison instanceof ObjectNode object) {
            object.remove(List.of("not_assessed_tests", "readings"));
        }
    }

    private static JsonNode statistics(Location file) throws IOException {
        try {
            if (file.exists()
                    && Json.MAPPER.readTree(file.read()) instanceof ArrayNode models
                    && Streams.of(models).allMatch(JsonNode::isObject)) {
                return models;
            }
        } catch (JacksonException e) {
            throw new InputException(file.toString(), "is damaged; run torsa validate again");
        }
        throw new InputException(file.toString(), "is missing or damaged; run torsa validate again");
    }
}
