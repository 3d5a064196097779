package org.torsa.jobs.command.watch;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.InvalidPathException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.LongSupplier;
import java.util.regex.Pattern;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.io.input.BoundedInputStream;
import org.jspecify.annotations.Nullable;
import org.torsa.jobs.command.run.FailureMessage;
import org.torsa.jobs.io.input.Names;
import org.torsa.jobs.io.storage.Location;
import org.torsa.jobs.study.StudyFile;

/** Turns each file that has come to rest in the inbox into a drop. For one thread. */
final class Intake {
    /** Hidden files, and what editors, office programs, browsers and copying tools keep beside the real one. */
    private static final Pattern TEMPORARY = Pattern.compile(
            "(?is)(\\.|~\\$).*|#.*#|.*~|.*\\.(tmp|temp|bak|sw[a-p]|part|partial|filepart|crdownload|_copying_)");

    private static final List<String> TABLE_EXTENSIONS = List.of(".csv", ".tsv", ".txt", ".xlsx");
    private static final long MOST_GIGABYTES = 4;
    private static final String UNREADABLE = "unreadable";

    private final Inbox inbox;
    private final Drops drops;
    private final Events events;
    private final LongSupplier clock;
    private final Map<String, Settling> arriving = new HashMap<>();
    private final Map<String, String> takenStamps = new HashMap<>();
    private final Map<String, Drop> lastCopied = new HashMap<>();
    private final BlockingQueue<Drop> queue = new LinkedBlockingQueue<>();

    /** Names with their stamps in the listing. While those hold, a look at the inbox is one request. */
    private final Map<String, String> dealtWith = new HashMap<>();

    private long lastId;

    Intake(Inbox inbox, Drops drops, Events events, LongSupplier clock) throws IOException {
        this.inbox = inbox;
        this.drops = drops;
        this.events = events;
        this.clock = clock;
        drops.all().forEach(this::remember);
        lastId = Math.max(lastId, events.lastDrop());
    }

    /** The drops in order of arrival, from the first that this root ever had. Any thread may take them. */
    BlockingQueue<Drop> queue() {
        return queue;
    }

    /** Looks at the inbox once; true if it held anything new, whether or not that is at rest yet. */
    boolean poll() throws IOException {
        Map<String, String> listed = inbox.folder().listWithStamps();
        if (listed.isEmpty() && !inbox.folder().isFolder()) {
            throw new IOException("the inbox " + inbox.folder() + " is gone");
        }
        arriving.keySet().retainAll(listed.keySet());
        dealtWith.entrySet().retainAll(listed.entrySet());
        boolean news = false;
        for (Map.Entry<String, String> entry : listed.entrySet()) {
            if (dealtWith.containsKey(entry.getKey())) {
                continue;
            }
            if (look(entry.getKey())) {
                news = true;
            } else {
                dealtWith.put(entry.getKey(), entry.getValue());
            }
        }
        return news;
    }

    private boolean look(String name) throws IOException {
        if (TEMPORARY.matcher(name).matches()) {
            events.ignored(name, "a hidden or temporary file; rename it to have it run");
            return false;
        }
        String stamp = stamp(name);
        if (stamp.equals(takenStamps.get(name))) {
            arriving.remove(name);
            return false;
        }
        Location file = stamp.equals(UNREADABLE) ? null : plainFile(name).orElse(null);
        if (file != null && file.isFolder()) {
            if (!name.equals(Inbox.TABLES)) {
                events.ignored(name, "a folder; only files at the top of the inbox are run");
            }
            return false;
        }
        if (arriving.computeIfAbsent(name, key -> new Settling(inbox.quiet(), clock))
                .isAtRest(file, stamp)) {
            Drop drop = take(name, stamp, file);
            // A file that changed under the copying is left to come to rest again.
            if (stamp.equals(stamp(name))) {
                drops.add(drop);
                events.received(drop);
                remember(drop);
            } else {
                drops.copy(drop.id()).delete();
            }
        }
        return true;
    }

    private String stamp(String name) {
        try {
            return inbox.folder().child(name).stamp();
        } catch (IOException | InvalidPathException e) {
            return UNREADABLE;
        }
    }

    private Optional<Location> plainFile(String name) {
        try {
            return inbox.plainFile(name);
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    private Drop take(String name, String stamp, @Nullable Location file) throws IOException {
        long id = lastId + 1;
        if (file == null) {
            String refusal = stamp.equals(UNREADABLE)
                    ? "it cannot be opened: a broken link, or a name that is not UTF-8"
                    : "found a link out of the inbox or a special file, expected a plain file";
            return new Drop(id, name, stamp, null, refusal);
        }
        if (!StudyFile.isStudy(inbox.folder().child(name))
                && TABLE_EXTENSIONS.stream().noneMatch(Names.normal(name)::endsWith)) {
            return new Drop(
                    id,
                    name,
                    stamp,
                    null,
                    "expected a study (.yaml) or a table (" + String.join(", ", TABLE_EXTENSIONS) + ")");
        }
        InputStream in;
        try {
            if (file.size() > MOST_GIGABYTES * 1_000_000_000) {
                return new Drop(id, name, stamp, null, "the file is past the limit of " + MOST_GIGABYTES + " GB");
            }
            in = file.open();
        } catch (IOException e) {
            return new Drop(id, name, stamp, null, FailureMessage.of(e).reason());
        }
        try (in;
                OutputStream out = drops.copy(id).create()) {
            in.transferTo(out);
        }
        return copied(id, name, stamp);
    }

    private Drop copied(long id, String name, String stamp) throws IOException {
        Location copy = drops.copy(id);
        long bytes = copy.size();
        Drop before = lastCopied.get(name);
        Drop.Copy old = before == null ? null : before.copy();
        Long repeats = null;
        String warning = null;
        if (before != null
                && old != null
                && old.bytes() > 0
                && sha256(copy, old.bytes()).equals(old.sha256())) {
            if (bytes == old.bytes()) {
                repeats = before.id();
            } else {
                warning = "this is drop " + before.id() + " with more at its end; if that one was still being copied,"
                        + " its results are of a part of the file";
            }
        }
        return new Drop(id, name, stamp, new Drop.Copy(bytes, sha256(copy, bytes), repeats), warning);
    }

    private static String sha256(Location file, long firstBytes) throws IOException {
        try (InputStream in = BoundedInputStream.builder()
                .setInputStream(file.open())
                .setMaxCount(firstBytes)
                .get()) {
            return DigestUtils.sha256Hex(in);
        }
    }

    private void remember(Drop drop) {
        queue.add(drop);
        lastId = Math.max(lastId, drop.id());
        takenStamps.put(drop.file(), drop.stamp());
        if (drop.copy() != null) {
            lastCopied.put(drop.file(), drop);
        }
    }
}
