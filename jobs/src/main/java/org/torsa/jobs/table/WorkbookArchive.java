package org.torsa.jobs.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.CellRangeAddress;
import org.torsa.jobs.input.Decimals;
import org.torsa.jobs.input.InputException;

/** What must be known of an xlsx before its cells are read: that it unpacks to a sane size, and its merged cells. */
final class WorkbookArchive {
    private static final long MOST_UNPACKED_MEGABYTES = 1500;

    /** The parts that are not sheets, the shared strings above all, are held in memory. */
    private static final long MOST_HELD_MEGABYTES = 200;

    /** Sheets pack about ten to one, and the dullest about forty. */
    private static final long MOST_PACKING = 200;

    private static final long SMALL_PART = 20_000_000;
    private static final int CHUNK = 1 << 16;
    private static final int OVERLAP = 100;
    private static final Pattern SHEET = Pattern.compile(".*worksheets/[^/]*?(\\d{0,6})\\.xml");
    private static final Pattern MERGED = Pattern.compile("mergeCell ref=\"([A-Z]{1,3}\\d{1,7}:[A-Z]{1,3}\\d{1,7})\"");

    private final Map<String, List<CellRangeAddress>> mergedBySheetNumber = new HashMap<>();

    WorkbookArchive(String file, Path path) throws IOException {
        try (ZipFile zip = new ZipFile(path.toFile())) {
            List<? extends ZipEntry> parts = Collections.list(zip.entries());
            requireSaneSizes(file, parts);
            for (ZipEntry part : parts) {
                List<CellRangeAddress> merged = unpack(file, zip, part);
                Matcher sheet = SHEET.matcher(part.getName());
                if (sheet.matches()) {
                    mergedBySheetNumber.put(sheet.group(1), merged);
                }
            }
        } catch (ZipException e) {
            throw Worksheet.unreadable(file, e);
        }
    }

    /** The merged cells of a sheet, which the streaming reader shows as one value and some blanks. */
    List<CellRangeAddress> merged(Worksheet sheet) {
        return mergedBySheetNumber.size() == 1
                ? mergedBySheetNumber.values().iterator().next()
                : mergedBySheetNumber.getOrDefault(Integer.toString(sheet.index() + 1), List.of());
    }

    private static void requireSaneSizes(String file, List<? extends ZipEntry> parts) {
        double total = 0;
        double held = 0;
        boolean tooDense = false;
        for (ZipEntry part : parts) {
            total += (double) part.getSize();
            held += SHEET.matcher(part.getName()).matches() ? 0 : (double) part.getSize();
            tooDense |= part.getSize() > Math.max(SMALL_PART, MOST_PACKING * part.getCompressedSize());
        }
        if (tooDense || total > MOST_UNPACKED_MEGABYTES * 1e6 || held > MOST_HELD_MEGABYTES * 1e6) {
            throw new InputException(
                    file,
                    "it unpacks to " + Decimals.grouped((long) (total / 1e6)) + " MB; the limits for a workbook are "
                            + Decimals.grouped(MOST_UNPACKED_MEGABYTES) + " MB, of which " + MOST_HELD_MEGABYTES
                            + " MB outside its sheets, and " + MOST_PACKING
                            + " times its packed size; save the table as CSV");
        }
    }

    /** Runs through a part, since the size that the archive claims for it may be false. */
    private static List<CellRangeAddress> unpack(String file, ZipFile zip, ZipEntry part) throws IOException {
        List<CellRangeAddress> merged = new ArrayList<>();
        long length = 0;
        String tail = "";
        try (InputStream in = zip.getInputStream(part)) {
            for (byte[] bytes = in.readNBytes(CHUNK); bytes.length > 0; bytes = in.readNBytes(CHUNK)) {
                length += bytes.length;
                if (length > part.getSize()) {
                    throw new InputException(file, "it unpacks to more than it claims, past the limit for a workbook");
                }
                String text = tail + new String(bytes, StandardCharsets.ISO_8859_1);
                if (text.contains("mergeCell ")) {
                    MERGED.matcher(text)
                            .results()
                            .forEach(match -> merged.add(CellRangeAddress.valueOf(match.group(1))));
                }
                tail = text.substring(Math.max(0, text.length() - OVERLAP));
            }
        }
        return merged;
    }
}
