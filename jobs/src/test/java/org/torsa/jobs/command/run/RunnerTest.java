package org.torsa.jobs.command.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.torsa.jobs.Cli;
import org.torsa.jobs.io.results.FolderLock;
import org.torsa.jobs.io.results.Product;
import org.torsa.jobs.io.storage.Location;

/** Runs that must not happen, and what they leave of a folder of results. */
class RunnerTest {
    private static final Path STUDY = Cli.ROOT.resolve("configs/small-sweep.yaml");

    @TempDir
    static Path out;

    @BeforeAll
    static void fillTheFolder() {
        Cli.run("run", STUDY, "--out", "file://" + out, "--master", "local[1]").assertDone();
    }

    private static Cli leavingTheFolderAlone(Object... args) throws IOException {
        Map<Path, String> before = Folders.stamps(out);
        Cli run = Cli.run(args);
        assertThat(Folders.stamps(out)).isNotEmpty().isEqualTo(before);
        return run;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "127.0.0.1:7077",
                "spark://",
                "spark://127.0.0.1",
                "spark://127.0.0.1:99999",
                "spark://127.0.0.1:7077,",
                "http://127.0.0.1:8080",
                "local[0]",
                "local[two]",
                "yarn"
            })
    void aMalformedMasterIsBadInput(String master) throws IOException {
        leavingTheFolderAlone("run", STUDY, "--out", out, "--overwrite", "--master", master)
                .assertRefused("--master", "'" + master + "'");
    }

    @Test
    void aMasterThatIsNotThereIsNamed() throws IOException {
        // Bound and not listening: the port is this test's, and refuses every connection.
        try (Socket taken = new Socket()) {
            taken.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
            String master = "spark://127.0.0.1:" + taken.getLocalPort();

            Cli run = leavingTheFolderAlone("run", STUDY, "--out", out, "--overwrite", "--master", master);

            assertThat(run.exitCode()).isEqualTo(1);
            assertThat(run.err().lines()).singleElement().asString().contains("no Spark master answers at " + master);
        }
    }

    @Test
    void aSettingThatSparkRefusesCostsNoResults() throws IOException {
        leavingTheFolderAlone("run", STUDY, "--out", out, "--overwrite", "--conf", "executor.memory=1g")
                .assertRefused("--conf", "'executor.memory'");

        Cli run = leavingTheFolderAlone("run", STUDY, "--out", out, "--overwrite", "--conf", "spark.task.cpus=many");

        assertThat(run.exitCode()).isEqualTo(1);
        assertThat(run.err().lines())
                .singleElement()
                .asString()
                .contains("Spark did not start", "spark.task.cpus", "many");
    }

    @Test
    void overwritingCannotTouchALiveRun() throws IOException {
        try (FolderLock live = FolderLock.take(Location.of(out.toString()))) {
            leavingTheFolderAlone("run", STUDY, "--out", out, "--overwrite").assertRefused("in use by another run");
            live.requireHeld();
        }
    }

    @Test
    void anotherBuildsPartsAreNotContinued() throws IOException {
        Path manifest = out.resolve("manifest.json");
        String own = Files.readString(manifest);
        try {
            Files.writeString(manifest, own.replace(Product.build(), "0123456789abcdef"));
            leavingTheFolderAlone("run", STUDY, "--out", out).assertRefused("another version of Torsa");
        } finally {
            Files.writeString(manifest, own);
        }
        assertThat(Cli.run("run", STUDY, "--out", out).assertDone().out()).contains("363 kept from an earlier run");
    }
}
