package org.torsa.jobs.optimize.layout;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import org.torsa.jobs.study.cases.Case;
import org.torsa.jobs.study.cases.CaseSpace;
import org.torsa.jobs.study.cases.CaseValues;
import org.torsa.jobs.study.cases.InvalidCaseException;
import org.torsa.jobs.study.cases.Tie;

/**
 * The sections that one search may choose among.
 *
 * @param fixed what the case states
 * @param ties those that follow a chosen field, each after those that it depends on
 */
public record Layouts(CaseValues fixed, Choices choices, List<Tie> ties) implements Serializable {
    public CaseValues values(int[] levels) {
        CaseValues values = choices.apply(levels, fixed);
        new CaseSpace(values.catalog(), List.of(), ties, null, null).applyTies(values);
        return values;
    }

    /** The section, if it can be built. */
    public Optional<Case> build(int[] levels) {
        try {
            return Optional.of(Case.of(values(levels)));
        } catch (InvalidCaseException e) {
            return Optional.empty();
        }
    }
}
