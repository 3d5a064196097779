package org.torsa.jobs.report;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.torsa.jobs.compute.spark.SparkRuntime;
import org.torsa.jobs.io.input.InputException;
import org.torsa.jobs.io.results.Json;
import org.torsa.jobs.io.results.ResultsFolder;
import org.torsa.jobs.io.storage.Location;
import org.torsa.jobs.report.sweep.SweepReport;

/** Writes the report of a results folder. */
public final class Report {
    public static final String FILE = ResultsFolder.REPORT;

    private Report() {}

    /**
     * The last step before a folder is marked complete with the same counts.
     *
     * @param spark where to read a large sweep; null for here
     */
    public static void publish(ResultsFolder folder, Object counts, @Nullable SparkRuntime spark) throws IOException {
        ObjectNode manifest = manifest(folder.location());
        manifest.set("counts", Json.MAPPER.valueToTree(counts));
        folder.publish(FILE, draft -> draft.write(page(folder.location(), manifest, spark)));
    }

    /** Writes the report of a complete folder again, and returns where. An earlier one stays until the new is whole. */
    public static Location rewrite(Location folder) throws IOException {
        ObjectNode manifest = manifest(folder);
        if (!manifest.path("complete").asBoolean()) {
            throw new InputException(
                    folder.toString(),
                    "its results are not complete: the run is still going, or was stopped; the same command continues"
                            + " it, or with --overwrite starts it again if Torsa has changed since");
        }
        ResultsFolder.requireFitForReport(folder, manifest);
        String page = page(folder, manifest, null);
        Location draft = folder.child("." + FILE + "." + UUID.randomUUID());
        try {
            folder.child(FILE).put(page, draft);
        } finally {
            draft.delete();
        }
        return folder.child(FILE);
    }

    private static ObjectNode manifest(Location folder) throws IOException {
        if (!folder.isFolder()) {
            throw new InputException(
                    folder.toString(),
                    (folder.exists() ? "found a file" : "not found") + ", expected a results folder");
        }
        return ResultsFolder.readManifest(folder)
                .orElseThrow(() -> new InputException(
                        folder.toString(),
                        "is not a results folder: it has no " + ResultsFolder.MANIFEST + " of Torsa's"));
    }

    private static String page(Location folder, ObjectNode manifest, @Nullable SparkRuntime spark) throws IOException {
        String kind = manifest.path("study").path("kind").asText();
        return switch (kind) {
            case "sweep" -> {
                ObjectNode data = SweepReport.data(folder, manifest, spark);
                if (data.path("planes") instanceof ObjectNode planes) {
                    PlaneDrawings.addTo(planes, folder, manifest.path("study"));
                }
                yield Page.of(manifest, data, List.of("maps", "section", "sweep"));
            }
            case "optimize" -> Page.of(manifest, OptimizeReport.data(folder, manifest), List.of("section", "optimize"));
            case "calibrate" ->
                Page.of(manifest, CalibrateReport.data(folder, manifest), List.of("residuals", "calibrate"));
            case "validate" -> Page.of(manifest, ValidateReport.data(folder), List.of("residuals", "validate"));
            default ->
                throw new InputException(
                        folder.toString(),
                        "holds results of the kind " + InputException.quote(kind) + ", which has no report");
        };
    }
}
