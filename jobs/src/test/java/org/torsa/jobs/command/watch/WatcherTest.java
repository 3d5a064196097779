package org.torsa.jobs.command.watch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.apache.commons.lang3.function.Failable;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.torsa.jobs.Await;
import org.torsa.jobs.Cli;
import org.torsa.jobs.DuckDb;
import org.torsa.jobs.compute.spark.SparkRuntime;
import org.torsa.jobs.io.results.Json;
import org.torsa.jobs.io.storage.Location;
import org.torsa.jobs.study.cases.Catalog;

class WatcherTest {
    private static final SparkRuntime SPARK = new SparkRuntime("local[1]");
    private static final String HEADER = "id,shape,width_mm,height_mm,concrete\n";

    private final List<String> echoed = new CopyOnWriteArrayList<>();

    @TempDir
    Path folder;

    private Path inbox;
    private Path root;

    @BeforeEach
    void makeInbox() throws IOException {
        inbox = Files.createDirectories(folder.resolve("inbox/tables")).getParent();
        root = folder.resolve("root 12:00");
    }

    @AfterAll
    static void stopSpark() {
        SPARK.close();
    }

    private static String table(String id) {
        return HEADER + id + ",rectangle,300,600,C30/37\n";
    }

    private static String study(String table) {
        return "kind: sweep\nmodels: [elastic]\ntable: " + table + "\n";
    }

    private Path drop(String name, String text) throws IOException {
        return Files.writeString(inbox.resolve(name), text);
    }

    private Watcher watcher() {
        return new Watcher(
                Location.of(inbox.toString()), Duration.ZERO, Location.of(root.toString()), SPARK, echoed::add);
    }

    private void drain() throws IOException {
        watcher().run(true, Catalog.DEFAULT);
    }

    private List<JsonNode> events(String file) throws IOException {
        List<JsonNode> events = new ArrayList<>();
        for (String line : Files.readAllLines(root.resolve("events.jsonl"))) {
            events.add(Json.MAPPER.readTree(line));
        }
        events.removeIf(event -> !event.get("file").asText().equals(file));
        return events;
    }

    private List<String> story(String file) throws IOException {
        return events(file).stream()
                .map(event -> event.get("event").asText())
                .filter(event -> !event.equals("progress"))
                .toList();
    }

    private String failure(String file) throws IOException {
        assertThat(story(file)).as(file).containsExactly("received", "failed");
        return events(file).get(1).get("reason").asText();
    }

    private List<Object> ids(String results) throws IOException, SQLException {
        // DuckDB would read the odd names of these tests as globs.
        Path part = Files.copy(
                root.resolve(results).resolve("cases.parquet/part-00000.parquet"),
                Files.createTempDirectory(folder, "read").resolve("part.parquet"));
        return DuckDb.rows(part).stream().map(row -> row.get("id")).toList();
    }

    private List<String> folders() throws IOException {
        return Location.of(root.toString()).list().stream()
                .filter(name -> !List.of(".watch", "events.jsonl").contains(name))
                .toList();
    }

    @Test
    void eachFileRunsOnceAcrossRestartsAndABrokenOneStopsNothing() throws Exception {
        drop("a broken.yaml", "kind: sweep\ncase: {widht_mm: 300}\n");
        drop("empty.csv", "");
        drop("paper.pdf", "%PDF");
        drop("tables/beams.csv", table("named"));
        drop("study.yaml", study("tables/beams.csv"));
        Files.setLastModifiedTime(drop("old.csv", table("old")), FileTime.from(Instant.parse("1999-01-01T00:00:00Z")));

        drain();
        String log = Files.readString(root.resolve("events.jsonl"));
        drain();

        assertThat(root.resolve("events.jsonl")).hasContent(log);
        assertThat(folders()).containsExactly("old", "study");
        assertThat(ids("study")).containsExactly("named");
        assertThat(ids("old")).containsExactly("old");
        assertThat(events("study.yaml"))
                .allSatisfy(event ->
                        assertThat(Instant.parse(event.get("time").asText())).isBeforeOrEqualTo(Instant.now()))
                .map(event -> event.get("event").asText())
                .containsExactly("received", "started", "progress", "progress", "finished");
        assertThat(failure("a broken.yaml")).startsWith("a broken.yaml, line 2").contains("width_mm");
        assertThat(failure("empty.csv")).contains("empty");
        assertThat(failure("paper.pdf")).contains("expected a study");
    }

