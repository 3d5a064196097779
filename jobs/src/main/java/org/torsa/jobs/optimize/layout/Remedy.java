package org.torsa.jobs.optimize.layout;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.torsa.jobs.optimize.limits.Checklist;
import org.torsa.jobs.optimize.limits.Demand;
import org.torsa.jobs.optimize.limits.Finding;
import org.torsa.jobs.optimize.limits.Inspection;
import org.torsa.jobs.optimize.limits.Limit;
import org.torsa.jobs.optimize.limits.Verdict;
import org.torsa.jobs.study.cases.Case;
import org.torsa.jobs.study.cases.CaseValues;
import org.torsa.jobs.study.cases.Field;
import org.torsa.jobs.study.cases.Fields;
import org.torsa.jobs.study.cases.InvalidCaseException;

/** Finds steel that makes a failing layout pass, by trying additions on the models. It need not be the least. */
public final class Remedy {
    private static final int MOST_ADDITIONS = 12;

    private Remedy() {}

    private record Trial(CaseValues values, Verdict verdict, double steel) {}

    /** The layout with steel added so that it meets every limit under every load, if such a one is found. */
    public static Optional<CaseValues> of(CaseValues layout, List<Limit> limits, List<Demand> demands) {
        Checklist all = new Checklist(limits, demands);
        Optional<Trial> trial = trial(layout, all);
        for (int added = 0; added < MOST_ADDITIONS && trial.isPresent() && fails(trial.get()); added++) {
            trial = bestAddition(trial.get(), limits).flatMap(next -> trial(next.values, all));
        }
        return trial.filter(last -> !fails(last)).map(last -> withoutNeedless(layout, last.values, all));
    }

    /** A table may have thousands of loads, so only the worst of each limit steers. */
    private static Optional<Trial> bestAddition(Trial from, List<Limit> limits) {
        Checklist worst = new Checklist(
                limits,
                from.verdict.byLimit().stream().map(Finding::demand).distinct().toList());
        double before = trial(from.values, worst).orElseThrow().verdict.violation();
        return Additions.to(from.values).stream()
                .flatMap(values -> trial(values, worst).stream())
                .filter(next -> next.verdict.violation() < before)
                .min(Comparator.comparingDouble((Trial next) -> next.verdict.violation())
                        .thenComparingDouble(Trial::steel));
    }

    /** A later addition may have made an earlier one needless. */
    private static CaseValues withoutNeedless(CaseValues layout, CaseValues mended, Checklist all) {
        CaseValues kept = mended;
        for (Field field : Fields.OF_A_CASE) {
            if (Double.compare(kept.get(field), layout.get(field)) != 0) {
                CaseValues without = kept.copy().set(field, layout.get(field));
                kept = trial(without, all).filter(less -> !fails(less)).isPresent() ? without : kept;
            }
        }
        return kept;
    }

    private static boolean fails(Trial trial) {
        return !trial.verdict.passes();
    }

    private static Optional<Trial> trial(CaseValues values, Checklist checklist) {
        try {
            Case built = Case.of(values);
            return Optional.of(new Trial(
                    values,
                    checklist.verdict(new Inspection(built)),
                    built.section().steelMassPerLength()));
        } catch (InvalidCaseException doesNotFit) {
            return Optional.empty();
        }
    }
}
