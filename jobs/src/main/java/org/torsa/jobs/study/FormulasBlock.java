package org.torsa.jobs.study;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import org.torsa.jobs.formula.Formula;
import org.torsa.jobs.formula.Name;
import org.torsa.jobs.io.input.InputFile;
import org.torsa.jobs.study.cases.Catalog;
import org.torsa.jobs.study.cases.OwnNumber;
import org.torsa.jobs.study.cases.Quantity;
import org.torsa.jobs.study.formulas.Definition;
import org.torsa.solver.model.Unit;

/** Reads the key {@code formulas} of a study, or a file of formulas, as far as their syntax goes. */
final class FormulasBlock {
    static final String KEY = "formulas";

    /** Of models, of a model's steps, coefficients or modes, of variables and of columns. */
    static final int MOST = 100;

    /** Each model in a chain solves the next along the ray, so the work multiplies. */
    private static final int LONGEST_CHAIN = 3;

    /** That of the codes' partial factors. */
    private static final double LEAST_FACTOR = 0.5;

    private static final double GREATEST_FACTOR = 5;

    private FormulasBlock() {}

    /** Each after those that it reads. */
    static List<Definition> read(StudyNode node) throws IOException {
        return node.isMap() || node.isList() ? definitions(node) : ofFile(node.file(), node.catalog());
    }

    /** The file holds the models alone, or under the key {@code formulas}, as a study does. */
    static List<Definition> ofFile(InputFile file, Catalog catalog) throws IOException {
        StudyNode top = StudyFile.plain(file, catalog, "a file of formulas");
        return definitions(top.find(KEY).orElse(top));
    }

    /** The entries of a map whose keys are names that the user gives. */
    static Map<String, StudyNode> named(StudyNode map) {
        Map<String, StudyNode> entries = map.entries();
        if (entries.size() > MOST) {
            throw map.error("found " + entries.size() + " entries, past the limit of " + MOST);
        }
        entries.forEach((name, node) -> {
            if (!Formula.isFreeName(name)) {
                throw node.error(
                        name.contains(")")
                                ? "inside {…} a comma ends a formula, unless that is in quotes"
                                : "a name is a letter and then up to 59 letters, digits and underscores, and none of and, or, not, pi, true and false");
            }
        });
        return entries;
    }

    /** Those of a map of names and formulas, in their order. */
    static Map<String, Formula> formulas(StudyNode map) {
        Map<String, Formula> formulas = new LinkedHashMap<>();
        named(map).forEach((name, node) -> formulas.put(name, node.formula()));
        return formulas;
    }

    private static List<Definition> definitions(StudyNode block) {
        List<Definition> written = new ArrayList<>();
        named(block).forEach((name, node) -> written.add(definition(name, node)));
        Map<String, Set<String>> read = new HashMap<>();
        written.forEach(model ->
                read.put(model.name(), model.outerNames().map(Name::text).collect(Collectors.toSet())));
        BiPredicate<Definition, Definition> reads = (reader, other) ->
                read.getOrDefault(reader.name(), Set.of()).stream().anyMatch(other::gives);
        List<Definition> ordered = Ordering.of(
                written,
                reads,
                cycle -> cycle.get(0)
                        .outerNames()
                        .filter(name -> cycle.get(1 % cycle.size()).gives(name.text()))
                        .findFirst()
                        .orElseThrow()
                        .error(Ordering.describe(
                                cycle.stream().map(Definition::name).toList())));
        Map<String, Integer> chains = new HashMap<>();
        for (Definition reader : ordered) {
            int chain = 1
                    + ordered.stream()
                            .filter(other -> reads.test(reader, other))
                            .mapToInt(other -> chains.getOrDefault(other.name(), 0))
                            .max()
                            .orElse(0);
            if (chain > LONGEST_CHAIN) {
                throw reader.origin().error("at most " + LONGEST_CHAIN + " formulas may read one another in a chain");
            }
            chains.put(reader.name(), chain);
        }
        return ordered;
    }

    private static Definition definition(String name, StudyNode node) {
        node.withKeys("coefficients", "safety_factors", "applies", "steps", Definition.UTILIZATION);
        Set<String> taken = new HashSet<>();
        List<Definition.Constant> constants = new ArrayList<>();
        for (String kind : List.of("coefficients", "safety_factors", "steps")) {
            node.find(kind).map(FormulasBlock::named).orElse(Map.of()).forEach((own, value) -> {
                requireFree(own, value, taken);
                if (!kind.equals("steps")) {
                    constants.add(constant(own, value, kind.equals("safety_factors")));
                }
            });
        }
        Map<String, Formula> steps =
                node.find("steps").map(FormulasBlock::formulas).orElse(Map.of());
        Map<String, Formula> utilizations = node.find(Definition.UTILIZATION)
                .map(value -> value.isMap() ? formulas(value) : Map.of(Definition.UTILIZATION, value.formula()))
                .orElse(Map.of());
        if (steps.isEmpty() && utilizations.isEmpty()) {
            throw node.error("it gives nothing; write steps, a utilization or both");
        }
        if (utilizations.size() > 1 && utilizations.containsKey(Definition.UTILIZATION)) {
            throw node.get(Definition.UTILIZATION).error("a failure mode cannot be named " + Definition.UTILIZATION);
        }
        return new Definition(
                name,
                node.origin(),
                constants,
                node.find("applies").map(StudyNode::formula).orElse(null),
                steps,
                utilizations);
    }

    /** Commands act on some names of outputs, and would take a step of that name for what it is not. */
    private static void requireFree(String name, StudyNode node, Set<String> taken) {
        if (!taken.add(name)) {
            throw node.error("the model has a coefficient or a safety factor of this name too");
        }
        if (List.of("status", "note", Definition.UTILIZATION, "mode", "stage", "detailing")
                .contains(name)) {
            throw node.error("this name is kept for a result of the model itself");
        }
        for (Quantity quantity : Quantity.values()) {
            if (name.equals(quantity.word()) && quantity.unit() != Unit.NONE) {
                throw node.error(
                        "give it its unit, as " + name + quantity.unit().suffix() + ", or another name");
            }
        }
    }

    private static Definition.Constant constant(String name, StudyNode node, boolean isSafetyFactor) {
        Map<String, StudyNode> keys =
                node.isMap() ? node.withKeys("value", "from", "to").entries() : Map.of();
        double value = (node.isMap() ? node.get("value") : node).number();
        double min = Optional.ofNullable(keys.get("from"))
                .map(StudyNode::number)
                .orElse(isSafetyFactor ? Math.min(LEAST_FACTOR, value) : -OwnNumber.UNBOUNDED);
        double max = Optional.ofNullable(keys.get("to"))
                .map(StudyNode::number)
                .orElse(isSafetyFactor ? Math.max(GREATEST_FACTOR, value) : OwnNumber.UNBOUNDED);
        if (value < min || value > max) {
            throw node.error("the value lies outside its bounds; expected from ≤ value ≤ to");
        }
        if (isSafetyFactor && min <= 0) {
            throw node.error("a safety factor must be above 0");
        }
        return new Definition.Constant(name, isSafetyFactor, value, min, max);
    }
}