    @Test
    void aNameUsedAgainKeepsBothResultsUnlessNothingHasChanged() throws Exception {
        FileTime time = Files.getLastModifiedTime(drop("beams.csv", table("one")));
        drop("study.yaml", study("tables/late.csv"));
        drain();
        assertThat(failure("study.yaml")).contains("no such file: tables/late.csv");

        Files.setLastModifiedTime(drop("beams.csv", table("two")), time);
        drop("tables/late.csv", table("early"));
        drop("study.yaml", study("tables/late.csv"));
        drain();

        drop("beams.csv", table("two"));
        drop("tables/late.csv", table("later"));
        drop("study.yaml", study("tables/late.csv"));
        drain();

        assertThat(folders()).containsExactly("beams", "beams-2", "study", "study-2");
        assertThat(ids("beams")).containsExactly("one");
        assertThat(ids("beams-2")).containsExactly("two");
        assertThat(story("beams.csv")).endsWith("finished", "received", "skipped");
        assertThat(ids("study")).containsExactly("early");
        assertThat(ids("study-2")).containsExactly("later");
    }

    @Test
    void oddNamesRunAndTemporaryFilesAreNamedButNotRun() throws Exception {
        root = folder.resolve("root 12:00 [1] {a,b} 100%");
        List<String> odd = List.of("12:00 [draft] *", "_first", "балка \"№1\" 5%20 ${x}", "events.jsonl", "two\nlines");
        for (String name : odd) {
            drop(name + ".CSV", table("row"));
        }
        List<String> temporary = List.of(".a.yaml.swp", "~$a.xlsx", "a.csv~", "#a.csv#", "a.csv.part", "...csv");
        for (String name : temporary) {
            drop(name, table("row"));
        }
        Files.createDirectory(inbox.resolve("folder.csv"));

        drain();
        drain();

        assertThat(folders())
                .containsExactlyInAnyOrder(odd.get(0), odd.get(1), odd.get(2), "events.jsonl-2", "two_lines");
        for (String name : odd) {
            assertThat(story(name + ".CSV")).containsExactly("received", "started", "finished");
        }
        for (String name : temporary) {
            assertThat(story(name)).containsExactly("ignored");
        }
        assertThat(story("folder.csv")).containsExactly("ignored");
    }

    @Test
    void nothingIsReadFromOutsideTheInbox() throws Exception {
        Path outside = Files.writeString(folder.resolve("private.csv"), table("private"));
        Files.createSymbolicLink(inbox.resolve("tables/link.csv"), outside);
        Files.createSymbolicLink(inbox.resolve("tables/up"), folder);
        Files.createSymbolicLink(inbox.resolve("link.csv"), outside);
        Files.createSymbolicLink(inbox.resolve("dangling.csv"), folder.resolve("absent.csv"));
        Cli.finish(new ProcessBuilder("mkfifo", inbox + "/pipe.csv", inbox + "/tables/pipe.csv"))
                .assertDone();
        List<String> paths = List.of(
                "../private.csv",
                "../absent.csv",
                "tables/../../private.csv",
                outside.toString(),
                "file://" + outside,
                "tables/link.csv",
                "tables/up/private.csv",
                "tables/up/absent.csv",
                "tables/pipe.csv");
        for (int i = 0; i < paths.size(); i++) {
            drop(i + ".yaml", study(paths.get(i)));
        }
        Files.createSymbolicLink(inbox.resolve("tables/alias.csv"), drop("tables/real.csv", table("inside")));
        drop("fair.yaml", study("tables/../tables/alias.csv"));

        drain();

        for (int i = 0; i < paths.size(); i++) {
            assertThat(failure(i + ".yaml")).contains("expected a plain file inside the inbox");
        }
        assertThat(failure("link.csv")).contains("a link out of the inbox");
        assertThat(failure("pipe.csv")).contains("a special file");
        assertThat(failure("dangling.csv")).contains("a broken link");
        assertThat(folders()).containsExactly("fair");
        assertThat(ids("fair")).containsExactly("inside");
    }

    @Test
    void aLiveWatcherTakesWhatArrivesAndHasItsRootToItself() throws Exception {
        ExecutorService thread = Executors.newSingleThreadExecutor();
        Future<?> watching = thread.submit(() -> {
            watcher().run(false, Catalog.DEFAULT);
            return null;
        });
        try {
            Await.until("it watches", () -> watching.isDone() || !echoed.isEmpty());
            Files.move(Files.writeString(folder.resolve("draft"), table("live")), inbox.resolve("live.csv"));
            Await.until("the file has run", () -> watching.isDone() || echoed.contains("live.csv: finished in live"));

            assertThat(ids("live")).containsExactly("live");
            assertThatThrownBy(this::drain).hasMessageContaining("in use by another run");
        } finally {
            thread.shutdownNow();
            assertThat(thread.awaitTermination(5, TimeUnit.MINUTES)).isTrue();
        }
    }

