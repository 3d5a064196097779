package org.torsa.jobs.command.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.torsa.jobs.Cli;
import org.torsa.jobs.DuckDb;
import org.torsa.jobs.io.results.Product;

/** What {@code mvn package} makes. */
class PackagingIT {
    private static final Path BUILT = Cli.ROOT.resolve("jobs/target");

    @TempDir
    Path folder;

    private static Set<String> entries(Path jar) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            return zip.stream().map(ZipEntry::getName).collect(Collectors.toSet());
        }
    }

    @Test
    void theArchiveRunsASweepFromAPathWithASpaceAndWithoutBuildTools() throws Exception {
        String name = "torsa-" + Product.version();
        Path place = Files.createDirectory(folder.resolve("my tools"));
        Cli.finish(new ProcessBuilder("tar", "-xzf", BUILT + "/" + name + ".tar.gz", "-C", place.toString()))
                .assertDone();
        Path home = place.resolve(name);
        Path tools = Files.createDirectory(folder.resolve("bin"));
        Files.createSymbolicLink(tools.resolve("java"), Path.of(System.getProperty("java.home"), "bin/java"));
        Cli.finish(new ProcessBuilder("bash", "-c", "ln -s $(type -P bash dirname chmod rm) .")
                        .directory(tools.toFile()))
                .assertDone();
        ProcessBuilder run = new ProcessBuilder(home + "/scripts/torsa", "run", home + "/configs/small-sweep.yaml");
        run.directory(folder.toFile()).environment().remove("JAVA_HOME");
        run.environment().put("PATH", tools.toString());

        Cli.finish(run).assertDone();

        Path out = folder.resolve("results/small-sweep");
        assertThat(Folders.isComplete(out)).isTrue();
        assertThat(DuckDb.rows(out.resolve("cases.parquet"))).hasSize(363);
    }

    @Test
    void theApplicationJarRepeatsNothingOfSparksAndOffersItNoService() throws IOException {
        Set<String> own = entries(BUILT.resolve("torsa.jar"));
        assertThat(own)
                .contains("org/torsa/solver/Models.class")
                .noneMatch(name -> name.matches("META-INF/services/.+|log4j2?\\..*"));
        own.removeIf(name -> !name.endsWith(".class"));
        try (Stream<Path> spark = Files.list(BUILT.resolve("lib"))) {
            List<Path> jars = spark.toList();
            assertThat(jars).isNotEmpty();
            for (Path jar : jars) {
                assertThat(entries(jar).stream().filter(own::contains))
                        .as("also in %s", jar)
                        .isEmpty();
            }
        }
    }

    /** The reader's XML parser is relocated and stripped of its services in the jar. */
    @Test
    void theApplicationJarReadsAWorkbook() throws Exception {
        Path file = folder.resolve("beams.xlsx");
        String[][] rows = {
            {"id", "shape", "width_mm", "height_mm", "concrete"}, {"spandrel", "rectangle", "300", "600", "C30/37"}
        };
        try (OutputStream out = Files.newOutputStream(file);
                Workbook book = new Workbook(out, "test", "1.0")) {
            Worksheet sheet = book.newWorksheet("beams");
            for (int row = 0; row < rows.length; row++) {
                for (int column = 0; column < rows[row].length; column++) {
                    sheet.value(row, column, rows[row][column]);
                }
            }
        }

        assertThat(Cli.finish(Cli.launcher(folder, "check", file, "--format", "json"))
                        .jsonRows())
                .singleElement()
                .satisfies(
                        row -> assertThat(row).containsEntry("id", "spandrel").containsEntry("status", "ok"));
    }

    @Test
    void checkLoadsNeitherHadoopNorSpark() throws Exception {
        ProcessBuilder check = Cli.launcher(folder, "check", Cli.ROOT.resolve("configs/sections.csv"));
        check.environment().put("TORSA_JAVA_OPTS", "-Xlog:class+load:file=loaded.txt");

        Cli.finish(check).assertDone();

        assertThat(Files.readAllLines(folder.resolve("loaded.txt")))
                .anyMatch(line -> line.contains(" org.torsa.solver."))
                .filteredOn(line -> line.contains(" org.apache.hadoop.") || line.contains(" org.apache.spark."))
                .isEmpty();
    }

    @Test
    void theLibraryComesWithItsSourcesAndTheJavadocOfItsInterface() throws IOException {
        String library = Cli.ROOT + "/solver/target/torsa-solver-" + Product.version();

        assertThat(entries(Path.of(library + "-sources.jar"))).contains("org/torsa/solver/Models.java");
        assertThat(entries(Path.of(library + "-javadoc.jar")))
                .filteredOn(name -> name.endsWith("/package-summary.html"))
                .map(name -> Path.of(name).getParent().getFileName().toString())
                .containsExactlyInAnyOrder("solver", "material", "section", "model", "spi");
    }
}
