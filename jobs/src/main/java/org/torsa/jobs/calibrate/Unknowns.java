package org.torsa.jobs.calibrate;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.torsa.jobs.io.input.InputException;
import org.torsa.jobs.io.input.Names;
import org.torsa.jobs.numerics.fit.Unknown;
import org.torsa.jobs.study.StudyNode;
import org.torsa.jobs.study.cases.Axis;
import org.torsa.jobs.study.cases.CaseSpace;
import org.torsa.jobs.study.cases.CaseValues;
import org.torsa.jobs.study.cases.Catalog;
import org.torsa.jobs.study.cases.Field;
import org.torsa.jobs.study.cases.OwnNumber;
import org.torsa.jobs.study.cases.Tie;
import org.torsa.jobs.study.formulas.Definition;
import org.torsa.solver.model.Coefficient;
import org.torsa.solver.model.Model;

/** Reads {@code fit} and {@code find}: names of coefficients, each alone or with its bounds. */
final class Unknowns {
    private static final int MOST = 12;

    private final String model;
    private final Coefficient.Kind kind;
    private final CaseSpace space;
    private final CaseValues inherited;
    private final List<Unknown> unknowns = new ArrayList<>();

    private Unknowns(String model, Coefficient.Kind kind, CaseSpace space, CaseValues inherited) {
        this.model = model;
        this.kind = kind;
        this.space = space;
        this.inherited = inherited;
    }

    /** Each starts from the single value that the space states, or else the inherited one, or else its default. */
    static List<Unknown> read(
            Optional<StudyNode> list, String model, Coefficient.Kind kind, CaseSpace space, CaseValues inherited) {
        Unknowns reader = new Unknowns(model, kind, space, inherited);
        for (StudyNode item : list.map(StudyNode::items).orElse(List.of())) {
            if (item.isMap()) {
                item.entries().forEach((name, bounds) -> reader.add(name, bounds.withKeys("from", "to")));
            } else {
                reader.add(item.text(), item);
            }
        }
        return List.copyOf(reader.unknowns);
    }

    /** The coefficients that a space gives one value, or a formula. */
    static CaseValues constants(CaseSpace space) {
        CaseValues constants = space.newCase().follow(space.constants().coefficientFormulas());
        for (Axis axis : space.axes()) {
            if (axis.size() == 1 && axis.field().isCoefficient()) {
                constants.set(axis.field(), axis.value(0));
            }
        }
        return constants;
    }

    static Field field(Unknown unknown, Catalog catalog) {
        return catalog.field(unknown.name()).orElseThrow();
    }

    static Map<String, Object> toJson(List<Unknown> unknowns) {
        Map<String, Object> json = new LinkedHashMap<>();
        for (Unknown unknown : unknowns) {
            Map<String, Object> bounds = new LinkedHashMap<>();
            bounds.put("from", unknown.min());
            bounds.put("to", unknown.max());
            json.put(unknown.name(), bounds);
        }
        return json;
    }

    /** The coefficients and variables that act on a model, also by way of the formulas of other coefficients. */
    static List<Coefficient> actingOn(String model, CaseValues stated) {
        Catalog catalog = stated.catalog();
        List<Model> models = catalog.withUsed(List.of(model));
        Set<Field> acting = new LinkedHashSet<>();
        models.forEach(each -> each.coefficients()
                .forEach(own -> acting.add(catalog.field(own.name()).orElseThrow())));
        Definition.in(catalog).stream()
                .filter(formula -> models.contains(catalog.model(formula.name())))
                .flatMap(Definition::outerNames)
                .forEach(name -> catalog.field(name.text()).ifPresent(acting::add));
        // Each formula comes after those that it reads.
        List<Tie.ByFormula> formulas = stated.coefficientFormulas();
        for (int i = formulas.size() - 1; i >= 0; i--) {
            if (acting.contains(formulas.get(i).field())) {
                acting.addAll(formulas.get(i).sources());
            }
        }
        return acting.stream()
                .flatMap(field -> catalog.coefficient(field).stream())
                .toList();
    }

