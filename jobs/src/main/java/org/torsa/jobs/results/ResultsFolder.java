package org.torsa.jobs.results;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import org.torsa.jobs.input.InputException;
import org.torsa.jobs.storage.Location;

/**
 * A folder that one study is writing its results to. Its manifest says {@code complete: false} from before the first
 * result until after the last, and every file reaches its place by a move, so no failure leaves a false claim.
 */
public final class ResultsFolder {
    public static final String MANIFEST = "manifest.json";
    public static final String LOG = "spark.log";

    private static final String WORK = "_work";

    /** The part of the work area that a continued run keeps. */
    private static final String SAVED = "saved";

    /** All that any kind of study writes, and so all that {@code --overwrite} removes: other files are the user's. */
    private static final List<String> RESULTS = List.of(
            // sweep
            "cases.parquet",
            // optimize
            "designs.parquet",
            "history.parquet",
            "zones.parquet",
            "checks.parquet",
            "bars.parquet",
            "schedule.parquet",
            "pareto.parquet",
            // calibrate
            "coefficients.parquet",
            "predictions.parquet",
            "accuracy.parquet",
            "correlations.parquet",
            "resamples.parquet",
            "reliability.parquet",
            "calibrated.yaml",
            // validate
            "validation.json",
            "test_against_predicted.svg",
            "trends.svg",
            "twist.svg",
            "curvature.svg",
            // curve
            "torque_twist.csv",
            "torque_twist.svg",
            "moment_curvature.csv",
            "moment_curvature.svg",
            "interaction.csv",
            "interaction.svg",
            "case_pictures",
            // any kind
            "report.html");

    private final Location folder;
    private final ObjectNode manifest;

    private ResultsFolder(Location folder, ObjectNode manifest) {
        this.folder = folder;
        this.manifest = manifest;
    }

    /** Takes a folder for a study. What an earlier run of the same study left stays, unless {@code overwrite}. */
    public static ResultsFolder open(Location folder, Manifest manifest, boolean overwrite) throws IOException {
        requireUsable(folder, manifest, overwrite);
        // Before all else: a task that has outlived its driver can then move nothing in.
        for (String name : folder.child(WORK).list()) {
            if (overwrite || !name.equals(SAVED)) {
                folder.child(WORK).child(name).delete();
            }
        }
        if (overwrite) {
            // The manifest goes first: were this cut short, old parts must not pass for the new study's.
            folder.child(MANIFEST).delete();
            for (String name : RESULTS) {
                folder.child(name).delete();
            }
        }
        ResultsFolder results = new ResultsFolder(folder, manifest.toJson());
        results.writeManifest(Json.MAPPER.createObjectNode(), false);
        return results;
    }

    /** Refuses what {@link #open} would refuse, and writes nothing. */
    public static void requireUsable(Location folder, Manifest manifest, boolean overwrite) throws IOException {
        if (folder.exists() && !folder.isFolder()) {
            throw new InputException(folder.toString(), "found a file, expected a folder for the results");
        }
        List<String> present = folder.list();
        boolean used = present.contains(MANIFEST) || RESULTS.stream().anyMatch(present::contains);
        if (used && !overwrite && !holds(folder, manifest)) {
            throw new InputException(
                    folder.toString(),
                    "holds the results of another study, or of another version of Torsa;"
                            + " choose another --out, or replace them with --overwrite");
        }
    }

    /** Whether a folder's results, complete or not, are of this study and this build of Torsa. */
    public static boolean holds(Location folder, Manifest manifest) throws IOException {
        if (!(readManifest(folder).orElse(null) instanceof ObjectNode earlier)) {
            return false;
        }
        // As text, since the order of a study's keys sets the order of its cases.
        return earlier.remove(List.of("counts", "complete"))
                .toString()
                .equals(Json.MAPPER.readTree(manifest.toJson().toString()).toString());
    }

    public static boolean isComplete(Location folder) throws IOException {
        return readManifest(folder)
                .map(manifest -> manifest.path("complete").asBoolean())
                .orElse(false);
    }

    /** The manifest of a folder, if it has one that is JSON. */
    public static Optional<JsonNode> readManifest(Location folder) throws IOException {
        if (!folder.child(MANIFEST).exists()) {
            return Optional.empty();
        }
        try (InputStream in = folder.child(MANIFEST).open()) {
            return Optional.of(Json.MAPPER.readTree(in));
        } catch (JacksonException e) {
            return Optional.empty();
        }
    }

    public Location location() {
        return folder;
    }

    /** Where files are written until they are whole. It is gone once the results are complete. */
    public Location work() {
        return folder.child(WORK);
    }

    /** What the tasks of this run write their parts through. */
    public TaskFolder forTasks() throws IOException {
        return new TaskFolder(folder, work());
    }

    /** Writes one result file, which appears whole or not at all. */
    public void publish(String name, Content content) throws IOException {
        if (!name.equals(MANIFEST) && RESULTS.stream().noneMatch(name::startsWith)) {
            throw new IllegalArgumentException(name + " is not among RESULTS, so --overwrite would leave it behind");
        }
        Location draft = work().child(name);
        content.writeTo(draft);
        draft.moveTo(folder.child(name));
    }

    /** Marks the results complete, with counts that Jackson can write. */
    public void complete(Object counts) throws IOException {
        writeManifest(Json.MAPPER.valueToTree(counts), true);
        work().delete();
    }

    private void writeManifest(JsonNode counts, boolean complete) throws IOException {
        ObjectNode json = manifest.deepCopy();
        json.set("counts", counts);
        json.put("complete", complete);
        publish(MANIFEST, draft -> draft.write(json.toPrettyString() + "\n"));
    }

    /** The making of one file. */
    @FunctionalInterface
    public interface Content {
        void writeTo(Location file) throws IOException;
    }
}
