package org.torsa.jobs.table;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Predicate;
import org.dhatim.fastexcel.reader.CellRangeAddress;
import org.jspecify.annotations.Nullable;
import org.torsa.jobs.input.Encodings;
import org.torsa.jobs.input.InputException;
import org.torsa.jobs.input.InputFiles;
import org.torsa.jobs.storage.Location;

/** Finds the table in a file, by the file's content and never by its name: the format, the sheet, the delimiter. */
final class TableFile implements Closeable {
    private static final long MOST_MEGABYTES = 4000;

    private static final String ZIP_SIGNATURE = "504b0304";
    private static final String OLD_OFFICE_SIGNATURE = "d0cf11e0";

    private final Location file;
    private final Predicate<String> isKnown;
    private @Nullable Path localCopy;

    TableFile(Location file, Predicate<String> isKnown) {
        this.file = file;
        this.isKnown = isKnown;
    }

    Header findHeader() throws IOException {
        InputFiles.requireAtMost(file, MOST_MEGABYTES, "a table");
        String signature;
        try (InputStream in = file.open()) {
            signature = HexFormat.of().formatHex(in.readNBytes(4));
        }
        if (signature.equals(OLD_OFFICE_SIGNATURE)) {
            throw new InputException(
                    file.toString(), "found an xls or a password-protected workbook; save it as xlsx or CSV");
        }
        Header header = signature.equals(ZIP_SIGNATURE) ? inWorkbook() : inText();
        header.requireOnlyTitlesAbove();
        return header;
    }

    private Header inText() throws IOException {
        Charset charset = Encodings.of(file);
        List<Header> readings = new ArrayList<>();
        InputException failure = empty();
        for (char delimiter : DelimitedText.DELIMITERS) {
            try {
                Header.find(new DelimitedText(file, charset, delimiter), isKnown)
                        .ifPresent(readings::add);
            } catch (InputException e) {
                failure = e;
            }
        }
        if (readings.isEmpty()) {
            throw failure;
        }
        Header best = readings.stream().max(Header.BY_FIT).orElseThrow();
        if (best.line().cells().size() > 1) {
            return best;
        }
        // One column shows no delimiter, and a comma in it can then only be part of a number.
        return Header.find(new DelimitedText(file, charset, '\t'), isKnown).orElse(best);
    }

    private Header inWorkbook() throws IOException {
        Path path = onThisMachine();
        WorkbookArchive archive = new WorkbookArchive(file.toString(), path);
        List<Header> sheets = new ArrayList<>();
        for (Worksheet sheet : Worksheet.visible(file.toString(), path)) {
            Header.find(sheet, isKnown).ifPresent(sheets::add);
        }
        Header best = sheets.stream().max(Header.BY_FIT).orElseThrow(this::empty);
        List<String> rivals = sheets.stream()
                .filter(header -> header.known() > 0 && 2 * header.known() > best.known())
                .map(header -> InputException.quote(((Worksheet) header.source()).name()))
                .toList();
        if (rivals.size() > 1) {
            throw new InputException(
                    file.toString(),
                    "the sheets " + String.join(" and ", rivals) + " each hold a table; keep one, or hide the others");
        }
        for (CellRangeAddress range : archive.merged((Worksheet) best.source())) {
            requireNoFieldIn(range, best);
        }
        return best;
    }

    private void requireNoFieldIn(CellRangeAddress merged, Header header) {
        List<String> names =
                UnitsRow.joinedTo(header, isKnown).orElse(header.line().cells());
        for (int column = merged.getFirstColumn();
                column <= Math.min(merged.getLastColumn(), names.size() - 1);
                column++) {
            if (merged.getFirstRow() >= header.line().number() && isKnown.test(names.get(column))) {
                throw new InputException(
                        header.source().place() + (merged.getFirstRow() + 1),
                        "cells of " + InputException.quote(header.line().cell(column))
                                + " are merged, so all but one are blank; unmerge them and fill each");
            }
        }
    }

    /** A zip is read from its end, so it must be a file here. */
    private Path onThisMachine() throws IOException {
        if (file.localPath().isPresent()) {
            return file.localPath().get();
        }
        Path copy = Files.createTempFile("torsa-workbook", ".xlsx");
        localCopy = copy;
        try (InputStream in = file.open()) {
            Files.copy(in, copy, StandardCopyOption.REPLACE_EXISTING);
        }
        return copy;
    }

    private InputException empty() {
        return new InputException(file.toString(), "the file is empty; expected a header and rows");
    }

    @Override
    public void close() throws IOException {
        if (localCopy != null) {
            Files.deleteIfExists(localCopy);
        }
    }
}
