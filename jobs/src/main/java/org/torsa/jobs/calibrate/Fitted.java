package org.torsa.jobs.calibrate;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.torsa.jobs.calibrate.safety.TestedErrors;
import org.torsa.jobs.compute.phases.Phases;
import org.torsa.jobs.io.input.InputException;
import org.torsa.jobs.numerics.fit.AnnexD;
import org.torsa.jobs.numerics.fit.Bootstrap;
import org.torsa.jobs.numerics.fit.CrossValidation;
import org.torsa.jobs.numerics.fit.Determination;
import org.torsa.jobs.numerics.fit.Estimate;
import org.torsa.jobs.numerics.fit.Fit;
import org.torsa.jobs.numerics.fit.FitProblem;
import org.torsa.jobs.numerics.fit.Groups;
import org.torsa.jobs.numerics.fit.Residuals;

/**
 * The answers to the first two questions: the coefficients that fit, and the model's accuracy with them.
 *
 * @param groups how many were resampled; 0 if nothing was fitted
 * @param folds how many were left out in turn
 */
record Fitted(
        List<Compared> compared,
        List<Estimate> estimates,
        Optional<Bootstrap> bootstrap,
        int groups,
        int folds,
        List<Accuracy> accuracy) {
    /** Of a study with no tests. */
    static final Fitted NOTHING = new Fitted(List.of(), List.of(), Optional.empty(), 0, 0, List.of());

    private static final int FOLDS_WITHOUT_GROUPS = 10;

    /** A fold is a whole fit. With this many, each already sees about 95 % of the groups. */
    private static final int MOST_FOLDS = 20;

    static Fitted of(FitStudy study, long seed, Phases phases) throws IOException {
        Comparer comparer = study.comparer();
        List<Observation> observations = study.observations();
        List<Ratio> before = phases.run(observations.size(), study.things(), Ratio.class, comparer::before);
        List<Compared> compared = new ArrayList<>();
        for (int i = 0; i < before.size(); i++) {
            compared.add(new Compared(observations.get(i), before.get(i), before.get(i), Double.NaN));
        }
        if (study.unknowns().isEmpty()) {
            return new Fitted(compared, List.of(), Optional.empty(), 0, 0, accuracy(study, compared));
        }
        // What takes part is settled here, before any coefficient moves.
        int[] assessed = IntStream.range(0, before.size())
                .filter(i -> before.get(i).isAssessed())
                .toArray();
        double[] references = Arrays.stream(assessed)
                .mapToDouble(i -> before.get(i).reference())
                .toArray();
        Residuals residuals = (k, values) ->
                StrictMath.log(comparer.with(assessed[k], references[k], values).value());
        double[] weights = new double[assessed.length];
        Arrays.fill(weights, 1);
        Fit fit = Fit.of(new FitProblem(study.unknowns(), residuals, weights), phases);
        double[] values = fit.values();
        List<Ratio> after = phases.run(
                assessed.length,
                study.things() + " with the fitted values",
                Ratio.class,
                k -> comparer.with(assessed[k], references[k], values));
        for (int k = 0; k < assessed.length; k++) {
            if (!after.get(k).isAssessed()) {
                throw new InputException(
                        "fit",
                        "no values within the bounds let " + study.model() + " assess "
                                + InputException.quote(
                                        observations.get(assessed[k]).name()) + " with the others: "
                                + after.get(k).reason());
            }
        }
        Groups groups = Groups.of(Arrays.stream(assessed)
                .mapToObj(i -> study.group(observations.get(i)))
                .toList());
        Groups folds = groups.dealtInto(study.groupBy().isPresent() ? MOST_FOLDS : FOLDS_WITHOUT_GROUPS, seed);
        Bootstrap bootstrap = Bootstrap.of(fit, groups, study.resamples(), seed, phases);
        double[] unseen = CrossValidation.residuals(fit, folds, phases);
        for (int k = 0; k < assessed.length; k++) {
            int i = assessed[k];
            compared.set(i, new Compared(observations.get(i), before.get(i), after.get(k), StrictMath.exp(unseen[k])));
        }
        return new Fitted(
                compared,
                Determination.of(fit, study.things(), phases).estimates(bootstrap, phases),
                Optional.of(bootstrap),
                groups.count(),
                folds.count(),
                accuracy(study, compared));
    }

    List<Compared> omitted() {
        return compared.stream().filter(each -> !each.before().isAssessed()).toList();
    }

    /** The error of the model's strength, with the coefficients as fitted. */
    Optional<TestedErrors> modelError() {
        String stage = estimates.isEmpty() ? "before" : "after";
        return accuracy.stream()
                .filter(row -> row.stage().equals(stage))
                .flatMap(row -> row.annexD().stream())
                .findFirst()
                .map(all -> new TestedErrors(all, errorsByMode()));
    }

    private Map<String, AnnexD> errorsByMode() {
        Map<String, List<Compared>> tests = compared.stream()
                .filter(each -> each.observation().quantity() == Measure.STRENGTH
                        && each.before().isAssessed())
                .collect(Collectors.groupingBy(each -> each.after().mode()));
        Map<String, AnnexD> errors = new TreeMap<>();
        tests.forEach((mode, alike) -> {
            if (alike.size() >= TestedErrors.FEWEST_OF_A_MODE) {
                errors.put(
                        mode,
                        Accuracy.of(alike, mode, each -> each.after().value(), 0)
                                .annexD()
                                .orElseThrow());
            }
        });
        return errors;
    }

    /** Of every two coefficients, each pair once. */
    List<Correlation> correlations() {
        List<Correlation> pairs = new ArrayList<>();
        for (int j = 0; j < estimates.size(); j++) {
            for (int k = j + 1; k < estimates.size(); k++) {
                boolean known =
                        estimates.get(j).hasInterval() && estimates.get(k).hasInterval();
                double value = known ? bootstrap.orElseThrow().correlation(j, k).orElse(Double.NaN) : Double.NaN;
                pairs.add(new Correlation(
                        estimates.get(j).unknown().name(),
                        estimates.get(k).unknown().name(),
                        value));
            }
        }
        return pairs;
    }

    /** The value is NaN where either coefficient has no interval. */
    record Correlation(String first, String second, double value) {}

    private static List<Accuracy> accuracy(FitStudy study, List<Compared> compared) {
        List<Accuracy> rows = new ArrayList<>();
        for (Measure quantity : study.quantities()) {
            List<Compared> assessed = compared.stream()
                    .filter(each -> each.observation().quantity() == quantity
                            && each.before().isAssessed())
                    .toList();
            if (!assessed.isEmpty()) {
                rows.add(Accuracy.of(assessed, "before", each -> each.before().value(), study.basicCov()));
                if (!study.unknowns().isEmpty()) {
                    rows.add(Accuracy.of(assessed, "after", each -> each.after().value(), study.basicCov()));
                    rows.add(Accuracy.of(assessed, "cross_validated", Compared::crossValidated, study.basicCov()));
                }
            }
        }
        return rows;
    }
}
