package org.torsa.jobs.calibrate.safety;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.torsa.jobs.calibrate.safety.ModelErrors.ModelError;
import org.torsa.jobs.io.input.Names;
import org.torsa.jobs.numerics.fit.AnnexD;
import org.torsa.jobs.numerics.reliability.Distribution;
import org.torsa.jobs.study.StudyNode;
import org.torsa.jobs.study.cases.Quantity;

/** What a study says of the model's error, under {@code variables.model_error} and {@code mode_errors}. */
final class StatedErrors {
    static final String BY_MODE = "mode_errors";

    private static final String TESTS = "tests";

    private final Optional<Scatter> general;
    private final Map<String, Scatter> byMode = new TreeMap<>();
    private boolean modesFromTests;

    StatedErrors(StudyNode block, String model) {
        general = block.find("variables")
                .flatMap(map -> map.find(Variable.MODEL_ERROR.key()))
                .map(StatedErrors::scatter);
        for (StudyNode item : block.find(BY_MODE).map(StudyNode::items).orElse(List.of())) {
            if (!Quantity.MODE.isGivenBy(block.catalog().model(model))) {
                throw item.error(model + " names no mode of failure");
            }
            if (item.isMap()) {
                item.entries().forEach((mode, node) -> byMode.put(Names.normal(mode), scatter(node)));
            } else {
                item.word(List.of(TESTS));
                modesFromTests = true;
            }
        }
    }

    boolean needTests() {
        return general.isEmpty() || modesFromTests;
    }

    boolean differByMode() {
        return modesFromTests || !byMode.isEmpty();
    }

    /** What is stated, and the rest from the tests, which may be null unless {@link #needTests}. */
    ModelErrors with(@Nullable TestedErrors tested) {
        Map<String, ModelError> modes = new TreeMap<>();
        if (modesFromTests) {
            Objects.requireNonNull(tested).byMode().forEach((mode, error) -> modes.put(mode, of(error)));
        }
        byMode.forEach((mode, scatter) -> modes.put(mode, new ModelError(scatter, 0)));
        return new ModelErrors(
                general.map(scatter -> new ModelError(scatter, 0))
                        .orElseGet(() -> of(Objects.requireNonNull(tested).all())),
                modes);
    }

    /** For trials before the tests are compared: a usual error stands in for theirs. */
    ModelErrors provisional() {
        return with(new TestedErrors(new AnnexD(100, 1, 0, 0.15), Map.of()));
    }

    Object generalToJson() {
        return general.<Object>map(Scatter::toJson).orElse(TESTS);
    }

    List<Object> byModeToJson() {
        List<Object> json = new ArrayList<>(modesFromTests ? List.of(TESTS) : List.of());
        Map<String, Object> stated = new LinkedHashMap<>();
        byMode.forEach((mode, scatter) -> stated.put(mode, scatter.toJson()));
        if (!stated.isEmpty()) {
            json.add(stated);
        }
        return json;
    }

    /** Lognormal, with the tests' median, and with the design value of Annex D as its 0.1 % fractile. */
    private static ModelError of(AnnexD tested) {
        double variance = Math.pow(tested.predictiveLogDeviation(), 2);
        return new ModelError(
                Scatter.ofBias(
                        Distribution.LOGNORMAL,
                        StrictMath.exp(tested.logMean() + variance / 2),
                        Math.sqrt(StrictMath.expm1(variance))),
                tested.count());
    }

    /** A model error that is half stated would take a bias of 1 or no scatter in silence. */
    private static Scatter scatter(StudyNode node) {
        Scatter scatter = Variable.MODEL_ERROR.defaultScatter().changedBy(node);
        if (node.isMap()
                && (node.find("bias").isEmpty()
                        || (node.find("cov").isEmpty() && node.find("sd").isEmpty()))) {
            throw node.error("give both bias and cov: the model error has no default");
        }
        return scatter;
    }
}
