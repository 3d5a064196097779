package org.torsa.jobs.command.curve;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import org.torsa.jobs.command.curve.InteractionDiagram.Limit;
import org.torsa.solver.model.Load;

/** Follows the edge of what a section resists, direction by direction, with more points where it bends. */
final class Tracer {
    /** A step is halved, up to this often, while its chord misses the curve by more than the tolerance. */
    private static final int HALVINGS = 5;

    private static final double CHORD_TOLERANCE = 5e-4;

    private final DoubleFunction<Limit> limitAt;
    private final double bending;
    private final ToDoubleFunction<Load> up;
    private final double height;
    private final Set<String> gaps = new LinkedHashSet<>();

    /** A direction, from 0 to 1, and its limit if there is one. */
    private record Probe(double turn, Optional<Limit> limit) {}

    /**
     * The moment runs across the diagram.
     *
     * @param limitAt the limit in a direction; it throws a {@link Gap} where there is none
     * @param bending the size of the diagram across, as {@code height} is its size in the load that runs {@code up}
     */
    Tracer(DoubleFunction<Limit> limitAt, double bending, ToDoubleFunction<Load> up, double height) {
        this.limitAt = limitAt;
        this.bending = bending;
        this.up = up;
        this.height = height;
    }

    /** The unbroken stretches of the edge, from so many even steps of direction. */
    List<List<Limit>> arcs(int steps) {
        List<Probe> probes = new ArrayList<>(List.of(probe(0)));
        for (int step = 1; step <= steps; step++) {
            refine(probes, probe((double) step / steps), HALVINGS);
        }
        List<List<Limit>> arcs = new ArrayList<>();
        boolean open = false;
        for (Probe probe : probes) {
            if (probe.limit().isPresent()) {
                if (!open) {
                    arcs.add(new ArrayList<>());
                }
                arcs.get(arcs.size() - 1).add(probe.limit().get());
            }
            open = probe.limit().isPresent();
        }
        return arcs;
    }

    /** Why some directions had no limit. */
    List<String> gaps() {
        return List.copyOf(gaps);
    }

    /** Appends {@code end}, after as many probes as the way from the last one needs. */
    private void refine(List<Probe> probes, Probe end, int halvings) {
        Probe start = probes.get(probes.size() - 1);
        if (halvings > 0 && (start.limit().isPresent() || end.limit().isPresent())) {
            Probe middle = probe((start.turn() + end.turn()) / 2);
            if (!isStraight(start, middle, end)) {
                refine(probes, middle, halvings - 1);
                refine(probes, end, halvings - 1);
                return;
            }
        }
        probes.add(end);
    }

    private boolean isStraight(Probe start, Probe middle, Probe end) {
        if (start.limit().isEmpty() || middle.limit().isEmpty() || end.limit().isEmpty()) {
            return false;
        }
        Load from = start.limit().get().load();
        Load via = middle.limit().get().load();
        Load to = end.limit().get().load();
        double chordX = (to.moment() - from.moment()) / bending;
        double chordY = (up.applyAsDouble(to) - up.applyAsDouble(from)) / height;
        double viaX = (via.moment() - from.moment()) / bending;
        double viaY = (up.applyAsDouble(via) - up.applyAsDouble(from)) / height;
        return Math.abs(chordX * viaY - chordY * viaX) <= CHORD_TOLERANCE * Math.hypot(chordX, chordY);
    }

    private Probe probe(double turn) {
        try {
            return new Probe(turn, Optional.of(limitAt.apply(turn)));
        } catch (Gap gap) {
            gaps.add(gap.reason);
            return new Probe(turn, Optional.empty());
        }
    }
}