    private void add(String name, StudyNode node) {
        Coefficient coefficient = coefficient(name, node);
        Field field = space.catalog().field(coefficient.name()).orElseThrow();
        if (unknowns.stream().anyMatch(unknown -> unknown.name().equals(field.name()))) {
            throw node.error(field + " is listed twice");
        }
        if (unknowns.size() == MOST) {
            throw node.error("at most " + MOST + " coefficients can be found together");
        }
        CaseValues constants = space.constants().follow(inherited.coefficientFormulas());
        if (constants.coefficientFormulas().stream()
                .anyMatch(formula -> formula.field().equals(field))) {
            throw node.error(field + " has a formula; name the variables or coefficients within that");
        }
        for (Tie tie : space.ties()) {
            // Only the formula of a coefficient is worked out anew for each trial value.
            if (tie.sources().contains(field)
                    && (tie instanceof Tie.ByFormula ? !tie.field().isCoefficient() : field.isOwnNumber())) {
                throw node.error(tie.field() + " follows " + field
                        + ", so that cannot be found; only the formula of a coefficient may read it");
            }
        }
        if (space.statedFields().contains(field) && !constants.has(field)) {
            throw node.error(field + " differs from case to case, so no one value can be found for it");
        }
        double start = (constants.has(field) ? constants : inherited).getOrDefault(field);
        if (Double.isNaN(start) && field.isOwnNumber()) {
            throw node.error(field + " needs a single value to start from");
        }
        double min =
                bound(node, "from", field).orElse(field.min() > -OwnNumber.UNBOUNDED ? field.min() : around(start, -1));
        double max =
                bound(node, "to", field).orElse(field.max() < OwnNumber.UNBOUNDED ? field.max() : around(start, 1));
        if (min >= max) {
            throw node.error("the bounds leave no room; expected from < to");
        }
        unknowns.add(new Unknown(field.name(), start, min, max));
    }

    /** The lower or upper bound of a number that its user gave none: a factor of ten from its value, or ±1 about 0. */
    private static double around(double start, int side) {
        return start == 0
                ? side
                : BigDecimal.valueOf(start)
                        .scaleByPowerOfTen(start * side > 0 ? 1 : -1)
                        .doubleValue();
    }

    private static Optional<Double> bound(StudyNode node, String key, Field field) {
        return node.isMap() ? node.find(key).map(value -> value.number(field.min(), field.max())) : Optional.empty();
    }

    private Coefficient coefficient(String name, StudyNode node) {
        List<Coefficient> acting = actingOn(model, space.constants().follow(inherited.coefficientFormulas()));
        Optional<Coefficient> found = space.catalog()
                .field(name)
                .or(() -> space.catalog().field(model + "." + name))
                .flatMap(space.catalog()::coefficient)
                .filter(acting::contains);
        if (found.isPresent() && found.get().kind() == kind) {
            return found.get();
        }
        List<String> known = acting.stream()
                .filter(each -> each.kind() == kind)
                .map(Coefficient::name)
                .toList();
        String noun = kind == Coefficient.Kind.SAFETY_FACTOR ? "partial factors" : "coefficients";
        String choices = known.isEmpty()
                ? model + " has no such " + noun
                : "the known " + noun + " of " + model + " are " + String.join(", ", known);
        throw node.error(found.map(other -> other + objection(other) + "; " + choices)
                .orElse("unknown coefficient " + InputException.quote(name) + "; " + choices
                        + Names.suggestion(name, known)));
    }

    private static String objection(Coefficient coefficient) {
        return switch (coefficient.kind()) {
            case SAFETY_FACTOR ->
                " is a safety factor, which is 1 on the nominal basis, so no test can determine it; find it under"
                        + " reliability";
            case NUMBER -> " is not a partial factor; fit it to tests";
            case CHOICE -> " is a choice of words, not a number";
        };
    }
}
