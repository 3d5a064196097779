package org.torsa.jobs.calibrate.safety;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import org.torsa.jobs.numerics.reliability.DesignPoint;
import org.torsa.jobs.numerics.reliability.Form;
import org.torsa.jobs.numerics.reliability.LimitState;
import org.torsa.jobs.study.cases.Case;
import org.torsa.jobs.study.cases.InvalidCaseException;
import org.torsa.jobs.study.cases.Quantity;
import org.torsa.jobs.study.cases.Resistance;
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
    private final ModelErrors errors;
    private final List<Variable> random = new ArrayList<>();
    private final List<DoubleUnaryOperator> laws = new ArrayList<>();
    private final Map<String, DoubleUnaryOperator> errorLaws = new HashMap<>();

    /** The model error's is a standard normal value, which the law of a mode turns into θR. */
    private final double[] values = new double[Variable.values().length];

    // The loads and the model error change far more often than the section does.
    private double[] solvedFor = {};
    private Optional<Resistance> solved = Optional.empty();

    /** The design points of the margin that has one mode's model error everywhere, the nearest first. */
    record Search(String mode, List<DesignPoint> points) {}

    Margin(
            Model model,
            BuiltSection section,
            Load designLoad,
            double loadRatio,
            LoadFactors factors,
            Map<Variable, Scatter> scatters,
            ModelErrors errors) {
        this.model = model;
        this.section = section;
        this.designLoad = designLoad;
        this.permanent = (1 - loadRatio) / factors.overall(loadRatio);
        this.variable = loadRatio / factors.overall(loadRatio);
        this.errors = errors;
        for (Variable each : Variable.values()) {
            double nominal = nominal(each, section, designLoad);
            if (each == Variable.MODEL_ERROR) {
                if (!errors.areFixed()) {
                    random.add(each);
                    laws.add(DoubleUnaryOperator.identity());
                }
            } else if (!Double.isNaN(nominal)) {
                Scatter scatter = Objects.requireNonNull(scatters.get(each));
                values[each.position()] = scatter.mean(nominal);
                if (!scatter.isFixed()) {
                    random.add(each);
                    laws.add(scatter.about(nominal));
                }
            }
        }
    }

    static Resistance resistance(Model model, Case built, Load load) {
        return Resistance.of(model, model.prepare(built.section(), built.settings()), built.section(), load);
    }

    /** NaN for a variable that has no part in this section under this load. */
    static double nominal(Variable variable, BuiltSection section, Load load) {
        return variable == Variable.AXIAL_FORCE && load.axial() == 0 ? Double.NaN : section.nominal(variable);
    }

    /** The margin itself. Its model error is that of the mode at each point, so it jumps where the mode changes. */
    LimitState limitState() {
        return withErrorOf(UnaryOperator.identity());
    }

    /**
     * FORM cannot cross a jump, so it runs once with the model error of each mode that it meets, at the medians or at a
     * design point.
     *
     * @return the least safe first; none if any run fails
     */
    List<Search> searches() {
        List<Search> searches = new ArrayList<>();
        Set<Scatter> tried = new HashSet<>();
        List<String> met = new ArrayList<>(List.of(modeOf(atMedians())));
        for (int i = 0; i < met.size(); i++) {
            String mode = met.get(i);
            if (tried.add(errors.of(mode).scatter())) {
                List<DesignPoint> points = Form.designPoints(withErrorOf(any -> mode));
                if (points.isEmpty()) {
                    return List.of();
                }
                searches.add(new Search(mode, points));
                points.forEach(point -> met.add(modeAt(point)));
            }
        }
        searches.sort(Comparator.comparingDouble(search -> search.points.get(0).index()));
        return searches;
    }

    /** R of the section that has every variable at its median; empty if that cannot be built. */
    Optional<Resistance> atMedians() {
        return resistanceAt(limitState().valuesAt(new double[random.size()]));
    }

    /** α of every variable by its position; NaN for one that is not random here. */
    List<Double> sensitivities(DesignPoint point) {
        return Arrays.stream(Variable.values())
                .map(each -> random.contains(each) ? point.sensitivity(random.indexOf(each)) : Double.NaN)
                .toList();
    }

    /** What the model says governs at a design point. */
    String modeAt(DesignPoint point) {
        return modeOf(resistanceAt(limitState().valuesAt(point.point())));
    }

    private LimitState withErrorOf(UnaryOperator<String> mode) {
        return new LimitState(laws, ofRandom -> {
            Optional<Resistance> resistance = resistanceAt(ofRandom);
            double error = errorLaws
                    .computeIfAbsent(
                            mode.apply(modeOf(resistance)),
                            key -> errors.of(key).scatter().about(1))
                    .applyAsDouble(value(Variable.MODEL_ERROR));
            double capacity = error * resistance.map(Resistance::factor).orElse(Double.NaN);
            double demand = value(Variable.LOAD_EFFECT)
                    * (permanent * value(Variable.PERMANENT_LOAD)
                            + variable * value(Variable.VARIABLE_LOAD_MODEL) * value(Variable.VARIABLE_LOAD));
            // A normal variable may fall below zero: no resistance then fails, and no load is safe.
            return StrictMath.log(Math.max(0, capacity) / Math.max(0, demand));
        });
    }

    private Optional<Resistance> resistanceAt(double[] ofRandom) {
        for (int i = 0; i < ofRandom.length; i++) {
            values[random.get(i).position()] = ofRandom[i];
        }
        if (!Arrays.equals(solvedFor, 0, solvedFor.length, values, 0, Variable.OF_THE_RESISTANCE)) {
            solvedFor = Arrays.copyOf(values, Variable.OF_THE_RESISTANCE);
            solved = solve();
        }
        return solved;
    }

    private String modeOf(Optional<Resistance> resistance) {
        return resistance
                .flatMap(found -> Quantity.MODE.textIn(model, found.result()))
                .orElse("");
    }

    private double value(Variable each) {
        return values[each.position()];
    }

    private Optional<Resistance> solve() {
        try {
            Load load = designLoad.withAxial(designLoad.axial() * value(Variable.AXIAL_FORCE));
            return Optional.of(resistance(model, section.with(values), load));
        } catch (InvalidCaseException e) {
            return Optional.empty();
        }
    }
}
