package org.torsa.jobs.study.rows;

import java.io.Serializable;
import org.torsa.jobs.study.cases.Case;
import org.torsa.solver.model.Analysis;
import org.torsa.solver.model.Model;

/** How a model is made ready for a case. The benchmark swaps it for one that solves nothing. */
@FunctionalInterface
public interface Preparer extends Serializable {
    Preparer SOLVING = (model, prepared) -> model.prepare(prepared.section(), prepared.settings());

    Analysis prepare(Model model, Case prepared);
}
