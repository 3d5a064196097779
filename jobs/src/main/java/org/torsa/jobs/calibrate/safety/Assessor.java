package org.torsa.jobs.calibrate.safety;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.torsa.jobs.io.input.Names;
import org.torsa.jobs.numerics.fit.Seeds;
import org.torsa.jobs.numerics.reliability.DesignPoint;
import org.torsa.jobs.numerics.reliability.Form;
import org.torsa.jobs.numerics.reliability.ImportanceSampling;
import org.torsa.jobs.study.cases.Case;
import org.torsa.jobs.study.cases.CaseValues;
import org.torsa.jobs.study.cases.Catalog;
import org.torsa.jobs.study.cases.Field;
import org.torsa.jobs.study.cases.InvalidCaseException;
import org.torsa.jobs.study.cases.Quantity;
import org.torsa.jobs.study.rows.Resistance;
import org.torsa.solver.model.Load;
import org.torsa.solver.model.Model;
import org.torsa.solver.model.Result;
import org.torsa.solver.model.Status;

/**
 * Works out the safety of the situations. It travels to the executors.
 *
 * @param factors the partial factors whose values each call gives
 */
record Assessor(
        Catalog catalog,
        String modelName,
        List<Situation> situations,
        List<Field> factors,
        LoadFactors loadFactors,
        Map<Variable, Scatter> scatters,
        long seed)
        implements Serializable {
    /** In multiples of the case's load; NaN if there is none. */
    double designResistance(int number, double[] factorValues) {
        try {
            CaseValues values = withFactors(number, factorValues);
            return Margin.resistance(catalog.model(modelName), Case.of(values), Case.load(values))
                    .factor();
        } catch (InvalidCaseException e) {
            return Double.NaN;
        }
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
        Model model = catalog.model(modelName);
        Resistance designed = Margin.resistance(model, drawn, ray);
        Result design = designed.result();
        double resistance = designed.factor();
        if (Double.isNaN(resistance) && design.status() != Status.OK) {
            return Safety.failed(Names.word(design.status()), design.note().orElse(""));
        }
        if (!designed.exists()) {
            return Safety.failed("no_resistance", "the model gives this load no finite design resistance");
        }
        String designMode = Quantity.MODE.textIn(model, design).orElse("");
        Margin margin = new Margin(
                model,
                new BuiltSection(values, drawn.section()),
                ray.times(resistance),
                situations.get(number).loadRatio(),
                loadFactors,
                scatters);
        List<DesignPoint> points = Form.designPoints(margin.limitState());
        if (points.isEmpty()) {
            return Safety.failed("not_converged", "FORM found no design point", resistance, designMode);
        }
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
                nearest.index(),
                nearest.indexPerMargin(),
                margin.sensitivities(nearest),
                margin.modeAt(nearest),
                points.size(),
                sampled.map(ImportanceSampling::index).orElse(Double.NaN),
                sampled.map(ImportanceSampling::standardError).orElse(Double.NaN));
    }

    private CaseValues withFactors(int number, double[] factorValues) {
        CaseValues values = situations.get(number).values().copy();
        for (int j = 0; j < factorValues.length; j++) {
            values.set(factors.get(j), factorValues[j]);
        }
        return values;
    }
}
