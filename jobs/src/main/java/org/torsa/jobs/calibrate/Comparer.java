package org.torsa.jobs.calibrate;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.torsa.jobs.command.validate.Prediction;
import org.torsa.jobs.command.validate.Specimen;
import org.torsa.jobs.study.cases.Catalog;
import org.torsa.jobs.study.cases.Field;
import org.torsa.jobs.study.cases.InvalidCaseException;
import org.torsa.solver.model.Settings;

/** Sets a model against the observations. It travels to the executors, where it builds each section once. */
final class Comparer implements Serializable {
    private static final long serialVersionUID = 1;

    private final Catalog catalog;
    private final String model;
    private final @Nullable String against;
    private final List<Observation> observations;
    private final List<Field> coefficients;
    private transient @Nullable Map<Integer, Specimen> built;

    /** With {@code against}, that model's predictions stand in for the measurements. */
    Comparer(
            Catalog catalog,
            String model,
            @Nullable String against,
            List<Observation> observations,
            List<Field> coefficients) {
        this.catalog = catalog;
        this.model = model;
        this.against = against;
        this.observations = observations;
        this.coefficients = coefficients;
    }

    /** With the coefficients as the study states them. */
    Ratio before(int number) {
        Observation observation = observations.get(number);
        if (!observation.objection().isEmpty()) {
            return Ratio.none(observation.objection());
        }
        double reference = 1;
        if (against != null) {
            Specimen specimen = specimen(number);
            Prediction target = observation.predict(
                    catalog.model(against), specimen, specimen.built().settings());
            if (target.ratio().isEmpty()) {
                return Ratio.none(against + ": " + target.reason());
            }
            reference = target.ratio().getAsDouble();
        }
        return with(number, reference, new double[0]);
    }

    /** With the first coefficients set to these values, for the reference that {@link #before} found. */
    Ratio with(int number, double reference, double[] values) {
        Specimen specimen = specimen(number);
        Settings settings;
        try {
            settings = specimen.built().with(coefficients, values).settings();
        } catch (InvalidCaseException e) {
            return new Ratio(Double.NaN, reference, "", "invalid: " + e.getMessage());
        }
        Prediction prediction = observations.get(number).predict(catalog.model(model), specimen, settings);
        return new Ratio(
                prediction.ratio().orElse(Double.NaN) / reference,
                reference,
                prediction.mode().orElse(""),
                prediction.reason());
    }

    private Specimen specimen(int number) {
        if (built == null) {
            built = new ConcurrentHashMap<>();
        }
        return built.computeIfAbsent(number, key -> observations.get(key).specimen());
    }
}
