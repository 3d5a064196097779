package org.torsa.jobs.compute.job;

import org.torsa.jobs.io.input.Decimals;

/** Times and sizes as a reader takes them in. */
public final class Amounts {
    private static final double SPARK_START_SECONDS = 5;

    private Amounts() {}

    /** The line of a dry run, for work that takes one core so long, in at most so many pieces at a time. */
    public static String estimatedTime(double coreSeconds, long pieces) {
        int cores = Runtime.getRuntime().availableProcessors();
        double seconds = SPARK_START_SECONDS + coreSeconds / (double) Math.min(cores, pieces);
        return "Estimated time: " + duration(seconds) + " on " + cores + (cores == 1 ? " core" : " cores");
    }

    public static String duration(double seconds) {
        if (seconds < 100) {
            return Math.round(seconds) + " s";
        }
        return seconds < 6000 ? Math.round(seconds / 60) + " min" : Decimals.rounded(seconds / 3600, 2) + " h";
    }

    public static String bytes(double bytes) {
        if (bytes < 1e6) {
            return Decimals.rounded(bytes / 1e3, 2) + " kB";
        }
        return bytes < 1e9 ? Decimals.rounded(bytes / 1e6, 2) + " MB" : Decimals.rounded(bytes / 1e9, 2) + " GB";
    }
}
