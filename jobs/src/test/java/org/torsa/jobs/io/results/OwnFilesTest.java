package org.torsa.jobs.io.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.torsa.jobs.Cli;
import org.torsa.jobs.io.storage.Location;

/** No command deletes or overwrites a file that is not Torsa's own. */
class OwnFilesTest {
    private static final Path STORED = Path.of("src/test/resources/format-1");
    private static final String MINE = "a week of my own work\n";
    private static final String BEAM = """
            id,shape,width_mm,height_mm,fc_mpa,bottom_bars,top_bars,stirrups,torque_knm
            B1,rectangle,300,500,35,3Ø20,2Ø16,Ø10@120,45
            """;
    private static final List<String> OF_ONE_CURVE =
            List.of("interaction.csv", "interaction.svg", "manifest.json", "moment_curvature.csv", "torque_twist.csv");

    @TempDir
    Path folder;

    private Path out;
    private Path table;

    @BeforeEach
    void writeTable() throws IOException {
        out = Files.createDirectory(folder.resolve("out"));
        table = Files.writeString(folder.resolve("beam.csv"), BEAM);
    }

    private Cli torsa(String command, Object... flags) {
        List<Object> args = new ArrayList<>(List.of(command, table, "--out", out));
        args.addAll(command.equals("run") ? List.of("--master", "local[1]") : List.of("--models", "ec2"));
        args.addAll(List.of(flags));
        return Cli.run(args.toArray());
    }

    private Path mine(String name) throws IOException {
        Files.createDirectories(out.resolve(name).getParent());
        return Files.writeString(out.resolve(name), MINE);
    }

    /** Every file in the folder, with its checksum. */
    private Map<String, String> files() throws IOException {
        Map<String, String> files = new TreeMap<>();
        try (Stream<Path> tree = Files.walk(out)) {
            for (Path file : tree.filter(Files::isRegularFile).toList()) {
                files.put(out.relativize(file).toString(), DigestUtils.sha256Hex(Files.readAllBytes(file)));
            }
        }
        return files;
    }

    private void assertRefusedEvenWithOverwrite(String command, String... parts) throws IOException {
        Map<String, String> before = files();
        torsa(command, "--overwrite").assertRefused(parts);
        assertThat(files()).isEqualTo(before);
    }

    @ParameterizedTest
    @CsvSource({
        "run, manifest.json",
        "run, report.html",
        "run, cases.parquet",
        "run, cases.parquet/measured.parquet",
        "run, cases.parquet/part-00000.parquet",
        "curve, manifest.json",
        "curve, interaction.csv",
        "curve, interaction.svg",
        "validate, predictions.parquet",
        "validate, report.html"
    })
    void aFileInTheWayIsNamedAndNothingChanges(String command, String name) throws IOException {
        mine(name);

        Cli plain = torsa(command);

        plain.assertRefused(out.resolve(name).toString(), "move it away");
        assertThat(plain.err()).doesNotContain("another study", "--overwrite");
        assertRefusedEvenWithOverwrite(command, out.resolve(name).toString());
        assertThat(out.resolve(name)).hasContent(MINE);
    }

    @Test
    void filesBesideTheResultsOutliveEveryCommand() throws IOException {
        for (String name : List.of(
                "_work/notes.txt",
                "_work/manifest.json",
                "case_pictures/site.svg",
                "designs.parquet/part-0000000.parquet",
                "calibrated.yaml",
                "twist.svg",
                ".lock",
                ".lease-terms")) {
            mine(name);
        }
        Map<String, String> own = files();

        torsa("run").assertDone();
        mine("cases.parquet/measured.parquet");
        torsa("validate", "--overwrite").assertDone();
        Files.writeString(table, BEAM + "B2,rectangle,300,600,35,3Ø20,2Ø16,Ø10@120,50\n");
        torsa("curve", "--overwrite").assertDone();
        assertThat(out.resolve("case_pictures/1_interaction.svg")).exists();
        Files.writeString(table, BEAM);
        torsa("curve", "--overwrite").assertDone();

        Map<String, String> left = files();
        assertThat(left).containsAllEntriesOf(own);
        left.keySet().removeAll(own.keySet());
        assertThat(left.remove("cases.parquet/measured.parquet")).isEqualTo(DigestUtils.sha256Hex(MINE));
        assertThat(left.keySet()).containsExactlyElementsOf(OF_ONE_CURVE);
    }

    @Test
    void theInputInTheFolderIsKept() throws IOException {
        table = Files.move(table, out.resolve("interaction.csv"));

        assertRefusedEvenWithOverwrite("curve", table + ": is not recorded as Torsa's own");
        torsa("validate", "--overwrite").assertDone();

        assertThat(table).hasContent(BEAM);
    }

    @Test
    void aResultThatTheUserHasEditedIsTheirs() throws IOException {
        torsa("curve").assertDone();
        Path picture = out.resolve("interaction.svg");
        String edited = Files.readString(picture).replace("</svg>", "<text>Figure 3</text></svg>");
        Files.writeString(picture, edited);

        torsa("curve").assertRefused(picture + ": is not as Torsa wrote it");
        assertRefusedEvenWithOverwrite("curve", picture.toString());
        torsa("validate", "--overwrite").assertDone();

        assertThat(picture).hasContent(edited);
        assertThat(out.resolve("interaction.csv")).doesNotExist();
    }

