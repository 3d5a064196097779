package org.torsa.jobs.command.run;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.torsa.jobs.Await;
import org.torsa.jobs.Cli;
import org.torsa.jobs.DuckDb;
import org.torsa.jobs.io.results.Json;
import org.torsa.jobs.io.storage.Hdfs;

/** A real standalone master with two workers, against the same studies run embedded and undisturbed. */
class ClusterIT {
    @TempDir
    static Path shared;

    private static String master;
    private static Path longSweep;
    private static Path undisturbed;

    @TempDir
    Path folder;

    @BeforeAll
    static void startCluster() throws Exception {
        master = cluster("start").assertDone().out().strip();
        longSweep = Running.longSweep(shared);
        undisturbed = embedded(longSweep);
        assertThat(Folders.parts(undisturbed)).hasSize(Running.PARTS);
        assertThat(DuckDb.query("select count(distinct case_id) as ids from %s", undisturbed.resolve("cases.parquet")))
                .containsExactly(Map.of("ids", 300_000L));
    }

    @AfterAll
    static void stopCluster() throws Exception {
        List<ProcessHandle> started = new ArrayList<>();
        try {
            for (String name : List.of("master", "worker-1", "worker-2")) {
                started.add(daemon(name));
                daemon(name).descendants().forEach(started::add);
            }
        } finally {
            cluster("stop").assertDone();
        }
        // One that has ended has no command, even while nobody has reaped it.
        Await.until(
                "the cluster is gone",
                () -> started.stream()
                        .allMatch(process -> process.info().command().isEmpty()));
        assertThat(cluster("url").err()).contains("no cluster is running");
    }

    private static Cli cluster(String command) throws Exception {
        return Cli.finish(new ProcessBuilder(
                Cli.ROOT.resolve("scripts/cluster").toString(),
                command,
                shared.resolve("the cluster").toString()));
    }

    private static ProcessHandle daemon(String name) throws IOException {
        String pid = Files.readString(shared.resolve("the cluster/" + name + ".pid"));
        return ProcessHandle.of(Long.parseLong(pid.strip())).orElseThrow();
    }

    private static Path embedded(Path study) throws IOException {
        Path out = Files.createTempDirectory(shared, "embedded");
        Cli.run("run", study, "--out", out).assertDone();
        return out;
    }

    private ProcessBuilder onCluster(Object... args) {
        ProcessBuilder launcher = Cli.launcher(folder, args);
        launcher.command().addAll(List.of("--master", master));
        // These drivers are short-lived and solve little.
        launcher.environment().put("TORSA_JAVA_OPTS", "-XX:TieredStopAtLevel=1");
        return launcher;
    }

    @Test
    void aSweepOnHdfsGivesTheSameRows() throws Exception {
        String small = Running.LONG_SWEEP.replace("100000", "1000");
        try (Hdfs hdfs = new Hdfs(folder.resolve("hdfs"))) {
            hdfs.location("/in/small.yaml").write(small);
            hdfs.location("/in/tables/beams.csv").write(Running.TABLE);
            String setting = "spark.hadoop.dfs.blocksize=2097152";

            Cli.finish(onCluster(
                            "run", hdfs.location("/in/small.yaml"), "--out", hdfs.location("/out"), "--conf", setting))
                    .assertDone();

            assertThat(hdfs.blockSize("/out/cases.parquet/part-00000.parquet"))
                    .as("an executor wrote it, under the driver's setting")
                    .isEqualTo(2_097_152);
            assertThat(hdfs.location("/out").list()).noneMatch(name -> name.matches("[._].*"));
            assertThat(hdfs.location("/out/spark.log").read()).contains("Granted executor");
            hdfs.download("/out", folder.resolve("out"));
        }
        Folders.assertSameResults(
                folder.resolve("out"), embedded(Files.writeString(shared.resolve("small.yaml"), small)));
    }

    @Test
    void theManySearchesOfAnOptimizationGiveTheSameRows() throws Exception {
        String many = Files.readString(Cli.ROOT.resolve("configs/box-section-optimize.yaml"))
                .replace("C40/50", "[C35/45, C40/50, C45/55]")
                .replace(", pareto: true", "");
        Path study = Files.writeString(folder.resolve("many.yaml"), many);
        Path out = folder.resolve("out");

        Cli.finish(onCluster("run", study, "--out", out)).assertDone();

        assertThat(DuckDb.rows(out.resolve("designs.parquet"))).hasSize(3);
        Folders.assertSameResults(out, embedded(study));
    }

    @Test
    void aUsersJarAndFormulasWorkWithoutSparkEmbeddedAndOnTheCluster() throws Exception {
        Path study = Files.writeString(folder.resolve("own.yaml"), ModelJar.STUDY);
        String jar = ModelJar.build(folder, 0.8).toString();
        UnaryOperator<ProcessBuilder> withJar = launcher -> {
            launcher.environment().put("TORSA_CLASSPATH", jar);
            return launcher;
        };
        Path out = folder.resolve("out");
        Path embedded = folder.resolve("embedded");

        Cli checked = Cli.finish(withJar.apply(Cli.launcher(folder, "check", study, "--format", "json")));
        Cli.finish(withJar.apply(Cli.launcher(folder, "run", study, "--out", embedded)))
                .assertDone();
        Cli.finish(withJar.apply(onCluster("run", study, "--out", out))).assertDone();

        assertThat(checked.jsonRows()).extracting("doubled_utilization").containsExactly(0.5, 1.0);
        assertThat(DuckDb.rows(out.resolve("cases.parquet")))
                .extracting("doubled_utilization")
                .containsExactly(0.5, 1.0);
        Folders.assertSameResults(out, embedded);
        ModelJar.build(folder, 0.9);
        Cli.finish(withJar.apply(Cli.launcher(folder, "run", study, "--out", embedded)))
                .assertRefused("--overwrite");
        Cli.run("report", out).assertDone();
    }

