package org.torsa.jobs.report.chart;

import java.util.ArrayList;
import java.util.List;

/** Fits text to a width without a font to measure it by. The estimates lean wide, to suit DejaVu Sans as well. */
final class Lettering {
    private static final int FIRST_IDEOGRAPH = 0x2E80;

    private Lettering() {}

    static double width(String text, double size) {
        return size * text.codePoints().mapToDouble(Lettering::ems).sum();
    }

    /** The text or, if that is too wide, its beginning with an ellipsis. */
    static String shortened(String text, double size, double room) {
        if (width(text, size) <= room) {
            return text;
        }
        double left = room / size - 1;
        int end = 0;
        while ((left -= ems(text.codePointAt(end))) >= 0) {
            end = text.offsetByCodePoints(end, 1);
        }
        return text.substring(0, end) + "…";
    }

    /** The text broken at spaces into lines that fit. */
    static List<String> wrapped(String text, double size, double room) {
        List<String> lines = new ArrayList<>();
        String line = "";
        for (String word : text.split(" ", -1)) {
            String longer = line.isEmpty() ? word : line + " " + word;
            if (line.isEmpty() || width(longer, size) <= room) {
                line = longer;
            } else {
                lines.add(shortened(line, size, room));
                line = word;
            }
        }
        lines.add(shortened(line, size, room));
        return lines;
    }

    private static double ems(int character) {
        if (character >= FIRST_IDEOGRAPH || "mwMW%@".indexOf(character) >= 0) {
            return 1;
        }
        if (" .,:;·'|!()ijlftrI".indexOf(character) >= 0) {
            return 0.36;
        }
        return Character.isUpperCase(character) ? 0.74 : 0.63;
    }
}
