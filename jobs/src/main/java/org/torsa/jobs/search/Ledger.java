package org.torsa.jobs.search;

import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;

/** Remembers scores, so that no layout is evaluated twice. It saves work and never changes an answer. */
final class Ledger implements Scorer, Serializable {
    private static final long serialVersionUID = 1;

    private final Problem problem;
    private final int[] ladders;
    private final Map<Long, Score> inherited;
    private final Map<Long, Score> own = new HashMap<>();

    Ledger(Problem problem) {
        this(problem, Map.of());
    }

    private Ledger(Problem problem, Map<Long, Score> inherited) {
        this.problem = problem;
        this.ladders = problem.ladders();
        this.inherited = inherited;
    }

    /** A ledger for one task, which reads this one and keeps what it learns apart. */
    Ledger branch() {
        return new Ledger(problem, own);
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

    Candidate candidate(int[] rungs) {
        return new Candidate(rungs, score(rungs, IN_FULL));
    }

    @Override
    public Score score(int[] rungs, double toBeat) {
        long key = Problem.number(rungs, ladders);
        Score score = own.getOrDefault(key, inherited.get(key));
        if (score == null || !score.answers(toBeat)) {
            score = problem.score(rungs, toBeat);
            own.put(key, score);
        }
        return score;
    }
}
