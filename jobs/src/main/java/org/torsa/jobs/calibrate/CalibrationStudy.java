package org.torsa.jobs.calibrate;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.torsa.jobs.calibrate.safety.SafetyStudy;
import org.torsa.jobs.numerics.fit.Unknown;
import org.torsa.jobs.study.CaseBlock;
import org.torsa.jobs.study.ModelChoice;
import org.torsa.jobs.study.StudyNode;
import org.torsa.jobs.study.cases.CaseSpace;
import org.torsa.jobs.study.cases.CaseValues;
import org.torsa.jobs.study.cases.Catalog;
import org.torsa.jobs.study.cases.Field;
import org.torsa.jobs.study.formulas.Definition;
import org.torsa.solver.model.Coefficient;

/**
 * A calibration as its file states it: a fit, a reliability study, or one after the other.
 *
 * @param models the one that is calibrated, then any that it is fitted to or that sections are designed by
 * @param factors the partial factors to find
 * @param stated the coefficients that the study gives one value
 */
record CalibrationStudy(
        List<String> models,
        long seed,
        Optional<FitStudy> fit,
        Optional<SafetyStudy> safety,
        List<Unknown> factors,
        CaseValues stated,
        List<String> warnings,
        List<CaseSpace> spaces)
        implements Closeable {
    /** The keys that need {@code tests} or {@code against}. */
    private static final List<String> OF_A_FIT =
            List.of("fit", "measure", "group_by", "resamples", "basic_cov", "case", "table", "sample");

    static CalibrationStudy read(StudyNode root) throws IOException {
        List<String> keys = new ArrayList<>(List.of("kind", "model", "tests", "against", "reliability", "seed"));
        keys.addAll(OF_A_FIT);
        requireKeysThatGoTogether(root.withKeys(keys.toArray(String[]::new)));
        List<CaseSpace> spaces = new ArrayList<>();
        try {
            return read(root, spaces);
        } catch (IOException | RuntimeException e) {
            closeAll(spaces);
            throw e;
        }
    }

    String model() {
        return models.get(0);
    }

    Catalog catalog() {
        return stated.catalog();
    }

    Map<String, Object> toJson() {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("kind", "calibrate");
        json.put("model", model());
        fit.ifPresent(study -> json.putAll(study.toJson()));
        safety.ifPresent(study -> {
            Map<String, Object> block = new LinkedHashMap<>(study.toJson());
            block.put("find", Unknowns.toJson(factors));
            json.put("reliability", block);
        });
        // The last space has every variable, and in a reliability block that key is for the random ones.
        Optional.ofNullable(spaces.get(spaces.size() - 1).toJson().get("variables"))
                .ifPresent(variables -> json.put("variables", variables));
        Definition.addTo(json, catalog());
        return json;
    }

    @Override
    public void close() throws IOException {
        closeAll(spaces);
    }

    private static CalibrationStudy read(StudyNode root, List<CaseSpace> spaces) throws IOException {
        String model = FitStudy.oneModel(root.get("model"));
        long seed = root.find("seed").map(StudyNode::seed).orElse(1L);
        List<String> models = new ArrayList<>(List.of(model));
        List<String> warnings = new ArrayList<>();
        Optional<FitStudy> fit = Optional.empty();
        if (root.find("tests").isPresent() || root.find("against").isPresent()) {
            spaces.add(
                    root.find("tests").isPresent()
                            ? CaseBlock.ofTests(root, root.get("tests").file())
                            : CaseBlock.read(root));
            fit = Optional.of(FitStudy.read(root, model, spaces.get(0)));
            fit.get().against().ifPresent(models::add);
            warnings.addAll(fit.get().evidence().warnings());
        }
        CaseValues stated = fit.map(FitStudy::space).map(Unknowns::constants).orElse(new CaseValues(root.catalog()));
        Optional<SafetyStudy> safety = Optional.empty();
        List<Unknown> factors = List.of();
        if (root.find("reliability").isPresent()) {
            StudyNode block = root.get("reliability").withKeys(SafetyStudy.KEYS.toArray(String[]::new));
            if (!Measure.STRENGTH.isGivenBy(root.catalog().model(model))) {
                throw block.error(model + " gives no resistance");
            }
            CaseSpace designs = CaseBlock.read(block);
            spaces.add(designs);
            String designModel = SafetyStudy.designModel(block, model);
            models.add(designModel);
            factors = Unknowns.read(block.find("find"), designModel, Coefficient.Kind.SAFETY_FACTOR, designs, stated);
            safety = Optional.of(new SafetyStudy(block, model, designs, stated, factors));
            requireOneModel(block, model, designs, fit, safety.get());
            warnings.addAll(safety.get().warnings());
            CaseValues own = Unknowns.constants(designs);
            own.stated().forEach(field -> stated.set(field, own.get(field)));
        }
        spaces.forEach(
                space -> warnings.addAll(ModelChoice.idleCoefficients(models, space.unreadFields(), root.catalog())));
        return new CalibrationStudy(
                models.stream().distinct().toList(), seed, fit, safety, factors, stated, warnings, spaces);
    }

    private static void requireKeysThatGoTogether(StudyNode root) {
        if (root.find("tests").isPresent()) {
            refuse(
                    root,
                    List.of("against", "table", "sample"),
                    "this is for a fit to another model; give it or tests, not both");
        } else if (root.find("against").isEmpty()) {
            if (root.find("reliability").isEmpty()) {
                throw root.error(
                        "the key tests is missing: give a table of tests, or against with another model, or reliability");
            }
            refuse(
                    root,
                    OF_A_FIT,
                    "this needs tests or against; a reliability study has its own case, table and sample");
        }
    }

    private static void refuse(StudyNode root, List<String> keys, String why) {
        for (String key : keys) {
            if (root.find(key).isPresent()) {
                throw root.get(key).error(why);
            }
        }
    }

    /** A model error belongs to the model that it was measured on, with the coefficients that it then had. */
    private static void requireOneModel(
            StudyNode block, String model, CaseSpace designs, Optional<FitStudy> fit, SafetyStudy safety) {
        if (!safety.statesModelError()) {
            Optional<String> cause = fit.isPresent()
                    ? fit.get().whyNoModelError()
                    : Optional.of("the study has no tests to give the model error; add the key tests");
            if (cause.isPresent()) {
                throw block.error(cause.get() + "; or state it, as variables: {model_error: {bias: …, cov: …}}"
                        + (block.find("mode_errors").isPresent() ? ", with no tests under mode_errors" : ""));
            }
        }
        List<Field> fitted = fit.map(FitStudy::unknowns).orElse(List.of()).stream()
                .map(unknown -> Unknowns.field(unknown, block.catalog()))
                .toList();
        List<Coefficient> acting = Unknowns.actingOn(
                model, fit.map(FitStudy::space).orElse(designs).constants());
        for (Field field : designs.statedFields()) {
            if (field.isOwnNumber()) {
                continue;
            }
            boolean changesModel = !field.isSafetyFactor()
                    && block.catalog()
                            .coefficient(field)
                            .filter(acting::contains)
                            .isPresent();
            if (fitted.contains(field)) {
                throw block.error(field + " is fitted, so it cannot be stated here too");
            }
            if (changesModel && !safety.statesModelError()) {
                throw block.error(field + " would make this another model than the one that the tests measure;"
                        + " state it in the case at the top of the study");
            }
        }
    }

    private static void closeAll(List<CaseSpace> spaces) throws IOException {
        for (CaseSpace space : spaces) {
            space.close();
        }
    }
}
