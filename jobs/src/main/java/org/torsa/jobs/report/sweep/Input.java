package org.torsa.jobs.report.sweep;

import java.io.Serializable;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.torsa.jobs.io.input.Decimals;

/**
 * An input that varies, cut twice: into fine levels for its own effect, and those into the bins of a map.
 *
 * @param key its position among the swept keys; −1 for a column of the table or of a formula
 * @param column what such a column holds; null for a swept key
 * @param labels of its bins
 * @param grouped whether a bin may hold more than one value
 */
record Input(String name, int key, @Nullable TableColumn column, int levels, List<String> labels, boolean grouped)
        implements Serializable {
    private static final int MOST_LEVELS = 256;
    private static final int CONTINUOUS_LEVELS = 64;
    private static final int LONGEST_LABEL = 32;

    static Input of(Swept swept, int key, int mostBins) {
        if (swept.size() == 0) {
            List<String> ranges = IntStream.range(0, mostBins)
                    .mapToObj(bin -> range(swept.at((double) bin / mostBins), swept.at((bin + 1.0) / mostBins)))
                    .toList();
            int levels = mostBins * (int) divideUp(CONTINUOUS_LEVELS, mostBins);
            return new Input(swept.name(), key, null, levels, ranges, true);
        }
        int levels = (int) Math.min(swept.size(), MOST_LEVELS);
        int bins = Math.min(levels, mostBins);
        List<String> labels = IntStream.range(0, bins)
                .mapToObj(bin -> {
                    long first = divideUp(divideUp((long) bin * levels, bins) * swept.size(), levels);
                    long last = divideUp(divideUp((bin + 1L) * levels, bins) * swept.size(), levels) - 1;
                    return swept.label(first) + (first == last ? "" : " to " + swept.label(last));
                })
                .toList();
        return new Input(swept.name(), key, null, levels, labels, bins < swept.size());
    }

    static String range(double from, double to) {
        // Enough digits to tell the two ends apart.
        double size = Math.max(Math.abs(from), Math.abs(to));
        int digits = Math.min(12, Math.max(4, 2 + (int) Math.ceil(Math.log10(size / (to - from)))));
        return Decimals.rounded(from, digits) + " to " + Decimals.rounded(to, digits);
    }

    /** A user's text, cut to what an axis or a selector has room for. */
    static String brief(String text) {
        return StringUtils.abbreviateMiddle(text, "…", LONGEST_LABEL);
    }

    static long divideUp(long dividend, long divisor) {
        return (dividend + divisor - 1) / divisor;
    }

    int bins() {
        return labels.size();
    }

    int bin(int level) {
        return level * bins() / levels;
    }
}
