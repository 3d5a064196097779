package org.torsa.jobs.numerics.search;

import java.io.Serializable;

/** What is searched. The search does best where neighbouring levels are alike and the variables' costs add up. */
public interface Problem extends Scorer, Serializable {
    /** How many levels each variable has. Their product fits a long. */
    int[] variables();

    /** How many layouts there are. */
    default long layouts() {
        long layouts = 1;
        for (int levels : variables()) {
            layouts = Math.multiplyExact(layouts, levels);
        }
        return layouts;
    }

    /** The reverse of {@link #layout}. */
    static long number(int[] levels, int[] variables) {
        long number = 0;
        for (int i = 0; i < levels.length; i++) {
            number = number * variables[i] + levels[i];
        }
        return number;
    }

    /** The layout with this number; the last variable varies fastest. */
    default int[] layout(long number) {
        int[] variables = variables();
        int[] levels = new int[variables.length];
        for (int i = levels.length - 1; i >= 0; i--) {
            levels[i] = (int) (number % variables[i]);
            number /= variables[i];
        }
        return levels;
    }
}
