package org.torsa.jobs.io.results;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.apache.commons.codec.digest.DigestUtils;
import org.jspecify.annotations.Nullable;
import org.torsa.jobs.io.input.InputException;
import org.torsa.jobs.io.storage.Location;

/**
 * What a manifest records as Torsa's own in its folder. A file is recorded before it appears and until it is gone.
 * Everything else is the user's, and so is a file that has been changed since.
 */
final class Inventory {
    static final String FILES = "files";
    static final String TABLES = "tables";
    static final String PART_SIZES = "part_bytes";

    /** No path of a manifest may lead out of its folder. */
    private static final Pattern INSIDE = Pattern.compile("\\w[\\w.-]*(/\\w[\\w.-]*)*");

    /** What file managers and Hadoop leave about. Readers of a table pass over it. */
    private static final Pattern HIDDEN = Pattern.compile("(?s)[._].*(?<!\\.parquet)|\\._.*");

    private final Location folder;

    /** Each with its SHA-256, or with none if its {@link Beginnings} must tell. */
    private final Map<String, @Nullable String> files = new TreeMap<>();

    private final Map<String, PartNames> tables = new TreeMap<>();

    /** In bytes, by the part's path in the folder, from when the results were last complete. */
    private final Map<String, Long> partSizes = new TreeMap<>();

    /** Of a folder in which nothing is Torsa's. */
    Inventory(Location folder) {
        this.folder = folder;
    }

    static Inventory of(Location folder, JsonNode manifest) throws IOException {
        if (!manifest.has(FILES)) {
            return FirstRelease.inventory(folder, manifest);
        }
        Inventory inventory = new Inventory(folder);
        for (Map.Entry<String, JsonNode> file : manifest.path(FILES).properties()) {
            inventory.addFile(file.getKey(), file.getValue().textValue());
        }
        for (Map.Entry<String, JsonNode> table : manifest.path(TABLES).properties()) {
            JsonNode cut = table.getValue();
            inventory.addTable(
                    table.getKey(),
                    new PartNames(
                            cut.path("parts").asInt(),
                            Math.max(1, cut.path("digits").asInt())));
        }
        manifest.path(PART_SIZES)
                .properties()
                .forEach(part -> inventory.partSizes.put(
                        inventory.inside(part.getKey()), part.getValue().asLong()));
        return inventory;
    }

    void addFile(String name, @Nullable String checksum) {
        files.put(inside(name), checksum);
    }

    void addTable(String name, PartNames parts) {
        tables.put(inside(name), parts);
    }

    private String inside(String name) {
        if (!INSIDE.matcher(name).matches()) {
            throw new InputException(
                    folder.child(ResultsFolder.MANIFEST).toString(),
                    "is damaged: " + InputException.quote(name) + " is no name of a result");
        }
        return name;
    }

    void addTo(ObjectNode manifest) {
        manifest.set(FILES, Json.MAPPER.valueToTree(files));
        manifest.set(TABLES, Json.MAPPER.valueToTree(tables));
        manifest.set(PART_SIZES, Json.MAPPER.valueToTree(partSizes));
    }

    void recordPartSizes() throws IOException {
        for (String table : tables.keySet()) {
            for (String part : parts(table)) {
                partSizes.put(
                        table + "/" + part, folder.child(table).child(part).size());
            }
        }
    }

    /** Such a part will be written again, and may then differ by a few bytes. */
    void forgetSizesOfMissingParts() throws IOException {
        for (String table : tables.keySet()) {
            Set<String> present = Set.copyOf(folder.child(table).list());
            parts(table).stream()
                    .filter(part -> !present.contains(part))
                    .forEach(part -> partSizes.remove(table + "/" + part));
        }
    }

    /** The parts of a table that have been cut short, or saved anew with other rows. */
    private List<Location> changedParts(String table) throws IOException {
        List<Location> changed = new ArrayList<>();
        for (String part : folder.child(table).list()) {
            Long size = partSizes.get(table + "/" + part);
            if (size != null && size != folder.child(table).child(part).size()) {
                changed.add(folder.child(table).child(part));
            }
        }
        return changed;
    }

    boolean hasChangedParts() throws IOException {
        for (String table : tables.keySet()) {
            if (!changedParts(table).isEmpty()) {
                return true;
            }
        }
        return false;
    }

    private void requireUnchanged(String table) throws IOException {
        List<Location> changed = changedParts(table);
        if (!changed.isEmpty()) {
            throw new InputException(
                    changed.get(0).toString(),
                    "is damaged or has been edited"
                            + (changed.size() > 1 ? ", with " + (changed.size() - 1) + " more of its table" : "")
                            + "; delete it or move it away, and run the study again");
        }
    }

    static String checksum(Location file) throws IOException {
        try (InputStream in = file.open()) {
            return DigestUtils.sha256Hex(in);
        }
    }

