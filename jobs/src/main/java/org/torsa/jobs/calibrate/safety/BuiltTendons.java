package org.torsa.jobs.calibrate.safety;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.torsa.jobs.study.cases.CaseValues;
import org.torsa.jobs.study.cases.Fields;
import org.torsa.jobs.study.cases.TendonFields;
import org.torsa.solver.section.Duct;
import org.torsa.solver.section.Section;
import org.torsa.solver.section.Tendon;

/** A section's tendons as they may come to be built. All groups err together: by one distance, or by one factor. */
final class BuiltTendons {
    /** In mm. A duct that touches a face is refused. */
    private static final double LEAST_COVER = 1e-3;

    private final List<TendonFields> groups;
    private final List<Tendon> tendons;

    BuiltTendons(CaseValues drawn, Section section) {
        groups = Fields.TENDONS.stream()
                .filter(group -> drawn.get(group.area) > 0)
                .toList();
        tendons = section.tendons();
    }

    /** The greatest among the groups; NaN with no tendons, and for the stress of tendons that have none. */
    double nominal(Variable variable) {
        return switch (variable) {
            case TENDON_AREA -> greatest(Tendon::area);
            case TENDON_DEPTH -> greatest(Tendon::depth);
            case TENDON_STRESS -> greatest(Tendon::stress) > 0 ? greatest(Tendon::stress) : Double.NaN;
            case TENDON_STRENGTH -> greatest(Tendon::tensileStrength);
            default -> throw new IllegalArgumentException(variable + " is not of the tendons");
        };
    }

    /** States them with these values of all the variables, in a section of this height. */
    void state(double[] values, double height, CaseValues built) {
        for (int i = 0; i < tendons.size(); i++) {
            TendonFields group = groups.get(i);
            Tendon tendon = tendons.get(i);
            double strength = factor(Variable.TENDON_STRENGTH, values);
            double stress = tendon.stress() == 0 ? 0 : tendon.stress() * factor(Variable.TENDON_STRESS, values);
            double depth = tendon.depth() + values[Variable.TENDON_DEPTH.position()] - nominal(Variable.TENDON_DEPTH);
            if (tendon.duct().kind() != Duct.Kind.EXTERNAL) {
                double least = tendon.duct().diameter() / 2 + LEAST_COVER;
                depth = Math.max(least, Math.min(height - least, depth));
            }
            built.set(group.area, tendon.area() * factor(Variable.TENDON_AREA, values))
                    .set(group.depth, depth)
                    .set(group.stress, Math.max(0, Math.min(stress, strength * tendon.yieldStrength())))
                    .set(group.yieldStrength, strength * tendon.yieldStrength())
                    .set(group.tensileStrength, strength * tendon.tensileStrength());
        }
    }

    private double factor(Variable variable, double[] values) {
        return values[variable.position()] / nominal(variable);
    }

    private double greatest(ToDoubleFunction<Tendon> property) {
        return tendons.stream().mapToDouble(property).max().orElse(Double.NaN);
    }
}
