package org.torsa.jobs.study;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.torsa.jobs.io.input.InputException;
import org.torsa.jobs.io.input.Names;
import org.torsa.jobs.study.cases.Catalog;
import org.torsa.jobs.study.cases.Field;
import org.torsa.jobs.study.formulas.Definition;
import org.torsa.solver.model.Model;

/** Which models a study or a command asks for. */
public final class ModelChoice {
    /** The models of every study and command that names none. */
    private static final List<String> DEFAULT = List.of("response", "karpenko", "ec2");

    private ModelChoice() {}

    /** Those, and then the catalog's formulas. */
    static List<String> byDefault(Catalog catalog) {
        List<String> names = new ArrayList<>(DEFAULT);
        Definition.in(catalog).forEach(formula -> names.add(formula.name()));
        return List.copyOf(names);
    }

    /** The names of a study's list, or of its single model. */
    public static List<String> read(StudyNode node) {
        List<String> names = new ArrayList<>();
        for (StudyNode item : node.items()) {
            String name = item.word(known(node.catalog()));
            if (names.contains(name)) {
                throw item.error(name + " is listed twice");
            }
            names.add(name);
        }
        return List.copyOf(names);
    }

    /** The names given to {@code --models}. */
    static List<String> ofFlag(List<String> words, Catalog catalog) {
        Set<String> names = new LinkedHashSet<>();
        for (String word : words) {
            if (!known(catalog).contains(Names.normal(word))) {
                throw new InputException(
                        "--models",
                        "found " + InputException.quote(word) + ", expected some of "
                                + String.join(", ", known(catalog)) + Names.suggestion(word, known(catalog)));
            }
            names.add(Names.normal(word));
        }
        return List.copyOf(names);
    }

    /** A warning for each stated coefficient that acts on none of the models. */
    public static List<String> idleCoefficients(List<String> names, Collection<Field> stated, Catalog catalog) {
        List<Model> acting = catalog.withUsed(names);
        return stated.stream()
                .filter(field -> !field.isOwnNumber())
                .flatMap(field -> catalog.coefficient(field).stream())
                .filter(coefficient ->
                        acting.stream().noneMatch(model -> model.coefficients().contains(coefficient)))
                .map(coefficient -> coefficient + " has no effect on the chosen models, " + String.join(", ", names))
                .toList();
    }

    private static List<String> known(Catalog catalog) {
        return catalog.models().stream().map(Model::name).toList();
    }
}
