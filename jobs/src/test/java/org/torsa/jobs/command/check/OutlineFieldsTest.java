package org.torsa.jobs.command.check;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.torsa.jobs.Cli;
import org.torsa.jobs.study.cases.Catalog;

/** Girders, ells, circles and polygons as users state them. */
class OutlineFieldsTest {
    private static final String SQUARE = "POLYGON ((0 0, 400 0, 400 400, 0 400))";
    private static final String J = "elastic_torsion_constant_mm4";

    @TempDir
    Path folder;

    @Test
    void aCircleAndARingNeedNoHeight() throws IOException {
        List<Map<String, Object>> rows = table("shape,width_mm,wall_mm,fc_mpa\ncircle,600,,30\ncircle,600,100,30\n")
                .jsonRows();

        assertThat(number(rows.get(0), J)).isCloseTo(Math.PI * Math.pow(600, 4) / 32, withinPercentage(0.5));
        assertThat(number(rows.get(1), J))
                .isCloseTo(Math.PI * (Math.pow(600, 4) - Math.pow(400, 4)) / 32, withinPercentage(0.5));
        assertThat(number(rows.get(1), "height_mm")).isEqualTo(600);
        assertThat(rows.get(1)).containsEntry("hoop_width_mm", null).doesNotContainKeys("cells", "outline_wkt");
    }

    @Test
    void aListOfPolygonsSweepsAndAFaultyOneSpoilsOnlyItsRow() throws IOException {
        String crossed = "POLYGON ((0 0, 400 400, 400 0, 0 400))";
        List<Map<String, Object>> rows = study("shape: polygon, outline_wkt: ['%s', '%s', '%s']"
                        .formatted(SQUARE, crossed, SQUARE.replace("400", "800")))
                .jsonRows();

        // Saint-Venant's square: J = 0.1406 a⁴.
        assertThat(number(rows.get(0), J)).isCloseTo(0.1406 * Math.pow(400, 4), withinPercentage(0.5));
        assertThat(number(rows.get(2), J)).isCloseTo(0.1406 * Math.pow(800, 4), withinPercentage(0.5));
        assertThat(rows.get(1)).containsEntry("status", "invalid").containsEntry("outline_wkt", crossed);
        assertThat((String) rows.get(1).get("error")).contains("outline_wkt", "crosses", "(200, 200)");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            , | "
            ; | ''
            """)
    void aCellHoldsAThousandVerticesWithEveryDigit(String delimiter, String quote) throws IOException {
        String wkt = IntStream.range(0, 1000)
                .mapToObj(i ->
                        (5000 + 500 * Math.cos(i * Math.PI / 500)) + " " + (5000 + 500 * Math.sin(i * Math.PI / 500)))
                .collect(joining(", ", "POLYGON ((", "))"));

        Map<String, Object> row = table(
                        String.join(delimiter, "shape", "fc_mpa", "outline_wkt\npolygon", "30", quote + wkt + quote))
                .jsonRows()
                .get(0);

        assertThat(row).containsEntry("outline_wkt", wkt);
        assertThat(number(row, J)).isCloseTo(Math.PI * Math.pow(1000, 4) / 32, withinPercentage(0.5));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            shape: circle, width_mm: 600, height_mm: 700                               | height_mm is 700, but width_mm makes it 600
            shape: polygon, width_mm: 300, outline_wkt: 'POLYGON ((0 0, 400 0, 0 400))' | width_mm is 300, but outline_wkt makes it 400
            shape: polygon, outline_wkt: 'POLYGON ((0 0, 0.4 0, 0 0.4))'               | looks like metres
            shape: circle, width_mm: 600, outline_wkt: 'POLYGON ((0 0, 400 0, 0 400))' | outline_wkt is given, but the shape circle
            shape: circle, width_mm: 600, inner_cover_mm: 20                           | inner_cover_mm is given, but the shape circle
            shape: rectangle, width_mm: 600, height_mm: 700, cells: 2                  | cells is given, but the shape rectangle
            shape: rectangle, width_mm: 600, height_mm: 700, top_depth_mm: 60          | top_depth_mm is given without
            shape: box, width_mm: 900, height_mm: 700, wall_mm: 90, inner_wall_mm: 80  | inner_wall_mm is given without cells
            shape: box, width_mm: 900, height_mm: 700, wall_mm: 90, bottom_width_mm: 700, bottom_flange_width_mm: 900 | with leaning webs
            """)
    void aSizeThatCannotActIsNeverIgnored(String fields, String reason) throws IOException {
        assertThat((String) study(fields).jsonRows().get(0).get("error")).contains(reason);
    }

