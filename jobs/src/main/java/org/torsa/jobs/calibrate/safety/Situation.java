package org.torsa.jobs.calibrate.safety;

import java.io.Serializable;
import org.torsa.jobs.study.cases.CaseValues;

/**
 * One case of the design space at one load ratio.
 *
 * @param values on the design basis; the loads give only the direction of the M : T : V ray
 * @param loadRatio Qk ÷ (Gk + Qk)
 */
record Situation(long caseId, CaseValues values, double loadRatio, double weight) implements Serializable {}
