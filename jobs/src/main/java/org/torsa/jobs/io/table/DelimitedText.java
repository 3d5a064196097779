package org.torsa.jobs.io.table;

import com.univocity.parsers.common.TextParsingException;
import com.univocity.parsers.csv.CsvParser;
import com.univocity.parsers.csv.CsvParserSettings;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.apache.commons.io.input.SequenceReader;
import org.jspecify.annotations.Nullable;
import org.torsa.jobs.io.input.Encoding;
import org.torsa.jobs.io.input.InputException;
import org.torsa.jobs.io.input.InputFile;
import org.torsa.jobs.io.input.Names;

/** A text file whose cells are set apart by one character. */
record DelimitedText(InputFile file, Charset charset, char delimiter) implements Grid.Source {
    static final List<Character> DELIMITERS = List.of(',', ';', '\t', '|');

    /** Room for a polygon of 1000 vertices with every digit. */
    private static final int LONGEST_CELL = 100_000;

    /** Appended as a last line. The parser lets an unclosed quote swallow all later rows; then this never arrives. */
    private static final String END = "\uFFFFend";

    private static final BitSet NO_EXACT_CELLS = new BitSet();

    @Override
    public String place() {
        return file + ", line ";
    }

    @Override
    public Grid open() throws IOException {
        CsvParserSettings settings = new CsvParserSettings();
        settings.getFormat().setDelimiter(delimiter);
        settings.getFormat().setLineSeparator("\n");
        settings.setCommentProcessingEnabled(false);
        settings.setReadInputOnSeparateThread(false);
        settings.setInputBufferSize(1 << 16);
        settings.setMaxCharsPerColumn(LONGEST_CELL);
        settings.setMaxColumns(Grid.MOST_COLUMNS);
        settings.setAutoClosingEnabled(false);
        settings.setNullValue("");
        settings.setEmptyValue("");
        CsvParser parser = new CsvParser(settings);
        Reader text = new UnixLines(Encoding.open(file, charset));
        parser.beginParsing(new SequenceReader(text, new StringReader("\n" + END + "\n")));
        return new Grid() {
            @Override
            public @Nullable Line next() {
                Line line;
                do {
                    line = nextLine(parser);
                } while (line != null && line.isBlank());
                return line;
            }

            @Override
            public void close() throws IOException {
                text.close();
            }
        };
    }

    private Grid.@Nullable Line nextLine(CsvParser parser) {
        long start = parser.getContext().currentLine() + 1;
        String[] row;
        try {
            row = parser.parseNext();
        } catch (TextParsingException e) {
            throw new InputException(
                    place() + start,
                    "past the limit of " + Grid.MOST_COLUMNS + " columns or of " + LONGEST_CELL
                            + " characters in a cell; look for a quote that is never closed");
        }
        if (row == null || (row.length == 1 && row[0].equals(END))) {
            return null;
        }
        if (row[row.length - 1].contains(END)) {
            throw new InputException(place() + start, "a quote is never closed");
        }
        List<String> cells = new ArrayList<>(row.length);
        for (String cell : row) {
            cells.add(Names.strip(cell));
        }
        return new Grid.Line(parser.getContext().currentLine(), cells, NO_EXACT_CELLS, Map.of());
    }
}
