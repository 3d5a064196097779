package org.torsa.jobs.io.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.torsa.jobs.Cli;

/** Workbooks written part by part, as ECMA-376 allows and as no one library writes them. */
class WorkbookRulesTest {
    private static final String LINKS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private static final String TYPES = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
    private static final String HEADER = row(texts("id", "shape", "width_mm", "height_mm", "fc_mpa", "torque_knm"));
    private static final String BEAM = texts("rectangle") + "<c><v>300</v></c><c><v>600</v></c><c><v>30</v></c>";

    @TempDir
    Path folder;

    private String calculation = "";
    private String styles = "";
    private String notes = "";

    private static String texts(String... texts) {
        StringBuilder cells = new StringBuilder();
        for (String text : texts) {
            cells.append("<c t='inlineStr'><is><t>").append(text).append("</t></is></c>");
        }
        return cells.toString();
    }

    private static String row(String cells) {
        return "<row>" + cells + "</row>";
    }

    private static String beam(String id, String torqueCell) {
        return row(texts(id) + BEAM + torqueCell);
    }

    private static String link(String id, String type, String target) {
        return "<Relationship Id='%s' Type='%s/%s' Target='%s'/>".formatted(id, LINKS, type, target);
    }

    /** The tabs are a chart, the table and some notes. The table's part is not the one that its position suggests. */
    private Cli check(String rows, String afterRows) throws IOException {
        Map<String, String> parts = new HashMap<>();
        parts.put(
                "[Content_Types].xml",
                "<Types><Override PartName='/xl/workbook.xml' ContentType='" + TYPES + "sheet.main+xml'/>"
                        + (styles.isEmpty()
                                ? ""
                                : "<Override PartName='/xl/styles.xml' ContentType='" + TYPES + "styles+xml'/>")
                        + "</Types>");
        parts.put(
                "_rels/.rels", "<Relationships>" + link("w", "officeDocument", "xl/workbook.xml") + "</Relationships>");
        parts.put(
                "xl/workbook.xml",
                "<workbook xmlns:r='" + LINKS + "'><sheets><sheet name='Chart' sheetId='1' r:id='a'/>"
                        + "<sheet name='Beams' sheetId='2' r:id='b'/><sheet name='Notes' sheetId='3' r:id='c'/></sheets>"
                        + calculation + "</workbook>");
        parts.put(
                "xl/_rels/workbook.xml.rels",
                "<Relationships>" + link("a", "chartsheet", "chartsheets/sheet1.xml")
                        + link("b", "worksheet", "/xl/worksheets/sheet7.xml")
                        + link("c", "worksheet", "worksheets/sheet2.xml")
                        + (styles.isEmpty() ? "" : link("s", "styles", "styles.xml")) + "</Relationships>");
        parts.put("xl/chartsheets/sheet1.xml", "<chartsheet/>");
        parts.put(
                "xl/worksheets/sheet7.xml",
                "<worksheet><sheetData>" + rows + "</sheetData>" + afterRows + "</worksheet>");
        parts.put("xl/worksheets/sheet2.xml", "<worksheet><sheetData>" + notes + "</sheetData></worksheet>");
        parts.put("xl/styles.xml", "<styleSheet>" + styles + "</styleSheet>");
        Path file = folder.resolve("cases.xlsx");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (var part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(UTF_8));
            }
        }
        return Cli.run("check", file, "--format=json", "--models=elastic");
    }

    @Test
    void mergedCellsAreFoundThroughTheRelationships() throws IOException {
        String rows = HEADER + beam("B1", "<c><v>20</v></c>") + beam("", "");

        check(rows, "<mergeCells><mergeCell  ref = 'F2:F3' /></mergeCells>")
                .assertRefused("sheet 'Beams', row 2: torque_knm: cells are merged");
        assertThat(check(rows, "<mergeCells><mergeCell ref='A2:A3'/></mergeCells>")
                        .jsonRows())
                .as("a merged label stands for each of its rows")
                .extracting("id", "torque_knm")
                .containsExactly(tuple("B1", 20.0), tuple("B1", 0.0));
    }

    @Test
    void aHeaderOfTwoRowsIsReadAsItLooks() throws IOException {
        String rows = row(texts("id", "Shape", "Size", "", "fc (MPa)", "Torque (kNm)"))
                + row(texts("", "", "Width_x000D_\n(mm)", "Height (mm)"))
                + beam("B1", "<c><v>20</v></c>");
        String merges = "<mergeCell ref='A1:A2'/><mergeCell ref='B1:B2'/><mergeCell ref='C1:D1'/>"
                + "<mergeCell ref='E1:E2'/><mergeCell ref='F1:F2'/>";

        assertThat(check(rows, merges).jsonRows())
                .extracting("id", "width_mm", "fc_mpa", "torque_knm")
                .containsExactly(tuple("B1", 300.0, 30.0, 20.0));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "fullCalcOnLoad='1'",
                "fullCalcOnLoad='true'",
                "calcMode='manual' calcOnSave='0'",
                "calcCompleted='0'"
            })
    void aFormulaThatAwaitsCalculationIsNotTakenForItsPlaceholder(String flags) throws IOException {
        calculation = "<calcPr " + flags + "/>";

        check(HEADER + beam("B1", "<c><f>C2/10</f><v>0</v></c>"), "")
                .assertRefused("row 2: torque_knm: found '=C2/10', a formula that was never calculated");
        assertThat(check(HEADER + beam("B1", "<c><v>30</v></c>"), "").jsonRows())
                .extracting("torque_knm")
                .containsExactly(30.0);
    }

    @Test
    void aCalculatedFormulaGivesItsValueUnlessItsSheetSaysOtherwise() throws IOException {
        String rows = HEADER + beam("B1", "<c><f>C2/10</f><v>30</v></c>");
        calculation = "<calcPr calcId='191029' fullCalcOnLoad='0'/>";

        assertThat(check(rows, "").jsonRows()).extracting("torque_knm").containsExactly(30.0);
        check(rows, "<sheetCalcPr fullCalcOnLoad='1'/>").assertRefused("never calculated");
    }

    static IntStream builtInDates() {
        return IntStream.of(14, 22, 27, 36, 45, 46, 47, 50, 56, 58, 71, 81);
    }

    @ParameterizedTest
    @MethodSource("builtInDates")
    void aBuiltInDateIsNoNumber(int format) throws IOException {
        styles = "<cellXfs><xf numFmtId='0'/><xf numFmtId='" + format + "'/></cellXfs>";

        check(HEADER + beam("B1", "<c s='1'><v>46023</v></c>"), "").assertRefused("found '2026-01-01'", "as a date");
        check(HEADER + beam("B1", "<c s='1'><f>A9</f><v>46023</v></c>"), "").assertRefused("as a date");
    }

    private Cli withFormat(String code) throws IOException {
        styles = "<numFmts><numFmt numFmtId='50' formatCode='" + code + "'/></numFmts>"
                + "<cellXfs><xf numFmtId='0'/><xf numFmtId='50'/></cellXfs>";
        return check(HEADER + beam("B1", "<c s='1'><v>12.5</v></c>"), "");
    }

    @ParameterizedTest
    @ValueSource(strings = {"[$-407]d. mmm", "m/yy", "[mm]:ss", "[s]", "m\"月\""})
    void soIsADateOfTheWorkbooksOwn(String code) throws IOException {
        withFormat(code).assertRefused("as a date");
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.00E+00", "General\\ \"kNm\"", "#,##0.0;[Red]-#,##0.0", "0.0 \\k\\N\\m", "Standard"})
    void butAFormatOfNumbersIsNot(String code) throws IOException {
        assertThat(withFormat(code).jsonRows()).extracting("torque_knm").containsExactly(12.5);
    }

    @Test
    void inputsOnAnotherSheetAreNamed() throws IOException {
        String rows = HEADER + beam("B1", "<c><v>20</v></c>");

        notes = row(texts("Checked by AB")) + row(texts("Cover (mm)") + "<c><v>50</v></c>");
        assertThat(check(rows, "").assertDone().err()).contains("sheet 'Notes', row 2: 'Cover (mm) 50' is outside");
        notes = row(texts("id", "cover_mm")) + row(texts("B1", "50"));
        assertThat(check(rows, "").assertDone().err()).contains("only the sheet 'Beams' is read, though 'Notes'");
    }

    @Test
    void tooManyColumnsAreRefusedAsInText() throws IOException {
        check(row("<c r='BZZ1'><v>1</v></c>") + HEADER, "").assertRefused("past the limit of 2000 columns");
    }
}
