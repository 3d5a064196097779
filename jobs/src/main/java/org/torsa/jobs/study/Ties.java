package org.torsa.jobs.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.torsa.jobs.formula.Formula;
import org.torsa.jobs.formula.Name;
import org.torsa.jobs.io.input.Conversion;
import org.torsa.jobs.io.input.InputException;
import org.torsa.jobs.study.cases.CaseTable;
import org.torsa.jobs.study.cases.Field;
import org.torsa.jobs.study.cases.Fields;
import org.torsa.jobs.study.cases.LoadShare;
import org.torsa.jobs.study.cases.Tie;

/** Reads the fields that follow from others, by {@code of} and {@code times} or by a {@code formula}. */
final class Ties {
    private static final String FOLLOWS_A_SHARE = "a cycle: it follows the load, and by " + LoadShare.SHARE
            + " the load follows the section and its axial force";

    private Ties() {}

    static boolean isTie(StudyNode node) {
        return node.isMap()
                && (node.find("of").isPresent() || node.find("times").isPresent() || isFormula(node));
    }

    static boolean isFormula(StudyNode node) {
        return node.isMap() && node.find(OwnNames.FORMULA).isPresent();
    }

    /** The ties among these nodes, each after those that it depends on. */
    static List<Tie> read(Map<Field, StudyNode> nodes, Set<Field> stated, @Nullable CaseTable table) {
        List<Field> blank = table == null
                ? List.of()
                : table.fields().stream().filter(table::leavesBlank).toList();
        List<Tie> ties = new ArrayList<>();
        nodes.forEach((field, node) -> {
            if (isTie(node)) {
                ties.add(
                        isFormula(node)
                                ? byFormula(field, node, stated, blank)
                                : multiple(field, node.withKeys("of", "times"), stated));
            }
        });
        return ties.isEmpty()
                ? ties
                : Ordering.of(
                        ties, (tie, other) -> tie.sources().contains(other.field()), cycle -> cycle(cycle, nodes));
    }

    private static Tie multiple(Field field, StudyNode node, Set<Field> stated) {
        StudyNode of = node.get("of");
        Field source = Axes.field(of.text(), of);
        if (!field.isNumeric() || !source.isNumeric()) {
            throw node.error("only a number can be tied, and only to a number");
        }
        if (!Axes.conversion(node.key(), node).equals(Axes.conversion(of.text(), of))) {
            throw node.error("write a tie in the fields' own units, " + field + " and " + source);
        }
        if (!stated.contains(source) && Double.isNaN(source.defaultValue())) {
            throw node.error("tied to " + source + ", which the study does not state");
        }
        Tie tie = new Tie.Multiple(
                field, source, node.find("times").map(StudyNode::number).orElse(1.0));
        if (followsAShare(tie, stated)) {
            throw node.error(FOLLOWS_A_SHARE);
        }
        return tie;
    }

    private static Tie byFormula(Field field, StudyNode node, Set<Field> stated, List<Field> blank) {
        Formula formula = node.get(OwnNames.FORMULA).formula();
        node.withKeys(OwnNames.FORMULA);
        if (!field.isNumeric()) {
            throw formula.error(0, "a formula gives a number, and this field takes a text");
        }
        if (!Axes.conversion(node.key(), node).equals(Conversion.NONE)) {
            throw formula.error(0, "write a formula for the field in its own unit, " + field);
        }
        Tie tie = Tie.ByFormula.of(field, formula, node.catalog(), stated, blank);
        if (followsAShare(tie, stated)) {
            throw formula.error(0, FOLLOWS_A_SHARE);
        }
        return tie;
    }

    /** With a share, M, T and V give only a direction, whose size nothing else may follow. */
    private static boolean followsAShare(Tie tie, Set<Field> stated) {
        Predicate<Field> isOfTheRay = field -> Fields.LOADS.contains(field) && !field.equals(Fields.AXIAL);
        return LoadShare.isStatedIn(stated)
                && !isOfTheRay.test(tie.field())
                && !tie.field().name().equals(LoadShare.SHARE)
                && tie.sources().stream().anyMatch(isOfTheRay);
    }

    private static InputException cycle(List<Tie> cycle, Map<Field, StudyNode> nodes) {
        String told =
                Ordering.describe(cycle.stream().map(tie -> tie.field().name()).toList());
        for (int i = 0; i < cycle.size(); i++) {
            Field next = cycle.get((i + 1) % cycle.size()).field();
            if (cycle.get(i) instanceof Tie.ByFormula tie) {
                int use = IntStream.range(0, tie.readings().size())
                        .filter(n -> tie.readings().get(n).sources().contains(next))
                        .findFirst()
                        .orElseThrow();
                Name name = tie.expression().formula().names().get(use);
                return name.error(
                        name.text().equals(next.name())
                                ? told
                                : told + ", since " + name.text()
                                        + " follows from it; use a field that the study states in its place");
            }
        }
        return Objects.requireNonNull(nodes.get(cycle.get(0).field())).error("the ties go round in a circle");
    }
}
