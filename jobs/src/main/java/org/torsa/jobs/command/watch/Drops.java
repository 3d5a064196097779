package org.torsa.jobs.command.watch;

import com.fasterxml.jackson.core.JacksonException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.torsa.jobs.io.input.InputException;
import org.torsa.jobs.io.results.Json;
import org.torsa.jobs.io.storage.Location;

/** What the watcher keeps between restarts. No name in it comes from a user, and each file appears whole. */
record Drops(Location state) {
    /** Makes the folder. One that exists without tickets is somebody else's, and is refused. */
    void open() throws IOException {
        if (!tickets().isFolder()) {
            if (state.exists() && !(state.isFolder() && state.list().isEmpty())) {
                throw new InputException(
                        state.toString(),
                        "is not the state of a Torsa watcher, which needs its name; move it away, or choose another"
                                + " --out");
            }
            // An object store has no empty folders.
            tickets().child(".keep").write("");
        }
    }

    private Location tickets() {
        return state.child("tickets");
    }

    /** The copy of a dropped file, empty if it was refused. It is there from before its ticket until its last event has been written. */
    Location copy(long id) {
        return state.child("waiting").child(Long.toString(id));
    }

    /** In order of arrival. */
    List<Drop> all() throws IOException {
        List<Drop> drops = new ArrayList<>();
        for (String name : tickets().list()) {
            if (name.matches("\\d+\\.json")) {
                drops.add(read(tickets().child(name)));
            }
        }
        return drops;
    }

    private static Drop read(Location ticket) throws IOException {
        try {
            return Json.MAPPER.readValue(ticket.read(), Drop.class);
        } catch (JacksonException e) {
            throw new InputException(ticket.toString(), "is damaged; delete it, and its file counts as newly dropped");
        }
    }

    void add(Drop drop) throws IOException {
        if (drop.copy() == null) {
            copy(drop.id()).write("");
        }
        publish(
                tickets().child(String.format(Locale.ROOT, "%09d.json", drop.id())),
                Json.MAPPER.writeValueAsString(drop));
    }

    /** The name of the results folder that a drop was given. */
    Optional<String> folder(long id) throws IOException {
        return claim(id).exists() ? Optional.of(claim(id).read()) : Optional.empty();
    }

    void setFolder(long id, String name) throws IOException {
        publish(claim(id), name);
    }

    private Location claim(long id) {
        return state.child("folders").child(Long.toString(id));
    }

    private synchronized void publish(Location file, String text) throws IOException {
        file.put(text, state.child("draft"));
    }
}