    /** Refuses to write a file where something of the user's is. */
    void requireRoomForFile(String name) throws IOException {
        if (name.contains("/")) {
            requireRoomForFolder(name.substring(0, name.lastIndexOf('/')));
        }
        Location file = folder.child(name);
        if ((file.exists() || file.isLink()) && !owns(name)) {
            throw inTheWay(
                    file, files.containsKey(name) ? "is not as Torsa wrote it" : "is not recorded as Torsa's own");
        }
    }

    /** Refuses to write a table among files of the user's, which pandas and DuckDB would read as its rows. */
    void requireRoomForTable(String name) throws IOException {
        requireRoomForFolder(name);
        requireUnchanged(name);
        for (String stranger : strangers(name)) {
            if (!HIDDEN.matcher(stranger).matches()) {
                throw notAPart(name, stranger);
            }
        }
    }

    void requireRoomForFolder(String name) throws IOException {
        Location place = folder.child(name);
        if (place.isLink() || (place.exists() && !place.isFolder())) {
            throw inTheWay(place, "is a " + (place.isLink() ? "link" : "file") + " that Torsa did not make");
        }
    }

    private static InputException inTheWay(Location place, String reason) {
        return new InputException(
                place.toString(), reason + ", and the results need its name; move it away, or use another folder");
    }

    private InputException notAPart(String table, String name) {
        return new InputException(
                InputException.printable(folder.child(table) + "/" + name),
                "is not recorded as Torsa's own, and would be read as a part of the table; move it away");
    }

    private boolean owns(String name) throws IOException {
        Location file = folder.child(name);
        if (!files.containsKey(name) || isBehindLink(name) || !file.exists() || file.isFolder()) {
            return false;
        }
        String checksum = files.get(name);
        return checksum == null ? Beginnings.fit(file) : checksum.equals(checksum(file));
    }

    /** Torsa makes no links, and what one leads to may be the user's archive. */
    private boolean isBehindLink(String name) {
        return folder.child(name).isLink()
                || (name.contains("/") && isBehindLink(name.substring(0, name.lastIndexOf('/'))));
    }

    private Set<String> parts(String table) {
        PartNames parts = tables.get(table);
        return new HashSet<>(parts == null ? List.of() : parts.all());
    }

    private List<String> strangers(String table) throws IOException {
        List<String> names = new ArrayList<>(folder.child(table).list());
        names.removeAll(parts(table));
        return names;
    }

    /** The names of the parts that every table has. */
    Set<String> finishedParts() throws IOException {
        Set<String> finished = new HashSet<>();
        tables.keySet().forEach(table -> finished.addAll(parts(table)));
        for (String table : tables.keySet()) {
            finished.retainAll(Set.copyOf(folder.child(table).list()));
        }
        return finished;
    }

    List<Location> missingParts() throws IOException {
        List<Location> missing = new ArrayList<>();
        for (String table : tables.keySet()) {
            Set<String> absent = new TreeSet<>(parts(table));
            folder.child(table).list().forEach(absent::remove);
            absent.forEach(part -> missing.add(folder.child(table).child(part)));
        }
        return missing;
    }

    /** The missing parts, and the missing files but for the log. */
    List<Location> missingResults() throws IOException {
        List<Location> missing = missingParts();
        for (String name : files.keySet()) {
            if (!name.equals(ResultsFolder.LOG) && !folder.child(name).exists()) {
                missing.add(folder.child(name));
            }
        }
        return missing;
    }

    void requireOnlyOwnParts() throws IOException {
        for (String table : tables.keySet()) {
            requireUnchanged(table);
            for (String stranger : strangers(table)) {
                if (PartNames.ANY.matcher(stranger).matches()) {
                    throw notAPart(table, stranger);
                }
            }
        }
    }

    /** Deletes all that is Torsa's, and the folders that this empties. */
    void deleteAll() throws IOException {
        NavigableSet<String> emptied = new TreeSet<>();
        for (String name : files.keySet()) {
            if (owns(name)) {
                folder.child(name).delete();
                for (int slash = name.indexOf('/'); slash > 0; slash = name.indexOf('/', slash + 1)) {
                    emptied.add(name.substring(0, slash));
                }
            }
        }
        for (String name : emptied.descendingSet()) {
            if (folder.child(name).list().isEmpty()) {
                folder.child(name).delete();
            }
        }
        for (String name : tables.keySet()) {
            deleteTable(name);
        }
    }

    private void deleteTable(String name) throws IOException {
        Location table = folder.child(name);
        if (table.isLink() || !table.isFolder()) {
            return;
        }
        List<String> changed = changedParts(name).stream().map(Location::name).toList();
        if (strangers(name).isEmpty() && changed.isEmpty()) {
            // An object store takes a thousand files in one request.
            table.delete();
            return;
        }
        for (String part : parts(name)) {
            if (!changed.contains(part)) {
                table.child(part).delete();
            }
        }
    }
}