    @Test
    void anEmptiedCheckpointOfAnEarlierReleaseAndATornLogRepeatNothing() throws Exception {
        drop("beams.csv", table("one"));
        drop("paper.pdf", "%PDF");
        drain();
        String log = Files.readString(root.resolve("events.jsonl"));
        Files.writeString(root.resolve("events.jsonl"), "{\"time\":\"20", StandardOpenOption.APPEND);
        Location.of(root + "/.watch/checkpoint/offsets/0").write("");

        drain();

        assertThat(root.resolve("events.jsonl")).hasContent(log);
        assertThat(folders()).containsExactly("beams");
    }

    @Test
    void aRootThatIsMovedInTheMiddleOfAJobGoesOnAndRepeatsNothing() throws Exception {
        drop("a.csv", table("finished"));
        drop("b.csv", table("cut short"));
        Path moved = folder.resolve("moved");
        Watcher first =
                new Watcher(Location.of(inbox.toString()), Duration.ZERO, Location.of(root.toString()), SPARK, line -> {
                    if (line.startsWith("b.csv: started")) {
                        Failable.run(() -> Files.move(root, moved));
                        throw new AssertionError("the watcher ends here");
                    }
                });
        assertThatThrownBy(() -> first.run(true, Catalog.DEFAULT)).hasStackTraceContaining("the watcher ends here");
        root = moved;

        drain();

        assertThat(story("a.csv")).containsExactly("received", "started", "finished");
        assertThat(story("b.csv")).containsExactly("received", "started", "started", "finished");
        assertThat(folders()).containsExactly("a", "b");
        assertThat(ids("b")).containsExactly("cut short");
    }

    @Test
    void aFileDroppedAgainRestoresTheLostPartOfItsResults() throws Exception {
        drop("beams.csv", table("one"));
        drain();
        Files.delete(root.resolve("beams/cases.parquet/part-00000.parquet"));
        drop("beams.csv", table("one"));

        drain();

        assertThat(story("beams.csv")).endsWith("received", "started", "finished");
        assertThat(ids("beams")).containsExactly("one");
    }

    @Test
    void aRotatedLogDoesNotTellOfOldFailuresAgain() throws Exception {
        drop("paper.pdf", "%PDF");
        drain();
        Files.delete(root.resolve("events.jsonl"));

        drain();

        assertThat(story("paper.pdf")).isEmpty();
    }

    @Test
    void aFileDroppedAgainRestoresItsReport() throws Exception {
        drop("beams.csv", table("one"));
        drain();
        Files.delete(root.resolve("beams/report.html"));
        drop("beams.csv", table("one"));

        drain();

        assertThat(root.resolve("beams/report.html")).exists();
    }

    @Test
    void aLogOfWhichOnlyTheDraftIsLeftKeepsItsHistory() throws Exception {
        drop("paper.pdf", "%PDF");
        drain();
        String log = Files.readString(root.resolve("events.jsonl"));
        Files.move(root.resolve("events.jsonl"), root.resolve(".watch/events.jsonl"));

        drain();

        assertThat(root.resolve("events.jsonl")).hasContent(log);
    }

    @ParameterizedTest
    @ValueSource(strings = {"events.jsonl", ".watch/draft", ".watch"})
    void aFileOfTheUsersInTheWatchersPlaceIsNamedAndKept(String name) throws IOException {
        String text = "{\"time\":\"09:00\",\"event\":\"poured\"}";
        Files.createDirectories(root.resolve(name).getParent());
        Path own = Files.writeString(root.resolve(name), text);
        drop("beams.csv", table("one"));

        assertThatThrownBy(this::drain).hasMessageContainingAll(name.replace("/draft", ""), "move it away");

        assertThat(Files.readString(own)).isEqualTo(text);
    }

    @Test
    void unsoundFoldersAndFlagsAreBadInput() throws IOException {
        Cli.run("watch", folder.resolve("absent"), "--out", root).assertRefused("absent", "no such folder");
        Cli.run("watch", inbox, "--out", inbox.resolve("tables/..")).assertRefused("found the inbox");
        Cli.run("watch", inbox, "--out", drop("file", "")).assertRefused("found a file");
        Cli.run("watch", inbox, "--out", root, "--settle", -1).assertRefused("--settle");
        assertThat(root).doesNotExist();
    }
}
