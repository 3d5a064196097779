package org.torsa.jobs.io.results;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.torsa.jobs.io.storage.Location;

/** The folders of Torsa 0.1.0. Their manifests list no files, so those follow from the study. New results add nothing here. */
final class FirstRelease {
    static final String WORK = "_work";

    private static final String CURVES = "(torque_twist|moment_curvature|interaction)";
    private static final String PICTURES = "case_pictures";
    private static final String DRAFTS = "manifest\\.json|table\\.bin|(run-|part-\\d+\\.parquet\\.)[0-9a-f-]{36}";

    private FirstRelease() {}

    static Inventory inventory(Location folder, JsonNode manifest) throws IOException {
        Inventory inventory = new Inventory(folder);
        String results = results(manifest);
        // Its --overwrite left the log of the study before, so a folder of any kind may have one.
        addFiles(inventory, folder, "", "spark\\.log|" + results);
        if (!manifest.path("complete").asBoolean()) {
            addFiles(inventory, folder, WORK + "/", DRAFTS + "|" + results);
        }
        JsonNode study = manifest.path("study");
        switch (study.path("kind").asText()) {
            case "sweep" -> addTables(inventory, folder, List.of("cases.parquet"), 5);
            case "optimize" -> addTables(inventory, folder, optimizationTables(study), 7);
            case "curve" -> {
                addFiles(inventory, folder, PICTURES + "/", "\\d+_" + CURVES + "\\.svg");
                addFiles(inventory, folder, WORK + "/" + PICTURES + "/", "\\d+_" + CURVES + "\\.svg");
            }
            default -> {}
        }
        return inventory;
    }

    /** The pattern of the single files at the top of the folder. */
    private static String results(JsonNode manifest) {
        JsonNode study = manifest.path("study");
        return switch (study.path("kind").asText()) {
            case "curve" -> CURVES + (manifest.at("/counts/cases").asInt() > 1 ? "\\.csv" : "\\.(csv|svg)");
            case "validate" ->
                "report\\.html|predictions\\.parquet|validation\\.json"
                        + "|(test_against_predicted|trends|twist|curvature)\\.svg";
            case "calibrate" ->
                "report\\.html|calibrated\\.yaml|(coefficients|predictions|accuracy|correlations|resamples"
                        + (study.has("reliability") ? "|reliability" : "") + ")\\.parquet";
            default -> "report\\.html";
        };
    }

    private static List<String> optimizationTables(JsonNode study) {
        List<String> tables =
                new ArrayList<>(List.of("designs.parquet", "history.parquet", "checks.parquet", "bars.parquet"));
        if (study.has("girder")) {
            tables.addAll(List.of("zones.parquet", "schedule.parquet"));
        }
        if (study.at("/search/pareto").asBoolean()) {
            tables.add("pareto.parquet");
        }
        return tables;
    }

    private static void addFiles(Inventory inventory, Location folder, String within, String pattern)
            throws IOException {
        for (String name : (within.isEmpty() ? folder : folder.child(within)).list()) {
            if (name.matches(pattern)) {
                inventory.addFile(within + name, null);
            }
        }
    }

    /** All were cut alike, so each should reach as far as the longest. */
    private static void addTables(Inventory inventory, Location folder, List<String> tables, int digits)
            throws IOException {
        Pattern part = Pattern.compile("part-(\\d{" + digits + "})\\.parquet");
        int parts = 0;
        for (String table : tables) {
            for (String name : folder.child(table).list()) {
                Matcher match = part.matcher(name);
                if (match.matches()) {
                    parts = Math.max(parts, Integer.parseInt(match.group(1)) + 1);
                }
            }
        }
        for (String table : tables) {
            inventory.addTable(table, new PartNames(parts, digits));
        }
    }
}
