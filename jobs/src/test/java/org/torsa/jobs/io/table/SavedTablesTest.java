package org.torsa.jobs.io.table;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.torsa.jobs.Cli;

/** However a text table was saved, it gives the clean file's rows, or an error that names the cause. */
class SavedTablesTest {
    private static final Charset CYRILLIC = Charset.forName("windows-1251");
    private static final Charset WESTERN = Charset.forName("windows-1252");
    private static final String CLEAN = """
            id,shape,width_mm,height_mm,concrete,bottom_bar_count,bottom_bar_mm,moment_knm,torque_knm
            a,rectangle,300,600,B40,4,25,1250.5,0.125
            b,rectangle,1200,600,C30/37,3,16,-80,1.125
            """;
    private static final String SEMICOLONS = CLEAN.replace(',', ';').replace('.', ',');
    private static final String DRAWN = CLEAN.replace("bottom_bar_count,bottom_bar_mm", "Bottom bars")
            .replace("4,25", "4Ø25")
            .replace("3,16", "3×16");

    @TempDir
    Path folder;

    private Cli check(String text, Charset charset) throws IOException {
        Path file = Files.write(folder.resolve("cases.csv"), text.getBytes(charset));
        return Cli.run("check", file, "--format", "json", "--models", "elastic");
    }

    private List<Map<String, Object>> rows(String text) throws IOException {
        return check(text, UTF_8).jsonRows();
    }

