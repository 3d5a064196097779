package org.torsa.jobs.optimize.limits;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.torsa.jobs.study.rows.Caution;

/** All the findings on a layout. */
public record Verdict(List<Finding> findings) {
    /** The lesser excesses count a little, so that mending one of two equal faults is a gain. */
    private static final double LESSER_FAULTS = 0.01;

    public boolean passes() {
        return findings.stream().allMatch(Finding::passes);
    }

    /** 0 if all pass; otherwise about the excess of the worst utilization over 1. */
    public double violation() {
        double worst = 0;
        double sum = 0;
        for (Finding finding : findings) {
            double excess = Math.max(0, finding.severity() - 1);
            worst = Math.max(worst, excess);
            sum += excess;
        }
        return worst + LESSER_FAULTS * sum / Math.max(1, findings.size());
    }

    /** The finding nearest to its limit, or furthest past it. */
    public Optional<Finding> governing() {
        return worst(limit -> true);
    }

    public Optional<Finding> worst(Limit.Kind kind) {
        return worst(limit -> limit.kind() == kind);
    }

    public Optional<Finding> worst(Predicate<Limit> among) {
        return findings.stream()
                .filter(finding -> among.test(finding.limit()))
                .max(Comparator.comparingDouble(Finding::severity));
    }

    /**
     * A model's caution.
     *
     * @param loads those under which it is given
     */
    public record Note(String model, String text, List<Demand> loads) {}

    /** Every caution under any load, whether or not that load governs. */
    public List<Note> notes() {
        Map<List<String>, Set<Demand>> loads = new LinkedHashMap<>();
        for (Finding finding : findings) {
            Caution.in(finding.note())
                    .forEach(text -> loads.computeIfAbsent(
                                    List.of(finding.limit().model(), text), key -> new LinkedHashSet<>())
                            .add(finding.demand()));
        }
        return loads.entrySet().stream()
                .map(note -> new Note(note.getKey().get(0), note.getKey().get(1), List.copyOf(note.getValue())))
                .toList();
    }

    /** The worst finding of each limit, the governing one first. */
    public List<Finding> byLimit() {
        return findings.stream()
                .map(Finding::limit)
                .distinct()
                .flatMap(limit -> worst(limit::equals).stream())
                .sorted(Comparator.comparingDouble(Finding::severity).reversed())
                .toList();
    }
}
