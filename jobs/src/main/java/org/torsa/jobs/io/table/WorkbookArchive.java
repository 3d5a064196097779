package org.torsa.jobs.io.table;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.commons.io.IOUtils;
import org.torsa.jobs.io.input.Decimals;
import org.torsa.jobs.io.input.InputException;

/** Refuses an xlsx that would unpack to more than a table may hold. */
final class WorkbookArchive {
    private static final long MOST_UNPACKED_MEGABYTES = 1500;

    /** The parts that are not sheets, the shared strings above all, are held in memory. */
    private static final long MOST_HELD_MEGABYTES = 200;

    /** Sheets pack about ten to one, and the dullest about forty. */
    private static final long MOST_PACKING = 200;

    private static final long SMALL_PART = 20_000_000;
    private static final Pattern SHEET = Pattern.compile(".*worksheets/[^/]*\\.xml");

    private WorkbookArchive() {}

    static void requireWithinLimits(String file, ZipFile zip) throws IOException {
        List<? extends ZipEntry> parts = Collections.list(zip.entries());
        requireSaneSizes(file, parts);
        for (ZipEntry part : parts) {
            // The size that the archive claims for a part may be false.
            try (InputStream in = zip.getInputStream(part)) {
                if (IOUtils.skip(in, part.getSize() + 1) > part.getSize()) {
                    throw new InputException(file, "it unpacks to more than it claims, past the limit for a workbook");
                }
            }
        }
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
}
