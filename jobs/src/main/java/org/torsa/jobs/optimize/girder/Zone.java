package org.torsa.jobs.optimize.girder;

import org.torsa.jobs.study.cases.Case;
import org.torsa.solver.section.Section;

/** A stretch of girder with one layout. */
public record Zone(double from, double to, Case built) {
    Section section() {
        return built.section();
    }

    double length() {
        return to - from;
    }
}
