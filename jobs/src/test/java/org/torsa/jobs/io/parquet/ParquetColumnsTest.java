package org.torsa.jobs.io.parquet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.torsa.jobs.io.storage.Location;
import org.torsa.jobs.study.rows.Column;
import org.torsa.jobs.study.rows.Row;

class ParquetColumnsTest {
    /** Several pages of 20,000, which do not end where batches do. */
    private static final int ROWS = 70_000;

    /** A page with no null, one with some, and one with nothing else. */
    private static double number(int row) {
        return row >= 40_000 || (row >= 20_000 && row % 3 == 0) ? Double.NaN : 1.0 / row;
    }

    @Test
    void readsBackTheChosenColumns(@TempDir Path folder) throws IOException {
        Location file = Location.of(folder.resolve("rows.parquet").toString());
        List<Column> columns = List.of(
                Column.number("skipped"),
                Column.number("plain"),
                new Column("repeated", Column.Type.NUMBER, true),
                Column.text("word"));
        List<Row> written = IntStream.range(0, ROWS)
                .mapToObj(row -> new Row(4)
                        .set(0, -1.0)
                        .set(1, number(row))
                        .set(2, row % 5.0)
                        .set(3, "Ø" + row % 7))
                .toList();
        ParquetRows.write(columns, written, file);

        int first = 0;
        try (ParquetColumns reader = new ParquetColumns(file)) {
            reader.choose(List.of("word", "plain", "repeated"));
            for (int rows = reader.next(); rows > 0; first += rows, rows = reader.next()) {
                int[] ids = IntStream.range(first, first + rows).toArray();
                assertThat(Arrays.copyOf(reader.values("plain"), rows))
                        .isEqualTo(IntStream.of(ids)
                                .mapToDouble(ParquetColumnsTest::number)
                                .toArray());
                assertThat(Arrays.copyOf(reader.values("repeated"), rows))
                        .isEqualTo(IntStream.of(ids).mapToDouble(row -> row % 5).toArray());
                assertThat(Arrays.stream(reader.values("word"), 0, rows)
                                .mapToObj(word -> reader.words("word").get((int) word))
                                .toList())
                        .isEqualTo(
                                IntStream.of(ids).mapToObj(row -> "Ø" + row % 7).toList());
            }
        }
        assertThat(first).isEqualTo(ROWS);
    }

    @Test
    void aFlippedBitIsNotReadAsAnotherNumber(@TempDir Path folder) throws IOException {
        Path path = folder.resolve("rows.parquet");
        Location file = Location.of(path.toString());
        List<Row> rows = new SplittableRandom(1)
                .doubles(1000)
                .mapToObj(number -> new Row(1).set(0, number))
                .toList();
        ParquetRows.write(List.of(Column.number("plain")), rows, file);
        byte[] bytes = Files.readAllBytes(path);
        bytes[bytes.length / 2] ^= 1;
        Files.write(path, bytes);

        try (ParquetColumns reader = new ParquetColumns(file)) {
            reader.choose(List.of("plain"));
            assertThatThrownBy(reader::next).hasMessageContaining("is damaged");
        }
    }
}
