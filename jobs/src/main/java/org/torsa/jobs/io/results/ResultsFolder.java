package org.torsa.jobs.io.results;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.torsa.jobs.io.input.InputException;
import org.torsa.jobs.io.storage.Location;

/**
 * A folder that one study is writing its results to. Its manifest says {@code complete: false} from before the first
 * result until after the last, and every file reaches its place by a move, so no failure leaves a false claim.
 */
public final class ResultsFolder {
    public static final String MANIFEST = "manifest.json";
    public static final String LOG = "spark.log";
    public static final String REPORT = "report.html";

    /** It is needed before any manifest can record it, so its name must say whose it is. */
    private static final String WORK = "_torsa_work";

    private static final String DRAFTS = "drafts";
    private static final String COUNTS = "counts";
    private static final String COMPLETE = "complete";

    private final Location folder;
    private final Manifest manifest;
    private final ObjectNode json;
    private final Inventory inventory;

    private ResultsFolder(Location folder, Manifest manifest, Inventory inventory) {
        this.folder = folder;
        this.manifest = manifest;
        this.json = manifest.toJson();
        this.inventory = inventory;
    }

    /** Takes a folder for a study. What an earlier run of the same study left stays, unless {@code overwrite}. */
    public static ResultsFolder open(Location folder, Manifest manifest, boolean overwrite) throws IOException {
        requireUsable(folder, manifest, overwrite);
        Optional<ObjectNode> earlier = earlierManifest(folder);
        Inventory inventory = inventory(folder, earlier);
        // Before all else: a task that has outlived its driver can then move nothing in.
        (overwrite || earlier.isEmpty() ? folder.child(WORK) : drafts(folder)).delete();
        if (overwrite && earlier.isPresent()) {
            // Were this cut short, what is left must still be on record, and not pass for the new study's.
            writeManifest(folder, earlier.get(), inventory, earlier.get().path(COUNTS), false);
            inventory.deleteAll();
            inventory = new Inventory(folder);
        }
        inventory.forgetSizesOfMissingParts();
        manifest.tables().forEach(inventory::addTable);
        if (manifest.files().contains(LOG)) {
            inventory.addFile(LOG, null);
        }
        ResultsFolder results = new ResultsFolder(folder, manifest, inventory);
        results.recordProgress();
        return results;
    }

    /** Refuses what {@link #open} would refuse, and writes nothing. */
    public static void requireUsable(Location folder, Manifest manifest, boolean overwrite) throws IOException {
        if (folder.exists() && !folder.isFolder()) {
            throw new InputException(folder.toString(), "found a file, expected a folder for the results");
        }
        Optional<ObjectNode> earlier = earlierManifest(folder);
        if (folder.child(MANIFEST).isLink()
                || (earlier.isEmpty() && folder.child(MANIFEST).exists())) {
            throw new InputException(
                    folder.child(MANIFEST).toString(),
                    "is not Torsa's, or is damaged, and the results need its name; move it away, or use another folder");
        }
        if (earlier.isPresent() && !overwrite && !isOf(earlier.get(), manifest)) {
            throw new InputException(
                    folder.toString(),
                    "holds the results of another study, or of another version of Torsa;"
                            + " choose another --out, or replace them with --overwrite");
        }
        Inventory inventory = inventory(folder, earlier);
        inventory.requireRoomForFolder(WORK);
        for (String file : manifest.files()) {
            inventory.requireRoomForFile(file);
        }
        for (String table : manifest.tables().keySet()) {
            inventory.requireRoomForTable(table);
        }
    }

    /** Refuses a folder that lacks a part or has one too many, or whose report would replace a file of the user's. */
    public static void requireFitForReport(Location folder, JsonNode manifest) throws IOException {
        Inventory inventory = Inventory.of(folder, manifest);
        List<Location> missing = inventory.missingParts();
        if (!missing.isEmpty()) {
            throw new InputException(lack(missing));
        }
        inventory.requireOnlyOwnParts();
        inventory.requireRoomForFile(REPORT);
    }

    /** Whether a folder's results, complete or not, are of this study and this build of Torsa. */
    public static boolean holds(Location folder, Manifest manifest) throws IOException {
        Optional<ObjectNode> earlier = earlierManifest(folder);
        return earlier.isPresent() && isOf(earlier.get(), manifest);
    }

    /** Whether the manifest says so, and no result has gone or lost rows since. */
    public static boolean isComplete(Location folder) throws IOException {
        Optional<ObjectNode> manifest = readManifest(folder);
        if (manifest.isEmpty() || !manifest.get().path(COMPLETE).asBoolean()) {
            return false;
        }
        Inventory inventory = inventory(folder, manifest);
        return inventory.missingResults().isEmpty() && !inventory.hasChangedParts();
    }

