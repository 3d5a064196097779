package org.torsa.jobs.calibrate;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.torsa.jobs.Cli;
import org.torsa.jobs.io.results.Json;

/** Calibrations on Spark, from the command line. */
class ExamplesTest {
    private static final Path QUICK = Path.of("src/test/resources/calibrate/quick.yaml");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"ec2-nu", "ec2-torsion-factors", "ec2-by-truss", "power-law"})
    void theManualShowsWhatAnExamplePrints(String name) throws Exception {
        Cli run = Cli.run("run", Cli.ROOT.resolve("configs/" + name + ".yaml"), "--out", folder)
                .assertDone();

        List<String> printed = run.out()
                .lines()
                .filter(line -> !line.matches("(Results|Report): .*"))
                .toList();
        assertThat(Files.readString(Cli.ROOT.resolve("docs/examples/" + name + ".md")))
                .contains(String.join("\n", printed).strip());
        JsonNode manifest = Json.MAPPER.readTree(folder.resolve("manifest.json").toFile());
        assertThat(manifest.get("complete").asBoolean()).isTrue();
        assertThat(manifest.at("/counts/assessed").asInt()).isEqualTo(100);
    }

    @Test
    void sparkGivesTheRowsOfOneThreadAndAnotherSeedDoesNot() throws Exception {
        String study =
                Files.readString(QUICK).replace("kind: calibrate\n", "").replace("../../../../..", Cli.ROOT.toString());
        Run alone = Run.of(folder, study);
        Run reseeded = Run.of(folder, study + "seed: 2\n");

        Path out = folder.resolve("spark");
        Run spark = new Run(
                out,
                Cli.run("run", QUICK, "--out", out, "--master", "local[3]")
                        .assertDone()
                        .out());

        for (String table :
                List.of("coefficients", "predictions", "accuracy", "correlations", "resamples", "reliability")) {
            assertThat(spark.rows(table)).as(table).isNotEmpty().isEqualTo(alone.rows(table));
        }
        assertThat(reseeded.rows("resamples")).isNotEqualTo(alone.rows("resamples"));
        assertThat(reseeded.rows("reliability")).isNotEqualTo(alone.rows("reliability"));
    }

    @Test
    void aDryRunEstimatesAndWritesNothing() {
        Cli run = Cli.run("run", QUICK, "--out", folder.resolve("out"), "--dry-run")
                .assertDone();

        assertThat(run.out()).contains("100 tests through ec2", "Reliability of 4 cases", "Estimated time: ");
        assertThat(folder.resolve("out")).doesNotExist();
    }
}
