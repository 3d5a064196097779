package org.torsa.jobs.calibrate.safety;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.torsa.jobs.numerics.reliability.DesignPoint;
import org.torsa.jobs.numerics.reliability.LimitState;
import org.torsa.jobs.study.cases.Case;
import org.torsa.jobs.study.cases.InvalidCaseException;
import org.torsa.jobs.study.cases.Quantity;
import org.torsa.jobs.study.rows.Resistance;
import org.torsa.solver.model.Load;
import org.torsa.solver.model.Model;

/**
 * ln(θR·R) − ln(θE·(G + θQ·Q)) of one section under one mix of loads. G and Q lie on one M : T : V ray, and are
 * measured in design resistances. R is found with the axial force and the prestress held. For one thread.
 */
final class Margin {
    private final Model model;
    private final BuiltSection section;
    private final Load designLoad;
    private final double permanent;
    private final double variable;

    private final List<Variable> random = new ArrayList<>();
    private final double[] values = new double[Variable.values().length];
    private final LimitState limitState;

    // The loads and the model error change far more often than the section does.
    private double[] solvedFor = {};
    private double resistance;

    Margin(
            Model model,
            BuiltSection section,
            Load designLoad,
            double loadRatio,
            LoadFactors factors,
            Map<Variable, Scatter> scatters) {
        this.model = model;
        this.section = section;
        this.designLoad = designLoad;
        this.permanent = (1 - loadRatio) / factors.overall(loadRatio);
        this.variable = loadRatio / factors.overall(loadRatio);
        List<DoubleUnaryOperator> laws = new ArrayList<>();
        for (Variable each : Variable.values()) {
            Scatter scatter = Objects.requireNonNull(scatters.get(each));
            double nominal = nominal(each, section, designLoad);
            if (!Double.isNaN(nominal)) {
                values[each.position()] = scatter.mean(nominal);
                if (!scatter.isFixed()) {
                    random.add(each);
                    laws.add(scatter.about(nominal));
                }
            }
        }
        limitState = new LimitState(laws, this::at);
    }

    static Resistance resistance(Model model, Case built, Load load) {
        return Resistance.of(model, model.prepare(built.section(), built.settings()), built.section(), load);
    }

    /** NaN for a variable that has no part in this section under this load. */
    static double nominal(Variable variable, BuiltSection section, Load load) {
        return variable == Variable.AXIAL_FORCE && load.axial() == 0 ? Double.NaN : section.nominal(variable);
    }

    LimitState limitState() {
        return limitState;
    }

    /** α of every variable by its position; NaN for one that is not random here. */
    List<Double> sensitivities(DesignPoint point) {
        return Arrays.stream(Variable.values())
                .map(each -> random.contains(each) ? point.sensitivity(random.indexOf(each)) : Double.NaN)
                .toList();
    }

    /** What the model says governs at a design point. */
    String modeAt(DesignPoint point) {
        take(limitState.valuesAt(point.point()));
        return solve().flatMap(found -> Quantity.MODE.textIn(model, found.result()))
                .orElse("");
    }

    private double at(double[] ofRandom) {
        take(ofRandom);
        if (!Arrays.equals(solvedFor, 0, solvedFor.length, values, 0, Variable.OF_THE_RESISTANCE)) {
            solvedFor = Arrays.copyOf(values, Variable.OF_THE_RESISTANCE);
            resistance = solve().map(Resistance::factor).orElse(Double.NaN);
        }
        double capacity = value(Variable.MODEL_ERROR) * resistance;
        double demand = value(Variable.LOAD_EFFECT)
                * (permanent * value(Variable.PERMANENT_LOAD)
                        + variable * value(Variable.VARIABLE_LOAD_MODEL) * value(Variable.VARIABLE_LOAD));
        // A normal variable may fall below zero: no resistance then fails, and no load is safe.
        return StrictMath.log(Math.max(0, capacity) / Math.max(0, demand));
    }

    private void take(double[] ofRandom) {
        for (int i = 0; i < ofRandom.length; i++) {
            values[random.get(i).position()] = ofRandom[i];
        }
    }

    private double value(Variable each) {
        return values[each.position()];
    }

    private Optional<Resistance> solve() {
        try {
            Case built = section.with(values);
            Load load = designLoad.withAxial(designLoad.axial() * value(Variable.AXIAL_FORCE));
            return Optional.of(resistance(model, built, load));
        } catch (InvalidCaseException e) {
            return Optional.empty();
        }
    }
}