    @Test
    void aCalibrationGivesTheSameRows() throws Exception {
        Path study = Cli.ROOT.resolve("jobs/src/test/resources/calibrate/quick.yaml");
        Path out = folder.resolve("out");

        Cli.finish(onCluster("run", study, "--out", out)).assertDone();

        assertThat(out.resolve("spark.log")).content().contains("Granted executor");
        Folders.assertSameResults(out, embedded(study));
    }

    @Test
    void aSearchOnIslandsByPlainSparkSubmitGivesTheSameRowsAndKeepsSparksOwnLog() throws Exception {
        Path study = Cli.ROOT.resolve("configs/box-section-optimize.yaml");
        Path out = folder.resolve("out");
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin/java").toString(), "-XX:TieredStopAtLevel=1"));
        try (Stream<String> options = Files.lines(Cli.ROOT.resolve("scripts/spark-jvm.options"))) {
            options.filter(line -> line.startsWith("-") && !line.contains("torsa"))
                    .forEach(command::add);
        }
        command.addAll(List.of("-cp", Cli.ROOT + "/jobs/target/lib/*", "org.apache.spark.deploy.SparkSubmit"));
        command.addAll(List.of("--master", master, "--conf", "spark.ui.enabled=false"));
        command.addAll(List.of(Cli.ROOT + "/jobs/target/torsa.jar", "run", study.toString(), "--out", out.toString()));

        Cli run = Cli.finish(new ProcessBuilder(command).directory(folder.toFile()));

        assertThat(run.assertDone().err()).contains("Granted executor");
        assertThat(out.resolve("spark.log")).doesNotExist();
        Folders.assertSameResults(out, embedded(study));
    }

    @Test
    void aKilledExecutorCostsNoRow() throws Exception {
        Path out = folder.resolve("out");
        try (Running run = Running.untilFirstPart(onCluster("run", longSweep, "--out", out), out)) {
            // Both, so that one of them is sure to be in the middle of a part.
            daemon("worker-1").children().forEach(ProcessHandle::destroyForcibly);
            daemon("worker-2").children().forEach(ProcessHandle::destroyForcibly);
            run.finish().assertDone();
        }
        assertThat(out.resolve("spark.log")).content().contains("Lost executor");
        Folders.assertSameResults(out, undisturbed);
    }

    @Test
    void aKilledDriverIsContinuedByTheSameCommand() throws Exception {
        Path out = folder.resolve("out");
        try (Running run = Running.untilFirstPart(onCluster("run", longSweep, "--out", out), out)) {
            // Frozen, it is still alive, and cannot finish while a rival tries the folder.
            run.signal("STOP");
            Cli.run("run", longSweep, "--out", out, "--overwrite").assertRefused("in use by another run");
        }
        Map<Path, String> finished = Folders.stamps(out.resolve("cases.parquet"));
        assertThat(finished).hasSizeBetween(1, Running.PARTS - 1);
        assertThat(Folders.isComplete(out)).isFalse();

        Cli again = Cli.finish(onCluster("run", longSweep, "--out", out));

        assertThat(again.assertDone().out()).contains("kept from an earlier run");
        assertThat(Folders.stamps(out.resolve("cases.parquet"))).containsAllEntriesOf(finished);
        Folders.assertSameResults(out, undisturbed);
    }

    @Test
    void aKilledWatcherFinishesItsJobOnce() throws Exception {
        Path inbox = Running.longSweep(folder.resolve("inbox")).getParent();
        Path root = folder.resolve("root");
        Path out = root.resolve("long");
        Running.untilFirstPart(onCluster("watch", inbox, "--out", root, "--settle", 0.1), out)
                .close();
        Map<Path, String> finished = Folders.stamps(out.resolve("cases.parquet"));
        assertThat(finished).hasSizeBetween(1, Running.PARTS - 1);

        Cli.finish(onCluster("watch", inbox, "--out", root, "--settle", 0.1, "--once"))
                .assertDone();

        List<JsonNode> events = Json.MAPPER
                .readerFor(JsonNode.class)
                .<JsonNode>readValues(root.resolve("events.jsonl").toFile())
                .readAll();
        assertThat(events.stream().map(event -> event.get("event").asText()).filter(event -> !event.equals("progress")))
                .containsExactly("received", "started", "started", "finished");
        assertThat(root.resolve("long-2")).doesNotExist();
        assertThat(Folders.stamps(out.resolve("cases.parquet"))).containsAllEntriesOf(finished);
        Folders.assertSameResults(out, undisturbed);
    }
}
