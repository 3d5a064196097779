package org.torsa.jobs.io.storage;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.torsa.jobs.Cli;

class LocationTest {
    @TempDir
    Path folder;

    @Nested
    class Plain implements LocationContract {
        @Override
        public Location emptyFolder() {
            return Location.of(folder.toString());
        }
    }

    @Nested
    class WithAScheme implements LocationContract {
        @Override
        public Location emptyFolder() {
            return Location.of("file://" + folder);
        }
    }

    @Test
    void aColonAloneMakesNoScheme() throws IOException {
        assertThat(Location.of("run:1.yaml").localPath())
                .contains(Path.of("run:1.yaml").toAbsolutePath());

        Files.writeString(folder.resolve("12:00.csv"), "rows");
        assertThat(Location.of("file://" + folder).child("12:00.csv").read()).isEqualTo("rows");
    }

    @Test
    void sparksHadoopSettingsActAndTheirValuesAreNeverShown() {
        HadoopSettings settings =
                HadoopSettings.of(Map.of("spark.hadoop.fs.store.key", "hush", "spark.executor.cores", "2"));

        assertThat(settings.configuration().get("fs.store.key")).isEqualTo("hush");
        assertThat(settings.toString()).contains("fs.store.key").doesNotContain("hush", "cores");
    }

    @ParameterizedTest
    @CsvSource({
        "nowhere://127.0.0.1/study.yaml, no connector for nowhere:",
        "s3a://127.0.0.1/study.yaml, TORSA_CLASSPATH",
        "file://tmp/study.yaml, expected file:///",
    })
    void anAddressThatLeadsNowhereIsBadInput(String path, String message) {
        Cli.run("run", path).assertRefused(path, message);
    }
}
