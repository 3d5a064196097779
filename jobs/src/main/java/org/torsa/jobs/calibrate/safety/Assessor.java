package org.torsa.jobs.calibrate.safety;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.torsa.jobs.io.input.Names;
import org.torsa.jobs.numerics.fit.Seeds;
import org.torsa.jobs.numerics.reliability.DesignPoint;
import org.torsa.jobs.numerics.reliability.ImportanceSampling;
import org.torsa.jobs.study.cases.Case;
import org.torsa.jobs.study.cases.CaseValues;
import org.torsa.jobs.study.cases.Catalog;
import org.torsa.jobs.study.cases.Field;
import org.torsa.jobs.study.cases.Fields;
import org.torsa.jobs.study.cases.InvalidCaseException;
import org.torsa.jobs.study.cases.Quantity;
import org.torsa.jobs.study.cases.Resistance;
import org.torsa.solver.model.Load;
import org.torsa.solver.model.Model;
import org.torsa.solver.model.Status;

/**
 * Works out the safety of the situations. It travels to the executors.
 *
 * @param designModel gives the design resistance, to which each section is loaded
 * @param realModel gives the resistance of the section as built; it may be the same
 * @param factors the partial factors whose values each call gives
 * @param scatters of all variables but the model error
 */
record Assessor(
        Catalog catalog,
        String designModel,
        String realModel,
        List<Situation> situations,
        List<Field> factors,
        LoadFactors loadFactors,
        Map<Variable, Scatter> scatters,
        ModelErrors errors,
        long seed)
        implements Serializable {

    /** In multiples of the case's load; NaN if there is none. */
    double designResistance(int number, double[] factorValues) {
        return resistance(designModel, withFactors(number, factorValues));
    }

    /** Whether both models give the section as drawn a resistance. */
    boolean canAssess(int number, double[] factorValues) {
        CaseValues nominal = withFactors(number, factorValues).set(Fields.BASIS, Fields.NOMINAL);
        return DoubleStream.of(designResistance(number, factorValues), resistance(realModel, nominal))
                .allMatch(resistance -> resistance > 0 && Double.isFinite(resistance));
    }

    /** By FORM, and by importance sampling too if {@code samples} is not 0. */
    Safety assess(int number, double[] factorValues, int samples) {
        CaseValues values = withFactors(number, factorValues);
        Case drawn;
        Load ray;
        try {
            drawn = Case.of(values);
            ray = Case.load(values);
        } catch (InvalidCaseException e) {
            return Safety.failed("invalid", String.valueOf(e.getMessage()));
        }
        if (!ray.hasRay()) {
            return Safety.failed(
                    "invalid",
                    "no load to scale; give moment_knm, torque_knm or shear_kn, of any size, for its direction");
        }
        Optional<String> objection = BuiltSection.objection(drawn.section().outline(), scatters);
        if (objection.isPresent()) {
            return Safety.failed("invalid", objection.get());
        }
        Model code = catalog.model(designModel);
        Resistance design = Margin.resistance(code, drawn, ray);
        if (!design.exists()) {
            return Safety.failed(
                    statusOf(design),
                    isDeclined(design)
                            ? design.result().note().orElse("")
                            : "the model gives this load no finite design resistance");
        }
        Resistance real =
                realModel.equals(designModel) ? design : Margin.resistance(catalog.model(realModel), drawn, ray);
        Optional<String> unfit = design.ignored()
                .or(real::ignored)
                .or(() -> real.result().note().filter(note -> real.result().status() == Status.NOT_APPLICABLE));
        if (unfit.isPresent()) {
            return Safety.failed(
                    Names.word(Status.NOT_APPLICABLE),
                    (design.ignored().isPresent() ? designModel : realModel) + ": " + unfit.get());
        }
        double resistance = design.factor();
        String designMode = Quantity.MODE.textIn(code, design.result()).orElse("");
        Margin margin = new Margin(
                catalog.model(realModel),
                new BuiltSection(values, drawn.section()),
                ray.times(resistance),
                situations.get(number).loadRatio(),
                loadFactors,
                scatters,
                errors);
        Optional<Resistance> median = margin.atMedians();
        if (median.isPresent() && !median.get().exists()) {
            String reason =
                    realModel + ", of the section as built: " + median.get().reason();
            return Safety.failed(statusOf(median.get()), reason, resistance, designMode);
        }
        List<Margin.Search> searches = margin.searches();
        if (searches.isEmpty()) {
            return Safety.failed("not_converged", "FORM found no design point", resistance, designMode);
        }
        List<DesignPoint> points =
                searches.stream().flatMap(search -> search.points().stream()).toList();
        Optional<ImportanceSampling> sampled = samples == 0
                ? Optional.empty()
                : ImportanceSampling.around(
                        points, margin.limitState(), samples, Seeds.stream(seed, "samples", number));
        DesignPoint nearest = points.get(0);
        return new Safety(
                Safety.OK,
                "",
                resistance,
                designMode,
                median.map(Resistance::factor).orElse(Double.NaN),
                nearest.index(),
                nearest.indexPerMargin(),
                margin.sensitivities(nearest),
                margin.modeAt(nearest),
                searches.get(0).mode(),
                points.size(),
                sampled.map(ImportanceSampling::index).orElse(Double.NaN),
                sampled.map(ImportanceSampling::standardError).orElse(Double.NaN));
    }

    private static boolean isDeclined(Resistance none) {
        return Double.isNaN(none.ratio()) && none.result().status() != Status.OK;
    }

    private static String statusOf(Resistance none) {
        return isDeclined(none) ? Names.word(none.result().status()) : "no_resistance";
    }

    private double resistance(String model, CaseValues values) {
        try {
            Resistance found = Margin.resistance(catalog.model(model), Case.of(values), Case.load(values));
            return found.ignored().isPresent() ? Double.NaN : found.factor();
        } catch (InvalidCaseException e) {
            return Double.NaN;
        }
    }

    private CaseValues withFactors(int number, double[] factorValues) {
        CaseValues values = situations.get(number).values().copy();
        for (int j = 0; j < factorValues.length; j++) {
            values.set(factors.get(j), factorValues[j]);
        }
        return values;
    }
}
