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
import org.torsa.jobs.io.input.Decimals;
import org.torsa.jobs.io.input.InputException;
import org.torsa.jobs.io.input.InputFile;
import org.torsa.jobs.study.cases.Axis;
import org.torsa.jobs.study.cases.CaseSpace;
import org.torsa.jobs.study.cases.CaseTable;
import org.torsa.jobs.study.cases.Catalog;
import org.torsa.jobs.study.cases.Field;
import org.torsa.jobs.study.cases.Sampling;
import org.torsa.jobs.study.cases.Tie;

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
        Map<Field, StudyNode> nodes = caseNode.map(CaseBlock::fields).orElse(Map.of());
        List<Axis> axes = new ArrayList<>();
        List<Tie> ties = new ArrayList<>();
        nodes.forEach((field, node) -> {
            if (node.isMap()
                    && (node.find("of").isPresent() || node.find("times").isPresent())) {
                ties.add(tie(field, node.withKeys("of", "times")));
            } else {
                axes.add(Axes.read(field, node, sampling != null));
            }
        });
        StudyNode place = caseNode.orElse(parent);
        requireWithinLimit(new CaseSpace(parent.catalog(), axes, List.of(), null, sampling), place);

        CaseTable table = tableNode.isPresent() ? CaseTable.read(tableNode.get().file(), parent.catalog()) : null;
        try {
            Set<Field> stated = Statements.all(nodes, table, statedElsewhere);
            WholeSection.require(stated, axes, table, place::error);
            CaseSpace space = new CaseSpace(parent.catalog(), axes, inOrder(ties, stated, nodes), table, sampling);
            requireWithinLimit(space, place);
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
            WholeSection.require(
                    table.fields(), List.of(), table, message -> new InputException(file + ", header", message));
        } catch (InputException e) {
            table.close();
            throw e;
        }
        return CaseSpace.of(table);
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

    private static Tie tie(Field field, StudyNode node) {
        StudyNode of = node.get("of");
        Field source = Axes.field(of.text(), of);
        if (!field.isNumeric() || !source.isNumeric()) {
            throw node.error("only a number can be tied, and only to a number");
        }
        if (!Axes.conversion(node.key(), node).equals(Axes.conversion(of.text(), of))) {
            throw node.error("write a tie in the fields' own units, " + field + " and " + source);
        }
        return new Tie(field, source, node.find("times").map(StudyNode::number).orElse(1.0));
    }

    private static List<Tie> inOrder(List<Tie> ties, Set<Field> stated, Map<Field, StudyNode> nodes) {
        List<Tie> waiting = new ArrayList<>(ties);
        List<Tie> ordered = new ArrayList<>();
        while (!waiting.isEmpty()) {
            Optional<Tie> ready = waiting.stream()
                    .filter(tie ->
                            waiting.stream().noneMatch(other -> other.field().equals(tie.source())))
                    .findFirst();
            Tie tie = ready.orElse(waiting.get(0));
            StudyNode node = Optional.ofNullable(nodes.get(tie.field())).orElseThrow();
            if (ready.isEmpty()) {
                throw node.error("the ties go round in a circle");
            }
            if (!stated.contains(tie.source()) && Double.isNaN(tie.source().defaultValue())) {
                throw node.error("tied to " + tie.source() + ", which the study does not state");
            }
            waiting.remove(tie);
            ordered.add(tie);
        }
        return ordered;
    }

    private static void requireWithinLimit(CaseSpace space, StudyNode place) {
        BigInteger size = space.exactSize();
        if (size.compareTo(BigInteger.valueOf(MOST_CASES)) > 0) {
            throw place.error(String.format(Locale.ROOT, "found %,d cases", size) + ", past the limit of "
                    + Decimals.grouped(MOST_CASES) + "; take larger steps, or a sample");
        }
    }
}
