package org.torsa.jobs.io.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.torsa.jobs.Cli;

class EncodingsTest {
    @TempDir
    Path folder;

    private Path table(String id, String bars, String charset) throws IOException {
        String text = "id,shape,width_mm,height_mm,fc_mpa,bottom_bars\n" + id + ",rectangle,300,600,30," + bars + "\n";
        return Files.write(folder.resolve("cases.csv"), text.getBytes(Charset.forName(charset)));
    }

    private static Cli check(Path file, String... flags) {
        return Cli.run("check", file, "--format=json", flags.length == 0 ? "--models=elastic" : flags[0]);
    }

    @ParameterizedTest
    @CsvSource({
        "Příčník 2, 3x20, windows-1250",
        "Słup żelbetowy, 3x20, windows-1250",
        "Podciąg środkowy, 3x20, windows-1250",
        "Stütze Süd, 3Ø20, x-MacRoman",
        "poutre préfabriquée, 3ø20, x-MacRoman",
        "B1, 3Ø20, x-MacRoman",
        "Träger Süd, 3Ø20, IBM850",
        "Viga nº 3 – sección, 3Ø20, windows-1252",
        "Bjælke på søjle, 3x20, windows-1252",
        "ligação à viga, 3×20, windows-1252",
        "cœur d’appui 30°, 3x20, windows-1252",
        "Ригель 2, 3Ф20, windows-1251"
    })
    void theCodePagesOfSpreadsheetsAreToldApart(String id, String bars, String charset) throws IOException {
        assertThat(check(table(id, bars, charset)).jsonRows())
                .extracting("id", "bottom_bar_count", "bottom_bar_mm")
                .containsExactly(tuple(id, 3, 20.0));
    }

    @Test
    void aGuessShowsTheLettersThatItMade() throws IOException {
        assertThat(check(table("Δοκός", "3x20", "windows-1253")).assertDone().err())
                .contains("warning: ", "read as windows-1251, which gives 'Дпкьт'", "state its encoding");
        assertThat(check(table("B1", "3Ø20", "windows-1252")).assertDone().err())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "Δοκός, windows-1253, cp1253",
        "大梁, Shift_JIS, shift_jis",
        "à, x-MacRoman, mac-roman",
        "Träger, UTF-8, cp1250"
    })
    void aStatedEncodingIsUsedForWhatIsNotUnicode(String id, String charset, String stated) throws IOException {
        Path table = table(id, "3x20", charset);
        Path study = Files.writeString(
                folder.resolve("study.yaml"), "{kind: sweep, table: cases.csv, encoding: " + stated + "}");

        for (Cli run : new Cli[] {check(table, "--encoding=" + stated), check(study)}) {
            assertThat(run.jsonRows()).extracting("id").containsExactly(id);
            assertThat(run.err()).isEmpty();
        }
    }

    @Test
    void aWrongOrUnknownEncodingIsRefused() throws IOException {
        Path table = table("Träger", "3x20", "windows-1252");

        check(table, "--encoding=utf-8").assertRefused("not in the stated encoding, UTF-8");
        check(table, "--encoding=an si?").assertRefused("--encoding: found 'an si?', expected an encoding");
    }
}
