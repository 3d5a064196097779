package org.torsa.jobs.search;

import java.io.Serializable;

/** What is searched. The search does best where neighbouring rungs are alike and the ladders' costs add up. */
public interface Problem extends Scorer, Serializable {
    /** How many rungs each ladder has. Their product fits a long. */
    int[] ladders();

    /** How many layouts there are. */
    default long layouts() {
        long layouts = 1;
        for (int rungs : ladders()) {
            layouts = Math.multiplyExact(layouts, rungs);
        }
        return layouts;
    }

    /** The reverse of {@link #layout}. */
    static long number(int[] rungs, int[] ladders) {
        long number = 0;
        for (int i = 0; i < rungs.length; i++) {
            number = number * ladders[i] + rungs[i];
        }
        return number;
    }

    /** The layout with this number; the last ladder varies fastest. */
    default int[] layout(long number) {
        int[] ladders = ladders();
        int[] rungs = new int[ladders.length];
        for (int i = rungs.length - 1; i >= 0; i--) {
            rungs[i] = (int) (number % ladders[i]);
            number /= ladders[i];
        }
        return rungs;
    }
}
