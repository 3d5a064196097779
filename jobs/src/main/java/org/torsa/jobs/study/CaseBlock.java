package org.torsa.jobs.study;

import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.torsa.jobs.formula.Name;
import org.torsa.jobs.io.input.Decimals;
import org.torsa.jobs.io.input.InputException;
import org.torsa.jobs.io.input.InputFile;
import org.torsa.jobs.study.cases.Axis;
import org.torsa.jobs.study.cases.CaseSpace;
import org.torsa.jobs.study.cases.CaseTable;
import org.torsa.jobs.study.cases.Catalog;
import org.torsa.jobs.study.cases.Field;
import org.torsa.jobs.study.cases.LoadShare;
import org.torsa.jobs.study.cases.Sampling;
import org.torsa.jobs.study.cases.Tie;
import org.torsa.jobs.study.formulas.Definition;

/** Reads the keys {@code case}, {@code table} and {@code sample} of a study into a space of cases. */
public final class CaseBlock {
    /** The most cases that a study may have. */
    static final long MOST_CASES = 10_000_000_000L;

    private CaseBlock() {}

    /** The space of a map that has those keys. */
    public static CaseSpace read(StudyNode parent) throws IOException {
        return read(parent, List.of());
    }

    /** As {@link #read(StudyNode)}, where the caller will state further fields, such as those that a search chooses. */
    public static CaseSpace read(StudyNode parent, Collection<Field> statedElsewhere) throws IOException {
        Sampling sampling = parent.find("sample").map(CaseBlock::sampling).orElse(null);
        Optional<StudyNode> tableNode = parent.find("table");
        Optional<StudyNode> caseNode = tableNode.isPresent() ? parent.find("case") : Optional.of(parent.get("case"));
        Map<Field, StudyNode> nodes = withVariables(parent, caseNode);
        List<Axis> axes = new ArrayList<>();
        nodes.forEach((field, node) -> {
            if (!Ties.isTie(node)) {
                axes.add(Axes.read(field, node, sampling != null));
            }
        });
        StudyNode place = caseNode.orElse(parent);
        requireWithinLimit(new CaseSpace(parent.catalog(), axes, List.of(), null, sampling), place);

        CaseTable table = tableNode.isPresent() ? CaseTable.read(tableNode.get().file(), parent.catalog()) : null;
        try {
            Set<Field> stated = Statements.all(nodes, table, statedElsewhere);
            WholeSection.require(stated, axes, table, place::error);
            CaseSpace space = new CaseSpace(parent.catalog(), axes, Ties.read(nodes, stated, table), table, sampling);
            requireWithinLimit(space, place);
            requireComplete(space, place::error);
            Statements.requireNoContradiction(space, place);
            return space;
        } catch (InputException e) {
            if (table != null) {
                table.close();
            }
            throw e;
        }
    }

    /** The space of a table that stands alone. */
    public static CaseSpace ofTable(InputFile file, Catalog catalog) throws IOException {
        CaseTable table = CaseTable.read(file, catalog);
        try {
            Function<String, InputException> error = message -> new InputException(file + ", header", message);
            WholeSection.require(table.fields(), List.of(), table, error);
            return requireComplete(CaseSpace.of(table), error);
        } catch (InputException e) {
            table.close();
            throw e;
        }
    }

    /**
     * The space of a table of tests: each row once, with the single values and the formulas of {@code case} and of the
     * variables. A variable with several values is for the study's other cases.
     */
    public static CaseSpace ofTests(StudyNode study, InputFile file) throws IOException {
        Map<Field, StudyNode> nodes = withVariables(study, study.find("case"));
        nodes.entrySet()
                .removeIf(entry -> entry.getKey().isOwnNumber()
                        && (entry.getValue().isList() || (entry.getValue().isMap() && !Ties.isTie(entry.getValue()))));
        List<Axis> axes = new ArrayList<>();
        nodes.forEach((field, node) -> {
            if (!Ties.isTie(node)) {
                axes.add(Axes.constant(field, node));
            }
        });
        CaseTable table = CaseTable.read(file, study.catalog());
        try {
            List<Tie> ties = Ties.read(nodes, Statements.inOnePlace(nodes, table, List.of()), table);
            return requireComplete(new CaseSpace(study.catalog(), axes, ties, table, null), study::error);
        } catch (InputException e) {
            table.close();
            throw e;
        }
    }

    /** The fields of a map whose keys are fields, in the order written. */
    public static Map<Field, StudyNode> fields(StudyNode map) {
        Map<Field, StudyNode> nodes = new LinkedHashMap<>();
        Set<Field> stated = new HashSet<>();
        map.entries().forEach((key, node) -> {
            Field field = Axes.field(key, node);
            for (Field part : field.parts()) {
                if (!stated.add(part)) {
                    throw node.error("repeated key: an earlier one gives " + part + " too");
                }
            }
            nodes.put(field, node);
        });
        return nodes;
    }

    private static Sampling sampling(StudyNode node) {
        node.withKeys("method", "count", "seed");
        return new Sampling(
                node.find("method")
                        .map(method -> method.choice(Sampling.Method.class))
                        .orElse(Sampling.Method.SOBOL),
                node.get("count").whole(1, Sampling.MOST_POINTS),
                node.find("seed").map(StudyNode::seed).orElse(1L));
    }

    /** The variables, and then the fields of a {@code case} block. */
    private static Map<Field, StudyNode> withVariables(StudyNode study, Optional<StudyNode> block) {
        Map<Field, StudyNode> nodes = new LinkedHashMap<>();
        study.variables().forEach((name, node) -> nodes.put(Axes.field(name, node), node));
        block.map(CaseBlock::fields).orElse(Map.of()).forEach((field, node) -> {
            if (field.isOwnNumber()) {
                throw node.error("this is no field; it goes under " + OwnNames.VARIABLES);
            }
            nodes.put(field, node);
        });
        return nodes;
    }

    /** Whatever the formulas read of a table must be there, and a model is named only for a share of its resistance. */
    private static CaseSpace requireComplete(CaseSpace space, Function<String, InputException> error) {
        Stream<Name> ofTies = space.ties().stream()
                .flatMap(tie -> tie instanceof Tie.ByFormula formula
                        ? formula.expression().formula().names().stream()
                        : Stream.of());
        List<Definition> models = Definition.in(space.catalog());
        if (!space.ties().isEmpty() || !models.isEmpty()) {
            OwnNames.requireStated(
                    Stream.concat(ofTies, models.stream().flatMap(Definition::outerNames)),
                    space.catalog(),
                    space.statedFields(),
                    space.carried());
        }
        List<Field> stated = space.statedFields();
        if (stated.contains(space.catalog().field(LoadShare.MODEL).orElseThrow()) && !LoadShare.isStatedIn(stated)) {
            throw error.apply(LoadShare.MODEL + " is given without " + LoadShare.SHARE);
        }
        return space;
    }

    private static void requireWithinLimit(CaseSpace space, StudyNode place) {
        BigInteger size = space.exactSize();
        if (size.compareTo(BigInteger.valueOf(MOST_CASES)) > 0) {
            throw place.error(String.format(Locale.ROOT, "found %,d cases", size) + ", past the limit of "
                    + Decimals.grouped(MOST_CASES) + "; take larger steps, or a sample");
        }
    }
}