    static Stream<Arguments> ordinaryForms() {
        return Stream.of(
                arguments("a byte-order mark", "\uFEFF" + CLEAN, UTF_8),
                arguments(
                        "Excel's Unicode text",
                        "\uFEFF" + CLEAN.replace(',', '\t').replace("\n", "\r\n"),
                        UTF_16LE),
                arguments("UTF-16 with no mark", CLEAN, UTF_16BE),
                arguments("Cyrillic classes", SEMICOLONS.replace("B40", "В40").replace("C30", "С30"), CYRILLIC),
                arguments("Western diameters", DRAWN, WESTERN),
                arguments(
                        "old and mixed line ends",
                        CLEAN.replaceFirst("\n", "\r").replaceFirst("\n", "\r\n"),
                        UTF_8),
                arguments("no last line end", CLEAN.strip(), UTF_8),
                arguments("decimal commas", SEMICOLONS, UTF_8),
                arguments("semicolons with points", CLEAN.replace(',', ';'), UTF_8),
                arguments(
                        "points for thousands",
                        SEMICOLONS.replace("1250", "1.250").replace("1200", "1.200"),
                        UTF_8),
                arguments(
                        "spaces for thousands",
                        SEMICOLONS.replace("12", "1\u00A02").replace("1\u00A025\n", "125\n"),
                        UTF_8),
                arguments(
                        "commas for thousands",
                        CLEAN.replace("1250.5", "\"1,250.5\"").replace("1200", "\"1,200\""),
                        UTF_8),
                arguments("a typographic minus", CLEAN.replace("-80", "−8.0E+01"), UTF_8),
                arguments(
                        "a title and empty rows",
                        "Girder 4, span 2\nBy: A; B\n\n" + CLEAN.replace("\nb", "\n,,,\n\nb"),
                        UTF_8),
                arguments(
                        "a row of units",
                        CLEAN.replace("width_mm", "Width").replaceFirst("\n", "\nText,,[mm],mm,-,,mm,kN-m,kN·m\n"),
                        UTF_8),
                arguments(
                        "units in the cells",
                        SEMICOLONS
                                .replace(";300;600", ";300 mm;0,6 m")
                                .replace("1,125", "1,125 kN·m")
                                .replace("-80", "-8e4 Nm"),
                        UTF_8),
                arguments(
                        "units in the cells alone",
                        CLEAN.replace("width_mm", "Width")
                                .replace(",300,", ",30 cm,")
                                .replace("1200", "1.2m"),
                        UTF_8),
                arguments("a title as wide as the table", "Girder 4,,,,,,,,\n" + CLEAN, UTF_8),
                arguments("Excel's hint", "sep=;\n" + SEMICOLONS, UTF_8),
                arguments("stray spaces", CLEAN.replace(",", " ,\u00A0"), UTF_8),
                arguments("empty columns at both ends", CLEAN.replaceAll("(?m)^(.+)$", ",$1,,"), UTF_8),
                arguments("every cell quoted", CLEAN.replaceAll("[^,\n]+", "\"$0\""), UTF_8),
                arguments("any case", CLEAN.replace("shape", "SHAPE").replace("rectangle", "Rectangular"), UTF_8),
                arguments("a class by its cylinder strength", CLEAN.replace("C30/37", "c 30"), UTF_8),
                arguments("bars in ASCII", DRAWN.replace("4Ø25", "4 d 25").replace("3×16", "3x16"), UTF_8),
                arguments(
                        "units in brackets",
                        CLEAN.replace("width_mm", "Width (mm)").replace("torque_knm", "Torque [kN·m]"),
                        UTF_8),
                arguments(
                        "metres",
                        CLEAN.replace("width_mm", "width_m")
                                .replace("300", "0.3")
                                .replace("1200", "1.2"),
                        UTF_8));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("ordinaryForms")
    void anOrdinaryFileReadsLikeTheCleanOne(String form, String text, Charset charset) throws IOException {
        List<Map<String, Object>> clean = rows(CLEAN);

        assertThat(clean).extracting("torque_knm").containsExactly(0.125, 1.125);
        assertThat(check(text, charset).jsonRows()).as(form).isEqualTo(clean);
    }

    /** Expected values by the definitions: 1 in = 25.4 mm, 1 lbf = 4.4482216152605 N, 1 kgf = 9.80665 N. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            cover_in                   | 1.5   | cover_mm          | 38.1
            cover_m                    | 0.035 | cover_mm          | 35
            Cover (мм)                 | 35    | cover_mm          | 35
            Top area (cm²)             | 4.02  | top_area_mm2      | 402
            top_area_in2               | 1     | top_area_mm2      | 645.16
            fy_ksi                     | 60    | fy_mpa            | 413.68543759010168
            fct_psi                    | 400   | fct_mpa           | 2.7579029172673445
            fy (N/mm²)                 | 420   | fy_mpa            | 420
            Es [GPa]                   | 205   | es_mpa            | 205000
            torque_kipft               | 100   | torque_knm        | 135.58179483314004
            Moment (ft-kips)           | 100   | moment_knm        | 135.58179483314004
            Moment (N·mm)              | 2.5e7 | moment_knm        | 25
            Moment (MN m)              | 1.1   | moment_knm        | 1100
            Shear force (tf)           | 10    | shear_kn          | 98.0665
            Stirrups                   | Ø8@150| stirrup_spacing_mm| 150
            Shear / kN                 | 90    | shear_kn          | 90
            Shear (tonf)               | 10    | shear_kn          | 98.0665
            Shear (т)                  | 10    | shear_kn          | 98.0665
            Shear [k]                  | 10    | shear_kn          | 44.482216152605
            Shear (daN)                | 500   | shear_kn          | 5
            Torsion (kN*m)             | 12    | torque_knm        | 12
            Torque (Tonf-m)            | 2     | torque_knm        | 19.6133
            Torque (Т*м)               | 2     | torque_knm        | 19.6133
            Torque (тсм)               | 2     | torque_knm        | 19.6133
            Torque (т·см)              | 200   | torque_knm        | 19.6133
            Bending moment (k-ft)      | 100   | moment_knm        | 135.58179483314004
            Moment in kNm              | 100   | moment_knm        | 100
            Moment (in-kip)            | 1200  | moment_knm        | 135.58179483314004
            f_y (kg/cm²)               | 4000  | fy_mpa            | 392.266
            cover_mm                   | 4 cm  | cover_mm          | 40
            cover_in                   | 40mm  | cover_mm          | 40
            Cover                      | 1.5in | cover_mm          | 38.1
            Torque                     | 2 tf·m| torque_knm        | 19.6133
            Stirrups                   | Ø8/15cm | stirrup_spacing_mm | 150
            Stirrups                   | Ø6@40 mm | stirrup_spacing_mm | 40
            Stirrups (mm)              | Ø6@50 | stirrup_spacing_mm | 50
            Side bars                  | 2T12  | side_bar_mm       | 12
            """)
    void aFieldInAnotherSpellingIsConvertedExactly(String header, String cell, String column, double expected)
            throws IOException {
        assertThat(rows("shape,width_mm,height_mm,fc_mpa," + header + "\nrectangle,300,600,30," + cell)
                        .get(0))
                .containsEntry(column, expected)
                .containsEntry("status", "ok");
    }

    @ParameterizedTest
    @CsvSource({
        "Балка у опоры, windows-1251",
        "Б-1, windows-1251",
        "Träger Süd, windows-1252",
        "poutre côté à l'île, windows-1252"
    })
    void textKeepsItsLettersInEitherCodePage(String id, String charset) throws IOException {
        assertThat(check(CLEAN.replace("\na,", "\n" + id + ","), Charset.forName(charset))
                        .jsonRows()
                        .get(0))
                .containsEntry("id", id);
    }

    @Test
    void theStrengthMayBeNamedAsInAci() throws IOException {
        assertThat(rows("shape,width_mm,height_mm,f'c (psi)\nrectangle,300,600,4000")
                        .get(0))
                .containsEntry("fc_mpa", Double.valueOf("27.579029172673445"));
    }

    @Test
    void anUnnamedIndexIsCarriedAndADashIsNoPart() throws IOException {
        assertThat(rows(",shape,width_mm,height_mm,wall_mm,fc_mpa,note\n7,rectangle,300,600,-,30")
                        .get(0))
                .containsEntry("column_1", "7")
                .containsEntry("status", "ok");
    }

    static Stream<Arguments> doubtfulForms() {
        String whole = "shape;width_mm;height_mm;fc_mpa;moment_knm\nrectangle;300;600;30;";
        return Stream.of(
                arguments(whole + "1,250", "line 2: moment_knm: '1,250' is ambiguous: it is 1250 if"),
                arguments(whole + "1.250", "'1.250' is ambiguous"),
                arguments(whole.replace(';', ',') + "\"1,250\"", "'1,250' is ambiguous"),
                arguments(whole + "1,250\nrectangle;300;600;30.5;2,5", "'1,250' is ambiguous"),
                arguments(whole + "12,50,0", "found '12,50,0', expected a number"),
                arguments(whole + "1,250 kNm", "'1,250' is ambiguous"),
                arguments(whole + "12 kN", "found '12 kN', expected a unit of moment"),
                arguments(whole + "12 ton m", "found '12 ton m', expected a number"),
                arguments(
                        whole.replace("_knm", "") + "12 kNm\nrectangle;300;600;30;14",
                        "line 3: moment (kNm): '14' has no unit"),
                arguments(
                        whole.replace("moment_knm", "stirrups") + "Ø8/30", "may be in centimetres: write 30cm or 30mm"),
                arguments(whole.replace("moment_knm", "stirrups") + "4@6in", "expected one size, written like"),
                arguments(whole + "-", "found '-', expected a number"),
                arguments(whole.replace(';', ',') + "12,5", "found '5' in column 6, which has no header"),
                arguments(whole.substring(0, whole.length() - 1), "found 4 cells, expected 5"),
                arguments(CLEAN.replace("\na,", "\n\"a,"), "line 2: a quote is never closed"),
                arguments(CLEAN.replace("0.125", "\"0.125"), "line 2: a quote is never closed"),
                arguments(
                        CLEAN.lines().toList().get(1) + "\n" + CLEAN, "line 1: found a row of values above the header"),
                arguments(
                        CLEAN.replaceFirst("\n", "\n,,m,mm,,,,,\n"),
                        "line 2: the row of units has 'm' under 'width_mm'"),
                arguments(CLEAN.replace("torque_knm", "fy_mpa").replace("0.125", "n/a"), "fy_mpa: found 'n/a'"),
                arguments(CLEAN + CLEAN, "line 4: shape: found 'shape'"),
                arguments(CLEAN.replace("\na,", "\n" + "x".repeat(100_001) + ","), "line 2: past the limit"),
                arguments(DRAWN.replace("id,", "bottom_bar_mm,"), "'Bottom bars' is repeated"),
                arguments(" \n\n", "the file is empty"),
                arguments("\0\0\0\1binary", "not a text file"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("doubtfulForms")
    void whatCouldBeMisreadIsRefused(String text, String message) throws IOException {
        check(text, UTF_8).assertRefused("cases.csv", message);
    }

    @Test
    void aLetterThatCouldBeOfEitherCodePageIsRefused() throws IOException {
        check(CLEAN.replace("\na,", "\nà,"), WESTERN).assertRefused("Windows-1251 or Windows-1252");
        check(CLEAN.replace("\na,", "\nSÃ¼d-Träger,"), WESTERN).assertRefused("mixes UTF-8 with another encoding");
    }

    @Test
    void aHugeFileIsRefusedUnread() throws IOException {
        Path file = folder.resolve("huge.csv");
        try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
            sparse.setLength(4_000_000_001L);
        }
        Cli.run("check", file).assertRefused("past the limit of 4,000 MB");
    }
}
