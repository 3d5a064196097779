package org.torsa.jobs.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.List;
import org.torsa.jobs.io.results.Json;
import org.torsa.jobs.io.storage.Location;

/** The data of a calibration's report. Its statistics are those of the results, so of all the tests and cases. */
final class CalibrateReport {
    private static final List<String> AT_OTHER_STAGES =
            List.of("predicted_before", "ratio_before", "predicted_mode_before", "ratio_cross_validated");
    private static final int LARGE_BYTES = 1_300_000;
    private static final int SMALL_BYTES = 400_000;
    private static final int LEAST_SAFE = 5;

    private CalibrateReport() {}

    static ObjectNode data(Location folder, JsonNode manifest) throws IOException {
        ObjectNode data = Json.MAPPER.createObjectNode();
        for (String name : List.of("coefficients", "accuracy", "correlations", "resamples")) {
            data.set(name, Records.of(folder.child(name + ".parquet")).upTo(SMALL_BYTES));
        }
        Records predictions = new Records(
                folder.child("predictions.parquet"),
                name -> ValidateReport.COLUMNS.contains(name) || AT_OTHER_STAGES.contains(name));
        data.set("predictions", new Outliers("ratio_before", "ratio").withShareOf(predictions, LARGE_BYTES));
        JsonNode block = manifest.path("study").path("reliability");
        if (block.isObject()) {
            addReliability(data, folder.child("reliability.parquet"), StudyKeys.varying(manifest.path("study"), block));
        }
        return data;
    }

    private static void addReliability(ObjectNode data, Location file, List<String> varying) throws IOException {
        Records records = new Records(
                file,
                name -> varying.contains(name)
                        || name.matches("case_id|id|load_ratio|weight")
                        || name.matches(
                                "(status|reason|beta|beta_sampled|design_mode|failure_mode|alpha_\\w+)_(before|after)"));
        Outliers outliers = new Outliers("beta_before", "beta_after");
        data.putPOJO("varying", varying).set("reliability", outliers.withShareOf(records, LARGE_BYTES));
        ObjectNode leastSafe = data.putObject("leastSafe");
        for (String stage : List.of("before", "after")) {
            leastSafe.putArray(stage).addAll(outliers.lowest("beta_" + stage, LEAST_SAFE));
        }
    }
}
