package org.torsa.jobs.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.torsa.jobs.Cli;
import org.torsa.jobs.Studies;
import org.torsa.jobs.io.results.Json;

/** The file and the command. What the page shows is tested in a browser, under {@code src/test/python}. */
class ReportTest {
    /** Every model, and more continuous inputs than are mapped: the most that a page can be asked to hold. */
    private static final String WIDEST = """
            kind: sweep
            models: [elastic, demyanov, orlova, kochkarev, karpenko, kolchunov, response, ec2, aci318, sp63, mc2010, truss]
            case:
              shape: rectangle
              width_mm: {from: 300, to: 400}
              height_mm: {from: 500, to: 700}
              cover_mm: {from: 20, to: 40}
              fc_mpa: {from: 25, to: 50}
              fy_mpa: {from: 400, to: 550}
              fyw_mpa: {from: 240, to: 500}
              bottom_area_mm2: {from: 800, to: 2000}
              top_area_mm2: {from: 300, to: 900}
              side_area_mm2: {from: 200, to: 600}
              stirrup_area_mm2: {from: 50, to: 110}
              stirrup_spacing_mm: {from: 80, to: 200}
              shear_kn: [0, 20, 50]
              moment_knm: {from: 0, to: 150}
              torque_knm: {from: 0, to: 40}
            sample: {method: sobol, count: 1100, seed: 1}
            """;

    @TempDir
    static Path original;

    @TempDir
    Path folder;

    @BeforeAll
    static void sweep() throws IOException {
        Cli.run("run", Studies.write(original, WIDEST), "--out", original).assertDone();
    }

    @BeforeEach
    void copy() throws IOException {
        PathUtils.copyDirectory(original, folder);
    }

    @Test
    void aFullPageStaysUnderFiveMegabytesAndNamesWhatItLacks() throws IOException {
        Path page = folder.resolve(Report.FILE);
        assertThat(Files.size(page)).isBetween(4_000_000L, 5_000_000L);
        String html = Files.readString(page);
        assertThat(html).contains("Apache ECharts", "Apache License", "Mike Bostock");
        JsonNode data = Json.MAPPER.readTree(html.substring(html.indexOf("application/json\">") + 18));
        List<String> leftOut =
                data.path("leftOut").valueStream().map(JsonNode::asText).toList();
        assertThat(leftOut).isNotEmpty().doesNotContain("truss_utilization", "response_stage", "sp63_crack_width_mm");
        for (JsonNode output : data.path("outputs")) {
            assertThat(output.has("maps"))
                    .isNotEqualTo(leftOut.contains(output.path("name").asText()));
        }
    }

    @Test
    void theCommandWritesTheSamePageFromTheFolderAlone() throws IOException {
        Files.delete(folder.resolve(Report.FILE));
        Files.delete(folder.resolve("study.yaml"));
        assertThat(Cli.run("report", folder.toUri()).assertDone().out()).contains(Report.FILE);
        assertThat(folder.resolve(Report.FILE)).hasSameBinaryContentAs(original.resolve(Report.FILE));
    }

    @Test
    void refusesWhatIsNoResultsFolder() throws IOException {
        Cli.run("report", folder.resolve("absent")).assertRefused("absent", "not found");
        Cli.run("report", folder.resolve("study.yaml")).assertRefused("found a file");
        Cli.run("report", folder.resolve("cases.parquet")).assertRefused("is not a results folder");
        for (String foreign : List.of("{\"name\": \"an app\"}", "[]", "{", "")) {
            Files.writeString(folder.resolve("manifest.json"), foreign);
            assertRefused("is not a results folder");
        }
    }

    @Test
    void refusesAnUnfinishedRun() throws IOException {
        editManifest("\"complete\" : true", "\"complete\" : false");
        assertRefused("not complete");
    }

    @Test
    void refusesALaterFormat() throws IOException {
        editManifest("\"format_version\" : 1", "\"format_version\" : 2");
        assertRefused("newer Torsa");
    }

    @Test
    void refusesAKindWithNoReport() throws IOException {
        editManifest("\"sweep\"", "\"curve\"");
        assertRefused("'curve'", "no report");
    }

    @Test
    void refusesRowsThatAreMissingOrDamaged() throws IOException {
        Path part = folder.resolve("cases.parquet/part-00001.parquet");
        Files.writeString(part, "half of a download");
        assertRefused("part-00001.parquet", "damaged");
        Files.delete(part);
        assertRefused("part-00001.parquet: is missing");
        Files.copy(part.resolveSibling("part-00000.parquet"), part);
        assertRefused("part-00001.parquet: is damaged or has been edited");
        // Results of 0.1.0 have no sizes on record.
        editManifest("part_bytes", "other");
        assertRefused("found 2000 rows, expected the 1100");
    }

    @Test
    void thinsRowsEvenlyAndInOrder() {
        Thinned thinned = new Thinned(6000);
        for (int row = 10_000; row < 100_000; row++) {
            thinned.add(Json.MAPPER.getNodeFactory().numberNode(row));
        }
        List<Integer> kept =
                thinned.toJson().path("rows").valueStream().map(JsonNode::asInt).toList();
        assertThat(thinned.toJson().path("of").asInt()).isEqualTo(90_000);
        assertThat(kept).hasSize(1000).isSorted();
        assertThat(kept.stream().filter(row -> row % 2 == 0).count()).isBetween(440L, 560L);
        assertThat(kept.stream().filter(row -> row < 55_000).count()).isBetween(440L, 560L);
    }

    private void editManifest(String from, String to) throws IOException {
        Path manifest = folder.resolve("manifest.json");
        Files.writeString(manifest, Files.readString(manifest).replace(from, to));
    }

    private void assertRefused(String... parts) {
        Cli.run("report", folder).assertRefused(parts);
        assertThat(folder.resolve(Report.FILE)).hasSameBinaryContentAs(original.resolve(Report.FILE));
    }
}