    /** The manifest of a folder, if it has one of Torsa's. One of a later format is refused. */
    public static Optional<ObjectNode> readManifest(Location folder) throws IOException {
        Location file = folder.child(MANIFEST);
        if (!file.exists() || file.isFolder()) {
            return Optional.empty();
        }
        try (InputStream in = file.open()) {
            if (!(Json.MAPPER.readTree(in) instanceof ObjectNode found)
                    || !found.path("format_version").isInt()
                    || !found.path("study").has("kind")) {
                return Optional.empty();
            }
            if (found.path("format_version").asInt() > Manifest.FORMAT_VERSION) {
                throw new InputException(
                        folder.toString(), "was written by a newer Torsa, in a format that this one lacks");
            }
            return Optional.of(found);
        } catch (JacksonException e) {
            return Optional.empty();
        }
    }

    /** Where replacing a file takes two steps, a stop between them leaves only the manifest's draft. */
    private static Optional<ObjectNode> earlierManifest(Location folder) throws IOException {
        if (folder.child(MANIFEST).exists()) {
            return readManifest(folder);
        }
        Optional<ObjectNode> draft = readManifest(folder.child(WORK));
        if (draft.isEmpty()) {
            draft = readManifest(folder.child(FirstRelease.WORK));
        }
        return draft.map(found -> found.put(COMPLETE, false));
    }

    private static boolean isOf(ObjectNode earlier, Manifest manifest) throws IOException {
        // As text, since the order of a study's keys sets the order of its cases.
        return earlier.deepCopy()
                .remove(List.of(Inventory.FILES, Inventory.TABLES, Inventory.PART_SIZES, COUNTS, COMPLETE))
                .toString()
                .equals(Json.MAPPER.readTree(manifest.toJson().toString()).toString());
    }

    private static Inventory inventory(Location folder, Optional<ObjectNode> manifest) throws IOException {
        return manifest.isPresent() ? Inventory.of(folder, manifest.get()) : new Inventory(folder);
    }

    private static Location drafts(Location folder) {
        return folder.child(WORK).child(DRAFTS);
    }

    private static String lack(List<Location> missing) {
        return missing.get(0) + ": is missing"
                + (missing.size() > 1 ? ", with " + (missing.size() - 1) + " more of the results" : "")
                + "; run the study again";
    }

    public Location location() {
        return folder;
    }

    /** For a job's own working files. A continued run finds them there; they are gone once the results are complete. */
    public Location work() {
        return folder.child(WORK);
    }

    /** What the tasks of this run write their parts through. */
    public TaskFolder forTasks() throws IOException {
        return new TaskFolder(folder, drafts(folder));
    }

    /** The file names of the parts that every table has. */
    public Set<String> finishedParts() throws IOException {
        return inventory.finishedParts();
    }

    /** Writes one result file, which appears whole or not at all. */
    public void publish(String name, Content content) throws IOException {
        publish(Map.of(name, content));
    }

    /** As {@link #publish(String, Content)}, with one change of the manifest for all the files. */
    void publish(Map<String, Content> files) throws IOException {
        for (Map.Entry<String, Content> file : files.entrySet()) {
            String name = file.getKey();
            if (!manifest.files().contains(name)) {
                throw new IllegalArgumentException(name + " is not among the files of the job's manifest");
            }
            Location draft = drafts(folder).child(name);
            file.getValue().writeTo(draft);
            // The user may have put a file there while the job ran.
            inventory.requireRoomForFile(name);
            // An earlier run's file must go while its own checksum is on record.
            folder.child(name).delete();
            // torsa report writes the report again, and leaves the manifest alone.
            inventory.addFile(name, name.equals(REPORT) ? null : Inventory.checksum(draft));
        }
        recordProgress();
        for (String name : files.keySet()) {
            drafts(folder).child(name).moveIfAbsent(folder.child(name));
        }
    }

    /** Marks the results complete, with counts that Jackson can write. Fails if any of them is not there. */
    public void complete(Object counts) throws IOException {
        List<Location> missing = inventory.missingResults();
        if (!missing.isEmpty()) {
            throw new IOException(lack(missing));
        }
        inventory.recordPartSizes();
        writeManifest(folder, json, inventory, Json.MAPPER.valueToTree(counts), true);
        work().delete();
    }

    private void recordProgress() throws IOException {
        writeManifest(folder, json, inventory, Json.MAPPER.createObjectNode(), false);
    }

    private static void writeManifest(
            Location folder, ObjectNode manifest, Inventory inventory, JsonNode counts, boolean complete)
            throws IOException {
        ObjectNode json = manifest.deepCopy();
        inventory.addTo(json);
        json.set(COUNTS, counts);
        json.put(COMPLETE, complete);
        folder.child(MANIFEST)
                .put(json.toPrettyString() + "\n", folder.child(WORK).child(MANIFEST));
    }

    /** The making of one file. */
    @FunctionalInterface
    public interface Content {
        void writeTo(Location file) throws IOException;
    }
}
