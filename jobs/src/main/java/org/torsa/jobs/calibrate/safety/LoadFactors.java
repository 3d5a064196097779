package org.torsa.jobs.calibrate.safety;

import java.io.Serializable;
import org.torsa.jobs.study.StudyNode;

/** The design load by EN 1990: the greater of (6.10a) and (6.10b), which is (6.10) where ξ and ψ0 are 1. */
record LoadFactors(double permanent, double variable, double xi, double psi0) implements Serializable {
    static final LoadFactors EUROCODE = new LoadFactors(1.35, 1.5, 1, 1);

    static LoadFactors read(StudyNode node) {
        node.withKeys("permanent", "variable", "xi", "psi0");
        return new LoadFactors(
                node.find("permanent").map(value -> value.number(0.5, 5)).orElse(EUROCODE.permanent),
                node.find("variable").map(value -> value.number(0.5, 5)).orElse(EUROCODE.variable),
                node.find("xi").map(value -> value.number(0.5, 1)).orElse(1.0),
                node.find("psi0").map(value -> value.number(0, 1)).orElse(1.0));
    }

    /** Design ÷ characteristic load, at a load ratio Qk ÷ (Gk + Qk). */
    double overall(double loadRatio) {
        double dead = permanent * (1 - loadRatio);
        double live = variable * loadRatio;
        return Math.max(dead + psi0 * live, xi * dead + live);
    }
}
