package org.torsa.jobs.study.formulas;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.torsa.jobs.formula.Formula;
import org.torsa.jobs.formula.Name;
import org.torsa.jobs.formula.Origin;
import org.torsa.jobs.study.cases.Catalog;
import org.torsa.jobs.study.cases.OwnNumber;
import org.torsa.solver.model.Model;

/**
 * A model as its user wrote it.
 *
 * @param origin stands for the whole of it in messages
 * @param steps in their order
 * @param utilizations by failure mode, of which the highest governs; a lone one is named {@link #UTILIZATION}
 */
public record Definition(
        String name,
        Origin origin,
        List<Constant> constants,
        @Nullable Formula applies,
        Map<String, Formula> steps,
        Map<String, Formula> utilizations)
        implements Catalog.AddedModel {
    public static final String UTILIZATION = "utilization";

    /** A coefficient or a safety factor, with the range that it may take. */
    public record Constant(String name, boolean isSafetyFactor, double value, double min, double max)
            implements Serializable {
        private Object toJson() {
            Map<String, Object> json = new LinkedHashMap<>();
            json.put("value", value);
            if (min > -OwnNumber.UNBOUNDED) {
                json.put("from", min);
            }
            if (max < OwnNumber.UNBOUNDED) {
                json.put("to", max);
            }
            return json;
        }
    }

    /** Those of a catalog. */
    public static List<Definition> in(Catalog catalog) {
        List<Definition> definitions = new ArrayList<>();
        for (Catalog.AddedModel added : catalog.added()) {
            if (added instanceof Definition definition) {
                definitions.add(definition);
            }
        }
        return definitions;
    }

    /** Adds the key {@code formulas} to a resolved study, if its catalog has any. */
    public static void addTo(Map<String, Object> study, Catalog catalog) {
        Map<String, Object> all = new LinkedHashMap<>();
        in(catalog).forEach(definition -> all.put(definition.name, definition.toJson()));
        if (!all.isEmpty()) {
            study.put("formulas", all);
        }
    }

    @Override
    public Model make(Catalog soFar) {
        Model model = FormulaModel.of(this, soFar);
        soFar.objectionTo(model).ifPresent(reason -> {
            throw origin.error(reason);
        });
        return model;
    }

    /** Every use of a name that is none of its own steps and coefficients. */
    public Stream<Name> outerNames() {
        return Stream.of(steps.values().stream(), Stream.ofNullable(applies), utilizations.values().stream())
                .flatMap(formulas -> formulas)
                .flatMap(formula -> formula.names().stream())
                .filter(used ->
                        !steps.containsKey(used.text()) && constant(used.text()).isEmpty());
    }

    /** Whether one of its results or coefficients has this name in other formulas. */
    public boolean gives(String column) {
        if (!column.startsWith(name + "_") && !column.startsWith(name + ".")) {
            return false;
        }
        String rest = column.substring(name.length() + 1);
        return steps.containsKey(rest)
                || constant(rest).isPresent()
                || List.of(UTILIZATION, "mode", "status").contains(rest);
    }

    /** By its short name, its full name or its column. */
    Optional<Constant> constant(String written) {
        return constants.stream()
                .filter(each -> List.of(each.name, name + "." + each.name, name + "_" + each.name)
                        .contains(written))
                .findFirst();
    }

    boolean hasModes() {
        return !utilizations.isEmpty() && !utilizations.containsKey(UTILIZATION);
    }

    private Map<String, Object> toJson() {
        Map<String, Object> json = new LinkedHashMap<>();
        for (boolean isSafetyFactor : new boolean[] {false, true}) {
            Map<String, Object> ofKind = new LinkedHashMap<>();
            constants.stream()
                    .filter(each -> each.isSafetyFactor == isSafetyFactor)
                    .forEach(each -> ofKind.put(each.name, each.toJson()));
            if (!ofKind.isEmpty()) {
                json.put(isSafetyFactor ? "safety_factors" : "coefficients", ofKind);
            }
        }
        if (applies != null) {
            json.put("applies", applies.text());
        }
        if (!steps.isEmpty()) {
            json.put("steps", texts(steps));
        }
        if (hasModes()) {
            json.put(UTILIZATION, texts(utilizations));
        } else {
            json.putAll(texts(utilizations));
        }
        return json;
    }

    /** Formulas by name, as a manifest holds them. */
    public static Map<String, String> texts(Map<String, Formula> formulas) {
        Map<String, String> texts = new LinkedHashMap<>();
        formulas.forEach((key, formula) -> texts.put(key, formula.text()));
        return texts;
    }
}