    @Test
    void aFileThatComesWhileTheJobRunsIsKept() throws IOException {
        Manifest manifest = new Manifest(Map.of("kind", "calibrate"), List.of(), null).withFiles(List.of("a.yaml"));
        ResultsFolder results = ResultsFolder.open(Location.of(out.toString()), manifest, false);
        Path late = mine("a.yaml");

        assertThatThrownBy(() -> results.publish("a.yaml", file -> file.write("case: {}")))
                .hasMessageContaining(late.toString());

        assertThat(late).hasContent(MINE);
    }

    @Test
    void nothingIsDeletedThroughALinkOrOutsideTheFolder() throws IOException {
        PathUtils.copyDirectory(STORED.resolve("sweep"), out);
        Path archive = Files.move(out.resolve("cases.parquet"), folder.resolve("archive"));
        Files.createSymbolicLink(out.resolve("cases.parquet"), archive);

        assertRefusedEvenWithOverwrite("run", "cases.parquet: is a link");
        torsa("curve", "--overwrite").assertDone();
        assertThat(out.resolve("cases.parquet/part-00000.parquet")).exists();

        Path manifest = out.resolve("manifest.json");
        Files.writeString(manifest, Files.readString(manifest).replace("interaction.csv", "../beam.csv"));
        assertRefusedEvenWithOverwrite("validate", "manifest.json: is damaged", "../beam.csv");
    }

    @Test
    void theResultsOfALaterFormatAreNotReplaced() throws IOException {
        PathUtils.copyDirectory(STORED.resolve("sweep"), out);
        Path manifest = out.resolve("manifest.json");
        Files.writeString(manifest, Files.readString(manifest).replace("_version\" : 1", "_version\" : 2"));

        assertRefusedEvenWithOverwrite("curve", "newer Torsa");
    }

    @Test
    void reportReplacesOnlyAReport() throws IOException {
        PathUtils.copyDirectory(STORED.resolve("sweep"), out);
        Cli.run("report", out).assertDone();
        Cli.run("report", out).assertDone();
        Path page = mine("report.html");

        Cli.run("report", out).assertRefused(page.toString(), "move it away");

        assertThat(page).hasContent(MINE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"sweep", "optimize", "calibrate", "curve", "validate"})
    void storedResultsAreReplacedAndWhatTheirKindNeverWroteIsKept(String kind) throws IOException {
        PathUtils.copyDirectory(STORED.resolve(kind), out);
        List<String> own = List.of(
                "_work/table.bin", "pareto.parquet/part-0000000.parquet", "spark.log", "torque_twist.svg", "twist.svg");
        for (String name : own) {
            mine(name);
        }

        torsa("curve").assertRefused("another study", "--overwrite");
        torsa("curve", "--overwrite").assertDone();

        assertThat(files().keySet())
                .containsExactlyInAnyOrderElementsOf(
                        Stream.concat(own.stream(), OF_ONE_CURVE.stream()).toList());
    }

    @Test
    void aTableOfTheUsersInPlaceOfAStoredResultIsKept() throws IOException {
        PathUtils.copyDirectory(STORED.resolve("curve"), out);
        table = Files.writeString(out.resolve("interaction.csv"), BEAM);

        assertRefusedEvenWithOverwrite("curve", table + ": is not as Torsa wrote it");
    }

    /** As Torsa 0.1.0 leaves a folder when it is killed; on an object store, even between the two steps of its manifest. */
    @ParameterizedTest
    @ValueSource(strings = {"manifest.json", "_work/manifest.json"})
    void aStoredRunThatWasStoppedIsReplacedWithItsDrafts(String manifest) throws IOException {
        PathUtils.copyDirectory(STORED.resolve("optimize"), out);
        String stopped =
                Files.readString(out.resolve("manifest.json")).replace("\"complete\" : true", "\"complete\" : false");
        Files.delete(out.resolve("manifest.json"));
        PathUtils.deleteDirectory(out.resolve("designs.parquet"));
        Files.createDirectory(out.resolve("_work"));
        Files.writeString(out.resolve(manifest), stopped);
        Files.createFile(out.resolve(".lock"));
        Files.createFile(out.resolve("_work/run-5f0c1a52-7c1e-4a8e-9d57-0b6f3c2d9e11"));
        Files.writeString(out.resolve("_work/part-0000000.parquet.0d9e2c44-1b7a-4f03-8c65-7e2a91b5d3f8"), "PAR1");
        Files.writeString(out.resolve("spark.log"), "2026-01-05T09:30:00,123 INFO SparkContext: Running Spark\n");

        torsa("curve", "--overwrite").assertDone();

        assertThat(out.toFile().list()).containsExactlyInAnyOrderElementsOf(OF_ONE_CURVE);
    }
}
