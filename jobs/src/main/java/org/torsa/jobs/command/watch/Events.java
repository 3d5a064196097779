package org.torsa.jobs.command.watch;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.torsa.jobs.io.input.InputException;
import org.torsa.jobs.io.results.Json;
import org.torsa.jobs.io.storage.Location;

/** {@code events.jsonl}. It remembers what it holds, so a step that is replayed after a crash is not told twice. */
final class Events {
    static final String FILE = "events.jsonl";

    private static final String BEGINNING = "{\"time\":\"";
    private static final List<String> EVENTS =
            List.of("received", "started", "progress", "finished", "failed", "skipped", "ignored");
    private static final List<String> ENDINGS = List.of("finished", "failed", "skipped");

    private final Location file;
    private final Location draft;
    private final Consumer<String> echo;
    private final Set<Key> told = new HashSet<>();

    private record Key(String event, String file, long drop) {}

    /**
     * Opens the log, and drops a last event that a crash cut short. A file with no event in it is the user's, and is refused.
     *
     * @param echo hears each event but progress, as a line for the user
     */
    Events(Location file, Location draft, Consumer<String> echo) throws IOException {
        this.file = file;
        this.draft = draft;
        this.echo = echo;
        // Where replacing a file takes two steps, a stop between them leaves only the draft.
        Location source = file.exists() ? file : draft;
        if (source.isFolder()) {
            throw notALog();
        }
        String text = source.exists() ? source.read() : "";
        int end = text.lastIndexOf('\n') + 1;
        String rest = text.substring(end);
        boolean torn = BEGINNING.startsWith(rest) || (rest.startsWith(BEGINNING) && !rest.endsWith("}"));
        String whole = torn ? text.substring(0, end) : text + "\n";
        boolean own = whole.isEmpty();
        for (String line : whole.split("\n", -1)) {
            try {
                Key key = key(Json.MAPPER.readTree(line));
                told.add(key);
                own |= line.startsWith(BEGINNING) && !key.file().isEmpty() && EVENTS.contains(key.event());
            } catch (JacksonException e) {
                // A line of the user's own is no reason to stop.
            }
        }
        if (!own) {
            throw notALog();
        }
        if (!whole.equals(text) || !file.exists()) {
            file.put(whole, draft);
        }
    }

    private InputException notALog() {
        return new InputException(
                file.toString(),
                "is not the log of a Torsa watcher, which needs its name; move it away, or choose another --out");
    }

    /** The highest number of a drop in the log. */
    synchronized long lastDrop() {
        return told.stream().mapToLong(Key::drop).max().orElse(0);
    }

    synchronized boolean hasEnded(Drop drop) {
        return ENDINGS.stream().anyMatch(ending -> told.contains(new Key(ending, drop.file(), drop.id())));
    }

    synchronized void received(Drop drop) throws IOException {
        if (!told.contains(new Key("received", drop.file(), drop.id()))) {
            String warning = drop.copy() == null ? null : drop.remark();
            tell(drop, "received", warning == null ? Map.of() : Map.of("warning", warning));
        }
    }

    /** Once for each name. */
    synchronized void ignored(String name, String reason) throws IOException {
        if (!told.contains(new Key("ignored", name, 0))) {
            append(event(name, "ignored").put("reason", reason));
        }
    }

    synchronized void tell(Drop drop, String event, Map<String, Object> details) throws IOException {
        ObjectNode json = event(drop.file(), event).put("drop", drop.id());
        new TreeMap<>(details).forEach((name, value) -> json.set(name, Json.MAPPER.valueToTree(value)));
        append(json);
    }

    private static ObjectNode event(String name, String event) {
        return Json.MAPPER
                .createObjectNode()
                .put("time", Instant.now().truncatedTo(ChronoUnit.MILLIS).toString())
                .put("file", name)
                .put("event", event);
    }

    private static Key key(JsonNode json) {
        return new Key(
                json.path("event").asText(),
                json.path("file").asText(),
                json.path("drop").asLong());
    }

    private void append(ObjectNode json) throws IOException {
        String line = json + "\n";
        Optional<Path> local = file.localPath();
        if (local.isPresent()) {
            Files.writeString(
                    local.get(), line, StandardOpenOption.CREATE, StandardOpenOption.APPEND, StandardOpenOption.DSYNC);
        } else {
            // Object stores cannot append.
            file.put((file.exists() ? file.read() : "") + line, draft);
        }
        Key key = key(json);
        told.add(key);
        if (!key.event().equals("progress")) {
            StringBuilder words = new StringBuilder(key.file() + ": " + key.event());
            for (String detail : List.of("reason", "warning", "results")) {
                if (json.has(detail)) {
                    words.append(detail.equals("results") ? " in " : ": ")
                            .append(json.get(detail).asText());
                    break;
                }
            }
            echo.accept(InputException.printable(words.toString()));
        }
    }
}
