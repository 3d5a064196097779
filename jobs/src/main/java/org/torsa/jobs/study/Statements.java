package org.torsa.jobs.study;

import java.io.IOException;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.torsa.jobs.study.cases.Alternatives;
import org.torsa.jobs.study.cases.Case;
import org.torsa.jobs.study.cases.CaseSpace;
import org.torsa.jobs.study.cases.CaseTable;
import org.torsa.jobs.study.cases.CaseValues;
import org.torsa.jobs.study.cases.Field;
import org.torsa.jobs.study.cases.Fields;
import org.torsa.jobs.study.cases.InvalidCaseException;

/** Checks that a study states nothing twice, in two places or in two ways. */
final class Statements {
    private Statements() {}

    /** Every field that the {@code case} block, the table or the caller states. */
    static Set<Field> all(Map<Field, StudyNode> written, @Nullable CaseTable table, Collection<Field> elsewhere) {
        Set<Field> stated = inOnePlace(written, table, elsewhere);
        Map<Field, StudyNode> nodes = byPart(written);
        for (List<Field> pair : Alternatives.PAIRS) {
            refuseTogether(pair, stated, nodes);
        }
        refuseTogether(List.of(Fields.COVER, Fields.HOOP_WIDTH, Fields.HOOP_HEIGHT), stated, nodes);
        return stated;
    }

    private static Map<Field, StudyNode> byPart(Map<Field, StudyNode> written) {
        Map<Field, StudyNode> nodes = new HashMap<>();
        written.forEach((field, node) -> field.parts().forEach(part -> nodes.put(part, node)));
        return nodes;
    }

    /** As {@link #all}, but that two ways to say one thing are left for each case to reconcile. */
    static Set<Field> inOnePlace(
            Map<Field, StudyNode> written, @Nullable CaseTable table, Collection<Field> elsewhere) {
        Map<Field, StudyNode> nodes = byPart(written);
        Set<Field> stated = new HashSet<>(nodes.keySet());
        elsewhere.forEach(field -> stated.addAll(field.parts()));
        if (table != null) {
            for (Field field : table.fields()) {
                StudyNode twin = nodes.get(field);
                if (twin != null) {
                    throw twin.error("also a column of " + table.source() + "; state it in one place");
                }
                stated.add(field);
            }
        }
        return stated;
    }

    /** Single values that say the same thing, as those of a result row do, are sound if they agree. */
    static void requireNoContradiction(CaseSpace space, StudyNode place) throws IOException {
        if (space.table() != null) {
            return;
        }
        try (CaseSpace.Cursor cursor = space.cursor()) {
            CaseValues first = space.newCase();
            cursor.read(0, first);
            Case.load(first);
            Case.of(first);
        } catch (InvalidCaseException e) {
            if (e.isContradiction()) {
                throw place.error(String.valueOf(e.getMessage()));
            }
        }
    }

    private static void refuseTogether(List<Field> rivals, Set<Field> stated, Map<Field, StudyNode> nodes) {
        List<StudyNode> written =
                rivals.stream().map(nodes::get).filter(Objects::nonNull).toList();
        boolean singleValues =
                written.size() == rivals.size() && written.stream().noneMatch(node -> node.isList() || node.isMap());
        if (stated.containsAll(rivals) && !written.isEmpty() && !singleValues) {
            List<String> others = rivals.stream().skip(1).map(Field::name).toList();
            throw written.get(0)
                    .error("give either " + rivals.get(0) + " or " + String.join(" with ", others) + ", not both");
        }
    }
}
