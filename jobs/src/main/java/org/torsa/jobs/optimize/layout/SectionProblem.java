package org.torsa.jobs.optimize.layout;

import java.io.Serializable;
import org.torsa.jobs.numerics.search.Problem;
import org.torsa.jobs.numerics.search.Score;
import org.torsa.jobs.optimize.limits.Checklist;
import org.torsa.jobs.optimize.limits.Finding;
import org.torsa.jobs.optimize.limits.Inspection;
import org.torsa.jobs.optimize.limits.Limit;
import org.torsa.jobs.optimize.limits.Verdict;
import org.torsa.jobs.study.cases.Case;
import org.torsa.solver.model.Unit;

/** The least steel for one section under all its loads. The second objective is the widest crack. */
public record SectionProblem(Layouts sections, Checklist checklist, Scale scale) implements Problem {
    /** The steel of a section in kg/m. */
    @FunctionalInterface
    public interface Scale extends Serializable {
        /** As in a result row: with no hooks, laps or anchorage. */
        Scale BARE = built -> Unit.KG_PER_M.fromSolver(built.section().steelMassPerLength());

        double weigh(Case built);
    }

    @Override
    public int[] variables() {
        return sections.choices().variables();
    }

    @Override
    public Score score(int[] levels, double toBeat) {
        return sections.build(levels).map(built -> score(built, toBeat)).orElse(Score.UNBUILDABLE);
    }

    private Score score(Case built, double toBeat) {
        double steel = scale.weigh(built);
        if (Double.isInfinite(steel)) {
            return Score.UNBUILDABLE;
        }
        if (steel > toBeat) {
            return Score.unchecked(steel);
        }
        Inspection inspection = new Inspection(built);
        if (toBeat < IN_FULL && !checklist.passes(inspection)) {
            return Score.failed(steel);
        }
        Verdict verdict = checklist.verdict(inspection);
        double crack = verdict.worst(Limit.Kind.CRACK_WIDTH).map(Finding::value).orElse(0.0);
        return new Score(steel, verdict.violation(), crack, 1);
    }
}
