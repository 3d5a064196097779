package org.torsa.jobs.numerics.search;

import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;

/** Remembers scores, so that no layout is evaluated twice. It saves work and never changes an answer. */
final class ScoreCache implements Scorer, Serializable {
    private static final long serialVersionUID = 1;

    private final Problem problem;
    private final int[] variables;
    private final Map<Long, Score> inherited;
    private final Map<Long, Score> own = new HashMap<>();

    ScoreCache(Problem problem) {
        this(problem, Map.of());
    }

    private ScoreCache(Problem problem, Map<Long, Score> inherited) {
        this.problem = problem;
        this.variables = problem.variables();
        this.inherited = inherited;
    }

    /** A cache for one task, which reads this one and keeps what it learns apart. */
    ScoreCache branch() {
        return new ScoreCache(problem, own);
    }

    Problem problem() {
        return problem;
    }

    Map<Long, Score> learned() {
        return own;
    }

    void merge(Map<Long, Score> learned) {
        learned.forEach((key, score) -> own.merge(key, score, (old, fresh) -> old.isComplete() ? old : fresh));
    }

    /** The sections laid out for all layouts seen, be it only to weigh them. */
    long evaluations() {
        return own.values().stream().mapToLong(Score::evaluations).sum();
    }

    Candidate candidate(int[] levels) {
        return new Candidate(levels, score(levels, IN_FULL));
    }

    @Override
    public Score score(int[] levels, double toBeat) {
        long key = Problem.number(levels, variables);
        Score score = own.getOrDefault(key, inherited.get(key));
        if (score == null || !score.answers(toBeat)) {
            score = problem.score(levels, toBeat);
            own.put(key, score);
        }
        return score;
    }
}
