package org.torsa.jobs.study;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.torsa.jobs.io.input.InputException;

/** Puts things after those that they need. */
final class Ordering {
    private Ordering() {}

    /**
     * The items in their own order, as far as that allows.
     *
     * @param needs whether the first needs the second
     * @param ofCycle the error for items that each need the next, and the last of them the first
     */
    static <T> List<T> of(List<T> items, BiPredicate<T, T> needs, Function<List<T>, InputException> ofCycle) {
        List<T> ordered = new ArrayList<>();
        items.forEach(item -> visit(item, items, needs, ofCycle, new ArrayList<>(), ordered));
        return ordered;
    }

    private static <T> void visit(
            T item,
            List<T> items,
            BiPredicate<T, T> needs,
            Function<List<T>, InputException> ofCycle,
            List<T> path,
            List<T> ordered) {
        if (path.contains(item)) {
            throw ofCycle.apply(path.subList(path.indexOf(item), path.size()));
        }
        if (!ordered.contains(item)) {
            path.add(item);
            for (T other : items) {
                if (needs.test(item, other)) {
                    visit(other, items, needs, ofCycle, path, ordered);
                }
            }
            path.remove(path.size() - 1);
            ordered.add(item);
        }
    }

    /** A cycle as a message tells it. */
    static String describe(List<String> names) {
        return "a cycle: " + String.join(" needs ", names) + " needs " + names.get(0);
    }
}
