package org.torsa.jobs.io.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.torsa.jobs.Cli;

class WorkbookTest {
    private static final int TORQUE = 6;

    @TempDir
    Path folder;

    /** A title in merged cells, then a table of two rows that begins at B3. */
    private static Worksheet table(Workbook workbook, String name) {
        Worksheet sheet = workbook.newWorksheet(name);
        sheet.value(0, 1, "Girder 4");
        sheet.range(0, 1, 0, 5).merge();
        List<String> header = List.of("id", "Shape", "Width (m)", "Height (mm)", "Concrete", "Torque [kN·m]");
        for (int i = 0; i < header.size(); i++) {
            sheet.value(2, 1 + i, header.get(i));
        }
        for (int row : new int[] {3, 5}) {
            sheet.value(row, 1, row);
            sheet.value(row, 2, "rectangle");
            sheet.value(row, 3, 0.35);
            sheet.value(row, 4, 600);
            sheet.value(row, 5, "В40");
        }
        return sheet;
    }

    private Cli check(Consumer<Workbook> content) throws IOException {
        try (OutputStream out = Files.newOutputStream(folder.resolve("cases.xlsx"));
                Workbook workbook = new Workbook(out, "test", "1.0")) {
            content.accept(workbook);
        }
        return check();
    }

    private Cli check() {
        return Cli.run("check", folder.resolve("cases.xlsx"), "--format", "json", "--models", "elastic");
    }

    @Test
    void theTableIsFoundBelowItsTitleAndBehindASheetOfNotes() throws IOException {
        Cli run = check(workbook -> {
            workbook.newWorksheet("Notes").value(0, 0, "Loads from the frame model");
            Worksheet sheet = table(workbook, "Cases");
            sheet.value(3, TORQUE, 1.125);
            sheet.style(3, TORQUE).format("0.0 \"kNm, by hand\"").set();
            sheet.value(5, TORQUE, "12,5");
        });

        assertThat(run.jsonRows())
                .extracting("id", "width_mm", "concrete", "torque_knm")
                .containsExactly(tuple("3", 350.0, "B40", 1.125), tuple("5", 350.0, "B40", 12.5));
    }

    @Test
    void cellsThatWouldPassForABlankOrANumberAreRefused() throws IOException {
        check(workbook -> table(workbook, "Cases").formula(3, TORQUE, "2*5"))
                .assertRefused("sheet 'Cases', row 4", "found '=2*5'");
        check(workbook -> {
                    Worksheet sheet = table(workbook, "Cases");
                    sheet.value(3, TORQUE, LocalDate.of(2026, 5, 1));
                    sheet.style(3, TORQUE).format("dd.mm.yyyy").set();
                })
                .assertRefused("row 4", "found '2026-05-01'");
        check(workbook -> {
                    Worksheet sheet = table(workbook, "Cases");
                    sheet.value(3, TORQUE, 10);
                    sheet.range(3, TORQUE, 5, TORQUE).merge();
                })
                .assertRefused("row 4", "are merged");
    }

    @Test
    void twoSheetsOfCasesAreRefused() throws IOException {
        check(workbook -> {
                    table(workbook, "Span 1");
                    table(workbook, "Span 2");
                })
                .assertRefused("'Span 1' and 'Span 2'");
    }

    @Test
    void aWorkbookThatUnpacksTooFarIsRefusedWhateverItClaims() throws IOException {
        Path file = folder.resolve("cases.xlsx");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            zip.putNextEntry(new ZipEntry("xl/worksheets/sheet1.xml"));
            zip.write(new byte[25_000_000]);
        }
        check().assertRefused("it unpacks to 25 MB");

        byte[] bytes = Files.readAllBytes(file);
        int directory = new String(bytes, StandardCharsets.ISO_8859_1).lastIndexOf("PK\1\2");
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putInt(directory + 24, 1000);
        Files.write(file, bytes);
        check().assertRefused("more than it claims");
    }

    @Test
    void anOldOrBrokenWorkbookIsNamedAsSuch() throws IOException {
        Files.write(folder.resolve("cases.xlsx"), HexFormat.of().parseHex("d0cf11e0a1b11ae1"));
        check().assertRefused("save it as xlsx or CSV");
        Files.writeString(folder.resolve("cases.xlsx"), "PK\3\4 cut short");
        check().assertRefused("not a readable xlsx");
    }
}
