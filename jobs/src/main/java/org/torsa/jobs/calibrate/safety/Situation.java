package org.torsa.jobs.calibrate.safety;

import java.io.Serializable;
import org.torsa.jobs.study.cases.Case;
import org.torsa.jobs.study.cases.CaseValues;
import org.torsa.jobs.study.cases.InvalidCaseException;

/**
 * One case of the design space at one load ratio.
 *
 * @param values on the design basis; the loads give only the direction of the M : T : V ray
 * @param loadRatio Qk ÷ (Gk + Qk)
 */
record Situation(long caseId, CaseValues values, double loadRatio, double weight) implements Serializable {
    /** Whether the variable has a part in it. */
    boolean has(Variable variable) {
        try {
            BuiltSection section = new BuiltSection(values, Case.of(values).section());
            return !Double.isNaN(Margin.nominal(variable, section, Case.load(values)));
        } catch (InvalidCaseException e) {
            return false;
        }
    }
}
