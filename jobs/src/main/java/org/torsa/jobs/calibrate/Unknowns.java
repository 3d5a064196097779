package org.torsa.jobs.calibrate;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.torsa.jobs.io.input.InputException;
import org.torsa.jobs.io.input.Names;
import org.torsa.jobs.numerics.fit.Unknown;
import org.torsa.jobs.study.StudyNode;
import org.torsa.jobs.study.cases.Axis;
import org.torsa.jobs.study.cases.CaseSpace;
import org.torsa.jobs.study.cases.CaseValues;
import org.torsa.jobs.study.cases.Catalog;
import org.torsa.jobs.study.cases.Field;
import org.torsa.solver.model.Coefficient;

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

    /** The coefficients that a space gives one value. */
    static CaseValues constants(CaseSpace space) {
        CaseValues constants = space.newCase();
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

    /** The coefficients that act on a model. */
    static List<Coefficient> actingOn(String model, Catalog catalog) {
        return catalog.withUsed(List.of(model)).stream()
                .flatMap(each -> each.coefficients().stream())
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
        CaseValues constants = space.constants();
        if (space.statedFields().contains(field) && !constants.has(field)) {
            throw node.error(field + " differs from case to case, so no one value can be found for it");
        }
        double min = bound(node, "from", field).orElse(field.min());
        double max = bound(node, "to", field).orElse(field.max());
        if (min >= max) {
            throw node.error("the bounds leave no room; expected from < to");
        }
        unknowns.add(new Unknown(
                field.name(), (constants.has(field) ? constants : inherited).getOrDefault(field), min, max));
    }

    private static Optional<Double> bound(StudyNode node, String key, Field field) {
        return node.isMap() ? node.find(key).map(value -> value.number(field.min(), field.max())) : Optional.empty();
    }

    private Coefficient coefficient(String name, StudyNode node) {
        List<Coefficient> acting = actingOn(model, space.catalog());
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
