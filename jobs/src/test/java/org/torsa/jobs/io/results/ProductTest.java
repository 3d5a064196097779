package org.torsa.jobs.io.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProductTest {
    @TempDir
    Path folder;

    private String fingerprintOfJar(String code, long builtAt) throws IOException {
        Path jar = folder.resolve("product.jar");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
            zip.putNextEntry(new ZipEntry("META-INF/MANIFEST.MF"));
            zip.write(("Built: " + builtAt).getBytes(StandardCharsets.UTF_8));
            ZipEntry entry = new ZipEntry("Model.class");
            entry.setTime(builtAt);
            zip.putNextEntry(entry);
            zip.write(code.getBytes(StandardCharsets.UTF_8));
        }
        return Product.fingerprint(List.of(jar));
    }

    @Test
    void theFingerprintFollowsTheCodeAndNotItsPackaging() throws IOException {
        Path classes = Files.createDirectory(folder.resolve("classes"));
        Files.writeString(classes.resolve("Model.class"), "nu = 0.6");

        assertThat(fingerprintOfJar("nu = 0.6", 1_000_000_000_000L))
                .isEqualTo(fingerprintOfJar("nu = 0.6", 1_700_000_000_000L))
                .isEqualTo(Product.fingerprint(List.of(classes)))
                .isNotEqualTo(fingerprintOfJar("nu = 0.7", 1_000_000_000_000L));
    }
}
