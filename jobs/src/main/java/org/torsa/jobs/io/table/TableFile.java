package org.torsa.jobs.io.table;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.torsa.jobs.io.input.Encoding;
import org.torsa.jobs.io.input.InputException;
import org.torsa.jobs.io.input.InputFile;

/** Finds the table in a file, by the file's content and never by its name: the format, the sheet, the delimiter. */
final class TableFile implements Closeable {
    private static final long MOST_MEGABYTES = 4000;

    private static final String ZIP_SIGNATURE = "504b0304";
    private static final String OLD_OFFICE_SIGNATURE = "d0cf11e0";

    private final InputFile file;
    private final Predicate<String> isKnown;
    private final List<String> warnings = new ArrayList<>();
    private final List<Aside> asides = new ArrayList<>();
    private @Nullable Path localCopy;

    TableFile(InputFile file, Predicate<String> isKnown) {
        this.file = file;
        this.isKnown = isKnown;
    }

    Header findHeader() throws IOException {
        file.requireAtMost(MOST_MEGABYTES, "a table");
        String signature;
        try (InputStream in = file.open()) {
            signature = HexFormat.of().formatHex(in.readNBytes(4));
        }
        if (signature.equals(OLD_OFFICE_SIGNATURE)) {
            throw file.error("found an xls or a password-protected workbook; save it as xlsx or CSV");
        }
        Header header = signature.equals(ZIP_SIGNATURE) ? inWorkbook() : inText();
        header.requireSound();
        setAside(header.source(), header.above());
        return header;
    }

    /** What the user should know of how the table was found. */
    List<String> warnings() {
        return warnings;
    }

    List<Aside> asides() {
        return asides;
    }

    private Header inText() throws IOException {
        Encoding encoding = Encoding.of(file);
        encoding.warning().ifPresent(warnings::add);
        List<Header> readings = new ArrayList<>();
        InputException failure = null;
        for (char delimiter : DelimitedText.DELIMITERS) {
            try {
                Header.find(new DelimitedText(file, encoding.charset(), delimiter), isKnown)
                        .ifPresent(readings::add);
            } catch (InputException e) {
                failure = failure == null ? e : failure;
            }
        }
        // A failure may come of a wrong delimiter. If no other shows a known name, it was the right one.
        if (failure != null && readings.stream().allMatch(header -> header.known() == 0)) {
            throw failure;
        }
        Header best = readings.stream().max(Header.BY_FIT).orElseThrow(this::empty);
        if (best.line().cells().size() > 1) {
            return best;
        }
        // One column shows no delimiter, and a comma in it can then only be part of a number.
        return Header.find(new DelimitedText(file, encoding.charset(), '\t'), isKnown)
                .orElse(best);
    }

    private Header inWorkbook() throws IOException {
        Map<Header, String> sheets = new LinkedHashMap<>();
        for (Worksheet sheet : WorkbookParts.visibleSheets(file.toString(), onThisMachine())) {
            Header.find(sheet, isKnown).ifPresent(header -> sheets.put(header, InputException.quote(sheet.name())));
        }
        Header best = sheets.keySet().stream().max(Header.BY_FIT).orElseThrow(this::empty);
        List<String> rivals = sheets.keySet().stream()
                .filter(header -> header.known() > 0 && 2 * header.known() > best.known())
                .map(sheets::get)
                .toList();
        if (rivals.size() > 1) {
            throw file.error(
                    "the sheets " + String.join(" and ", rivals) + " each hold a table; keep one, or hide the others");
        }
        String chosen = sheets.remove(best);
        sheets.forEach((other, name) -> {
            if (other.known() > 0) {
                warnings.add(file + ": only the sheet " + chosen + " is read, though " + name
                        + " names inputs too, in row " + other.line().number());
            } else {
                List.of(other.above(), List.of(other.line()), other.below())
                        .forEach(rows -> setAside(other.source(), rows));
            }
        });
        return best;
    }

    private void setAside(Grid.Source source, List<Grid.Line> rows) {
        rows.forEach(row -> asides.add(new Aside(source.place() + row.number(), row.cells())));
    }

    /** A zip is read from its end, so it must be a file here. */
    private Path onThisMachine() throws IOException {
        Optional<Path> local = file.location().localPath();
        if (local.isPresent()) {
            return local.get();
        }
        Path copy = Files.createTempFile("torsa-workbook", ".xlsx");
        localCopy = copy;
        try (InputStream in = file.open()) {
            Files.copy(in, copy, StandardCopyOption.REPLACE_EXISTING);
        }
        return copy;
    }

    private InputException empty() {
        return file.error("the file is empty; expected a header and rows");
    }

    @Override
    public void close() throws IOException {
        if (localCopy != null) {
            Files.deleteIfExists(localCopy);
        }
    }
}
