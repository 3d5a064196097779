package org.torsa.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.module.ModuleDescriptor;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the exported packages to {@code interface.txt}. A line of that file is a promise: add lines, and change none. */
class InterfaceTest {
    private static final Path CLASSES = Path.of("target/classes");
    private static final Path PROMISES = Path.of("interface.txt");

    @Test
    void allThatWasPromisedIsThere() throws IOException {
        assertThat(Files.readAllLines(PROMISES)).isNotEmpty().isSubsetOf(exported());
    }

    @Test
    void nothingIsExportedUnawares() throws IOException {
        List<String> unlisted = exported();
        unlisted.removeAll(Files.readAllLines(PROMISES));

        assertThat(String.join("\n", unlisted))
                .as("hide these, or add them to interface.txt to keep them for good")
                .isEmpty();
    }

    @Test
    void theInterfaceNamesNoTypeOfAnotherPackage() throws IOException {
        assertThat(exported()).noneMatch(line -> line.matches(".*\\btorsa\\.solver\\..*"));
    }

    /** A line for each public type and member, with the names of the exported packages left off. */
    private static List<String> exported() throws IOException {
        List<String> packages;
        try (InputStream in = Files.newInputStream(CLASSES.resolve("module-info.class"))) {
            packages = ModuleDescriptor.read(in).exports().stream()
                    .map(ModuleDescriptor.Exports::source)
                    .sorted()
                    .toList();
        }
        String qualifiers = "(" + String.join("|", packages) + "|java\\.lang|java\\.util)\\.(?=[A-Z])";
        List<String> lines = new ArrayList<>();
        for (String name : packages) {
            try (Stream<Path> files = Files.list(CLASSES.resolve(name.replace('.', '/')))) {
                files.filter(Files::isRegularFile).sorted().forEach(file -> lines.addAll(describe(file, qualifiers)));
            }
        }
        return lines;
    }

    private static List<String> describe(Path classFile, String qualifiers) {
        StringWriter text = new StringWriter();
        PrintWriter out = new PrintWriter(text);
        assertThat(ToolProvider.findFirst("javap").orElseThrow().run(out, out, "-protected", classFile.toString()))
                .isZero();
        List<String> lines = text.toString()
                .lines()
                .filter(line -> !line.startsWith("Compiled from"))
                .toList();
        if (!lines.get(0).startsWith("public")) {
            return List.of();
        }
        String type = classFile.getFileName().toString().replace(".class", "");
        Stream<String> members = lines.subList(1, lines.size() - 1).stream()
                .filter(line -> !line.matches(".* (toString|hashCode|equals|values|valueOf|fillInStackTrace)\\(.*"))
                .map(line -> type + ": " + line.replaceAll(qualifiers, "").replaceAll("^ *public |;$", ""));
        return Stream.concat(
                        Stream.of(lines.get(0)
                                .replaceAll("^public | \\{$", "")
                                .replaceFirst("org\\.torsa\\.solver\\.", "")
                                .replaceAll(qualifiers, "")),
                        members)
                .toList();
    }
}