    @Test
    void aStudyThatCanBuildNoSectionIsRefused() throws IOException {
        study("shape: polygon").assertRefused("outline_wkt is missing");
        study("shape: ell, width_mm: 300").assertRefused("height_mm is missing");
        study("shape: polygon, outline_wkt: [" + SQUARE + "]").assertRefused("put it in quotes");
    }

    @Test
    void whereTheShapeVariesEachTakesItsOwnParts() throws IOException {
        List<Map<String, Object>> rows = study(
                        "shape: [polygon, box], width_mm: 400, height_mm: 400, wall_mm: 60, cells: 2, outline_wkt: '"
                                + SQUARE + "'")
                .jsonRows();

        assertThat(rows.get(0)).containsEntry("status", "ok").containsEntry("cells", null);
        assertThat(rows.get(1)).containsEntry("status", "ok").containsEntry("outline_wkt", null);
    }

    @Test
    void eachWebOfABoxHasALegThatIsWeighed() throws IOException {
        Map<String, Object> row = study(
                        "shape: box, width_mm: 3000, height_mm: 1000, wall_mm: 200, cells: 3, stirrups: Ø10@100")
                .jsonRows()
                .get(0);

        double legs = 2 * 2930 + 4 * 930;
        assertThat(number(row, "stirrup_legs")).isEqualTo(4);
        assertThat(number(row, "steel_kg_per_m")).isCloseTo(7850e-6 * legs * 25 * Math.PI / 100, within(1e-6));
    }

    @Test
    void theInputsOfARowGiveThatRowAgain() throws IOException {
        String byDepth =
                "shape,width_mm,height_mm,fc_mpa,bottom_bars,stirrups,bottom_depth_mm\nrectangle,300,600,30,3Ø25,Ø10@100,555\n";
        for (String source : List.of(Files.readString(Cli.ROOT.resolve("configs/outlines.csv")), byDepth)) {
            List<Map<String, Object>> first = table(source).jsonRows();
            first.forEach(row -> row.remove("id"));
            List<String> fields = first.get(0).keySet().stream()
                    .filter(column -> Catalog.DEFAULT.field(column).isPresent())
                    .toList();
            String again = first.stream()
                    .map(row -> fields.stream()
                            .map(field -> '"' + Objects.toString(row.get(field), "") + '"')
                            .collect(joining(",")))
                    .collect(joining("\n", String.join(",", fields) + "\n", "\n"));

            assertThat(first).allMatch(row -> row.get("status").equals("ok"));
            assertThat(table(again).jsonRows()).isEqualTo(first);
        }
    }

    @Test
    void aColumnThatWasOnceCarriedIsNotReadInSilence() throws IOException {
        String box = "shape,width_mm,height_mm,wall_mm,fc_mpa,bottom_width_mm%s\nbox,900,700,90,30,800%s\n";

        assertThat(table(box.formatted("", "")).assertDone().err()).contains("bottom_width_mm is read as", "user_");
        assertThat(table(box.formatted(",haunch_width_mm", ",0")).assertDone().err())
                .isEmpty();
    }

    @Test
    void anExplanationDrawsTheSection() throws IOException {
        Path file = write(
                "ell.yaml",
                "kind: sweep\nmodels: [elastic]\ncase: {shape: ell, width_mm: 300, height_mm: 475, top_flange_width_mm: 755, top_flange_mm: 100, fc_mpa: 30, bottom_bars: 2Ø20, stirrups: Ø10@100}");

        // At 5 mm to a dot, a character is 10 mm wide and 20 mm high.
        List<String> picture = Cli.run("check", file, "--explain")
                .assertDone()
                .out()
                .lines()
                .filter(line -> line.matches("  [⠀-⣿]+"))
                .map(String::strip)
                .toList();
        assertThat(picture).hasSize(24).allMatch(line -> line.length() == 76);
        assertThat(picture.get(2)).startsWith("⡇").endsWith("⢸");
        assertThat(picture.get(12)).matches("⡇⠀⠀[^⠀]⠀{22}[^⠀]⠀⠀⠀⡇⠀{45}");
        assertThat(Cli.run("check", file, "--explain", "--format", "json").jsonRows())
                .filteredOn(step -> "bars".equals(step.get("symbol")))
                .extracting(step -> step.get("text"))
                .containsExactly("MULTIPOINT ((100 -425), (-100 -425))");
    }

    private Cli study(String fields) throws IOException {
        return check(write("study.yaml", "kind: sweep\ncase: {fc_mpa: 30, " + fields + "}\n"));
    }

    private Cli table(String text) throws IOException {
        return check(write("table.csv", text));
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private static Cli check(Path file) {
        return Cli.run("check", file, "--models", "elastic", "--format", "json");
    }

    private static double number(Map<String, Object> row, String column) {
        return ((Number) row.get(column)).doubleValue();
    }
}
