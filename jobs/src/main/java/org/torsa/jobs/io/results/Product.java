package org.torsa.jobs.io.results;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipFile;
import org.apache.commons.codec.digest.DigestUtils;
import org.jspecify.annotations.Nullable;
import org.torsa.solver.Models;

/** Which Torsa this is. */
public final class Product {
    private static @Nullable String build;

    private Product() {}

    /** The version in the jar's manifest. */
    public static String version() {
        return Objects.requireNonNullElse(Product.class.getPackage().getImplementationVersion(), "unpackaged");
    }

    /** A fingerprint of the running code: it changes when any class does, and not when the same sources are rebuilt. */
    public static synchronized String build() {
        if (build == null) {
            try {
                build = fingerprint(code());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return build;
    }

    /** The application jar, unless the code runs from folders of classes or from its modules' own jars. */
    public static Optional<Path> jar() {
        List<Path> code = code();
        return code.size() == 1 && Files.isRegularFile(code.get(0)) ? Optional.of(code.get(0)) : Optional.empty();
    }

    /** The fingerprint of a user's jar. */
    static String buildOf(Path source) {
        try {
            return fingerprint(List.of(source));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The jar or the folder of a user's class; empty for one of Torsa's own. */
    public static Optional<Path> foreignSource(Class<?> type) {
        return Optional.of(sourceOf(type)).filter(source -> !code().contains(source));
    }

    static String fingerprint(List<Path> jarsOrFolders) throws IOException {
        Map<String, Long> checksums = new TreeMap<>();
        for (Path source : jarsOrFolders) {
            if (Files.isDirectory(source)) {
                try (Stream<Path> tree = Files.walk(source)) {
                    for (Path file : tree.filter(Files::isRegularFile).toList()) {
                        CRC32 checksum = new CRC32();
                        checksum.update(Files.readAllBytes(file));
                        checksums.put(source.relativize(file).toString(), checksum.getValue());
                    }
                }
            } else {
                try (ZipFile jar = new ZipFile(source.toFile())) {
                    jar.stream()
                            .filter(entry -> !entry.isDirectory())
                            .forEach(entry -> checksums.put(entry.getName(), entry.getCrc()));
                }
            }
        }
        // These tell how and when the jar was made.
        checksums.keySet().removeIf(name -> name.startsWith("META-INF"));
        return DigestUtils.sha256Hex(checksums.toString()).substring(0, 16);
    }

    private static List<Path> code() {
        return Stream.of(Product.class, Models.class)
                .map(Product::sourceOf)
                .distinct()
                .toList();
    }

    private static Path sourceOf(Class<?> type) {
        try {
            return Path.of(
                    type.getProtectionDomain().getCodeSource().getLocation().toURI());
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }
}
