package org.torsa.jobs.calibrate;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.torsa.jobs.io.input.InputException;
import org.torsa.jobs.numerics.fit.AnnexD;
import org.torsa.jobs.numerics.fit.Fit;
import org.torsa.jobs.numerics.fit.Unknown;
import org.torsa.jobs.study.ModelChoice;
import org.torsa.jobs.study.StudyNode;
import org.torsa.jobs.study.cases.CaseSpace;
import org.torsa.solver.model.Coefficient;
import org.torsa.solver.model.Model;

/**
 * The part of a calibration that sets a model against tests, or against another model.
 *
 * @param basicCov Vrt of EN 1990, Annex D
 */
record FitStudy(
        String model,
        Optional<String> against,
        CaseSpace space,
        Evidence evidence,
        List<Measure> quantities,
        List<Unknown> unknowns,
        Optional<String> groupBy,
        int resamples,
        double basicCov) {
    /** Reads the study, and checks that the model can assess enough of it. */
    static FitStudy read(StudyNode root, String model, CaseSpace space) throws IOException {
        Optional<String> against = root.find("against").map(FitStudy::oneModel);
        if (against.equals(Optional.of(model))) {
            throw root.get("against").error("a model cannot be fitted to itself");
        }
        List<Unknown> unknowns =
                Unknowns.read(root.find("fit"), model, Coefficient.Kind.NUMBER, space, space.newCase());
        List<Measure> quantities = quantities(root, root.catalog().model(model), against.map(root.catalog()::model));
        FitStudy study = new FitStudy(
                model,
                against,
                space,
                against.isPresent()
                        ? Evidence.ofCases(root, space, quantities)
                        : Evidence.ofTests(root, space, quantities),
                quantities,
                unknowns,
                root.find("group_by").map(StudyNode::text),
                root.find("resamples")
                        .map(node -> node.whole(40, 100_000))
                        .orElse(1000L)
                        .intValue(),
                root.find("basic_cov").map(node -> node.number(0, 1)).orElse(0.0));
        study.requireEnough(root);
        return study;
    }

    static String oneModel(StudyNode node) {
        List<String> names = ModelChoice.read(node);
        if (names.size() > 1) {
            throw node.error("found " + names.size() + " models, expected one");
        }
        return names.get(0);
    }

    List<Observation> observations() {
        return evidence.observations();
    }

    /** What messages call the observations. */
    String things() {
        return against.isPresent() ? "cases" : "tests";
    }

    /** What messages call the sets of observations that stay together. */
    String thingsResampled() {
        return groupBy.isPresent() ? "groups" : things();
    }

    Comparer comparer() {
        return new Comparer(
                space.catalog(),
                model,
                against.orElse(null),
                observations(),
                unknowns.stream()
                        .map(unknown -> Unknowns.field(unknown, space.catalog()))
                        .toList());
    }

    /** Observations with equal labels are resampled together: those of a group, or else those of a row. */
    Object group(Observation observation) {
        return groupBy.isPresent() && !observation.series().isEmpty() ? observation.series() : observation.caseId();
    }

    /** Why this fit cannot give a reliability study its model error; empty if it can. */
    Optional<String> whyNoModelError() {
        if (against.isPresent()) {
            return Optional.of("against gives no model error: it compares " + model + " with " + against.get()
                    + ", not with real beams; give tests in its place");
        }
        if (!quantities.contains(Measure.STRENGTH)) {
            return Optional.of("measure leaves out strength, so the tests give no model error; add strength to it");
        }
        int wanted = AnnexD.FEWEST_FOR_DESIGN + unknowns.size();
        return hasAssessed(list -> list.size() >= wanted, Measure.STRENGTH::equals)
                ? Optional.empty()
                : Optional.of("too few tests of strength to give the model error: that takes "
                        + AnnexD.FEWEST_FOR_DESIGN + " failure loads that " + model
                        + " can assess, and one more for each fitted coefficient");
    }

    /** About how long one core will take, from some of the observations. */
    double seconds() {
        Comparer comparer = comparer();
        int runs = 0;
        long start = System.nanoTime();
        for (; runs < 5000 && (runs == 0 || System.nanoTime() - start < 1e9); runs++) {
            Ratio unused = comparer.before((int) (7919L * runs % observations().size()));
        }
        double pass = (System.nanoTime() - start) / 1e9 / runs * observations().size();
        // A refit takes about four steps, on the two thirds of the data that a resample holds.
        // The fit itself and its cross-validation cost about a hundred refits.
        int count = unknowns.size();
        return pass * (count == 0 ? 1 : Fit.scanSize(count) + (resamples + 100) * 3 * (count + 1));
    }

    Map<String, Object> toJson() {
        Map<String, Object> json = new LinkedHashMap<>();
        against.ifPresent(name -> json.put("against", name));
        space.toJson()
                .forEach((key, value) -> json.put(against.isEmpty() && key.equals("table") ? "tests" : key, value));
        json.put("measure", quantities.stream().map(Measure::word).toList());
        json.put("fit", Unknowns.toJson(unknowns));
        groupBy.ifPresent(column -> json.put("group_by", column));
        json.put("resamples", resamples);
        json.put("basic_cov", basicCov);
        return json;
    }

    private static List<Measure> quantities(StudyNode root, Model model, Optional<Model> against) {
        Predicate<Measure> given = quantity ->
                quantity.isGivenBy(model) && against.map(quantity::isGivenBy).orElse(true);
        Optional<StudyNode> stated = root.find("measure");
        if (stated.isEmpty()) {
            List<Measure> usual =
                    against.isPresent() ? List.of(Measure.STRENGTH) : List.of(Measure.STRENGTH, Measure.TWIST);
            List<Measure> possible = usual.stream().filter(given).toList();
            if (possible.isEmpty()) {
                throw root.get("model")
                        .error("nothing to compare: a model here gives no resistance; see the key measure");
            }
            return possible;
        }
        List<Measure> quantities = new ArrayList<>();
        for (StudyNode item : stated.get().items()) {
            Measure quantity = item.choice(Measure.class);
            if (!given.test(quantity)) {
                throw item.error(
                        (quantity.isGivenBy(model) ? against.orElseThrow() : model) + " gives no " + quantity.word());
            }
            quantities.add(quantity);
        }
        return Arrays.stream(Measure.values()).filter(quantities::contains).toList();
    }

    private void requireEnough(StudyNode root) {
        int wanted = Math.max(AnnexD.FEWEST_TESTS, unknowns.size() + 2);
        if (!hasAssessed(list -> list.size() >= wanted, quantity -> true)) {
            Comparer comparer = comparer();
            List<String> reasons = new ArrayList<>();
            for (int i = 0; i < observations().size(); i++) {
                Ratio ratio = comparer.before(i);
                if (!ratio.isAssessed()) {
                    reasons.add(InputException.quote(observations().get(i).name()) + ": " + ratio.reason());
                }
            }
            throw root.get(against.isPresent() ? "against" : "tests")
                    .error("too few " + things() + ": " + model + " can assess "
                            + (observations().size() - reasons.size())
                            + " of " + observations().size() + ", and at least " + wanted + " are needed"
                            + (reasons.isEmpty() ? "" : "; " + reasons.get(0)));
        }
        Predicate<List<Observation>> twoGroups =
                list -> list.size() > 1 && !group(list.get(0)).equals(group(list.get(list.size() - 1)));
        if (!unknowns.isEmpty() && !hasAssessed(twoGroups, quantity -> true)) {
            throw root.find("group_by")
                    .orElse(root)
                    .error("too few groups: all the " + things() + " that " + model
                            + " can assess are in one, so none can be left out");
        }
    }

    /** Assesses observations only until there are enough, since a model may be slow. */
    private boolean hasAssessed(Predicate<List<Observation>> enough, Predicate<Measure> counted) {
        Comparer comparer = comparer();
        List<Observation> assessed = new ArrayList<>();
        for (int i = 0; i < observations().size() && !enough.test(assessed); i++) {
            if (counted.test(observations().get(i).quantity())
                    && comparer.before(i).isAssessed()) {
                assessed.add(observations().get(i));
            }
        }
        return enough.test(assessed);
    }
}
