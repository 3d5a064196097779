package org.torsa.jobs.numerics.search;

import java.io.Serializable;
import java.util.Arrays;

/** A layout with its score. Of two that score alike, the one on the lower levels comes first. */
public final class Candidate implements Comparable<Candidate>, Serializable {
    private static final long serialVersionUID = 1;

    private final int[] levels;
    private final Score score;

    Candidate(int[] levels, Score score) {
        this.levels = levels.clone();
        this.score = score;
    }

    public int[] levels() {
        return levels.clone();
    }

    public Score score() {
        return score;
    }

    @Override
    public int compareTo(Candidate other) {
        int order = score.compareTo(other.score);
        return order != 0 ? order : Arrays.compare(levels, other.levels);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Candidate candidate && Arrays.equals(levels, candidate.levels);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(levels);
    }
}
