package org.torsa.jobs.command.curve;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.exception.TooManyEvaluationsException;
import org.torsa.jobs.command.curve.InteractionDiagram.Limit;
import org.torsa.jobs.study.cases.Quantity;
import org.torsa.jobs.study.rows.Caution;
import org.torsa.solver.model.Analysis;
import org.torsa.solver.model.Load;
import org.torsa.solver.model.Model;
import org.torsa.solver.model.Result;
import org.torsa.solver.model.Settings;
import org.torsa.solver.model.Status;
import org.torsa.solver.section.Section;

/** Finds an {@link InteractionDiagram}, direction by direction, with more points where it bends. */
final class Tracer {
    /** Even steps of direction; an even number, so that pure torsion is one of them. */
    private static final int STEPS = 60;

    /** A step is halved, up to this often, while its chord misses the curve by more than the tolerance. */
    private static final int HALVINGS = 5;

    private static final double CHORD_TOLERANCE = 5e-4;

    private final Model model;
    private final Analysis analysis;
    private final double shear;
    private final Set<String> gaps = new LinkedHashSet<>();
    private final Set<String> cautions = new LinkedHashSet<>();
    // The three pure resistances scale the directions, which spreads the points evenly over a flat diagram too.
    private final double sagging;
    private final double hogging;
    private final double torsion;

    /** The moment from which the directions start. */
    private final double centre;

    /** A direction, from 0 for sagging to 1 for hogging, and its limit if there is one. */
    private record Probe(double turn, Optional<Limit> limit) {}

    /** The model gives no limit in some direction. */
    private static final class Gap extends RuntimeException {
        private static final long serialVersionUID = 1;

        private final String reason;

        Gap(String reason) {
            super(reason, null, false, false);
            this.reason = reason;
        }
    }

    Tracer(Model model, Section section, Settings settings, double shear) {
        this.model = model;
        this.analysis = model.prepare(section, settings);
        this.shear = shear;
        double nearCracking = section.concrete().tensileStrength()
                * section.outline().area()
                * section.outline().height()
                / 6;
        this.sagging = pureResistance(Load.of(1, 0, 0), nearCracking);
        this.hogging = pureResistance(Load.of(-1, 0, 0), nearCracking);
        this.torsion = pureResistance(Load.of(0, 1, 0), nearCracking);
        this.centre = shear == 0 ? 0 : centreUnderShear();
    }

    InteractionDiagram trace() {
        List<Probe> probes = new ArrayList<>(List.of(probe(0)));
        for (int step = 1; step <= STEPS; step++) {
            refine(probes, probe((double) step / STEPS), HALVINGS);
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
        Optional<Limit> noMoment = centre == 0 ? probe(0.5).limit() : Optional.empty();
        return new InteractionDiagram(
                model, arcs, List.copyOf(gaps), List.copyOf(cautions), probe(0).limit(), noMoment, probe(1).limit());
    }

    /**
     * Zero, unless the shear alone is too much. Shear stretches both chords, so a section with a weak chord may
     * still carry it under a moment that compresses that chord; the diagram then lies round that moment.
     */
    private double centreUnderShear() {
        if (utilizationUnder(0) < 1) {
            return 0;
        }
        double best = 0;
        double least = 1;
        for (int step = -STEPS; step <= STEPS; step++) {
            double moment = (step > 0 ? sagging : hogging) * step / STEPS;
            double utilization = utilizationUnder(moment);
            if (utilization < least) {
                best = moment;
                least = utilization;
            }
        }
        return best;
    }

    private double utilizationUnder(double moment) {
        return Quantity.UTILIZATION
                .numberIn(model, analysis.solve(Load.of(moment, 0, shear)))
                .orElse(Double.POSITIVE_INFINITY);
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
        double bending = Math.max(sagging, hogging);
        double chordX = (to.moment() - from.moment()) / bending;
        double chordY = (to.torque() - from.torque()) / torsion;
        double viaX = (via.moment() - from.moment()) / bending;
        double viaY = (via.torque() - from.torque()) / torsion;
        return Math.abs(chordX * viaY - chordY * viaX) <= CHORD_TOLERANCE * Math.hypot(chordX, chordY);
    }

    private Probe probe(double turn) {
        // Sines of both angles, which unlike a cosine are exactly zero on the axes.
        double across = StrictMath.sin(Math.PI * (0.5 - turn));
        double up = StrictMath.sin(Math.PI * Math.min(turn, 1 - turn));
        Load direction = Load.of(across * (across > 0 ? sagging : hogging), up * torsion, 0);
        try {
            return new Probe(turn, Optional.of(shear == 0 ? alongRay(direction) : underShear(direction)));
        } catch (Gap gap) {
            gaps.add(gap.reason);
            return new Probe(turn, Optional.empty());
        }
    }

    private Limit alongRay(Load direction) {
        Result result = analysis.solve(direction);
        double utilization = utilization(result);
        if (utilization == 0) {
            throw new Gap("it sets no limit to some loads");
        }
        // A note may depend on the size of the load, so it is taken from just within the limit.
        keepCautions(analysis.solve(direction.times((1 - 1e-9) / utilization)));
        return new Limit(direction.times(1 / utilization), mode(result));
    }

    /** With the shear held, the load no longer moves along one ray, and the limit is a root. */
    private Limit underShear(Load direction) {
        if (margin(direction, 0) <= 0) {
            throw new Gap("the shear force exhausts the section under any moment");
        }
        double beyond = 1;
        while (margin(direction, beyond) > 0) {
            beyond *= 2;
            if (beyond > 1e6) {
                throw new Gap("it sets no limit to some loads");
            }
        }
        try {
            double factor = new BrentSolver(1e-9, 1e-10).solve(200, trial -> margin(direction, trial), 0, beyond);
            Load limit = withShear(direction, factor);
            Result result = analysis.solve(limit);
            keepCautions(result);
            return new Limit(limit, mode(result));
        } catch (TooManyEvaluationsException e) {
            throw new Gap("the search for the limit did not converge");
        }
    }

    /** From 1 for no load over 0 at the limit to −1 for no resistance, so the solver never meets infinity. */
    private double margin(Load direction, double factor) {
        return 2 / (1 + utilization(analysis.solve(withShear(direction, factor)))) - 1;
    }

    private Load withShear(Load direction, double factor) {
        return Load.of(centre + direction.moment() * factor, direction.torque() * factor, shear);
    }

    private double pureResistance(Load unit, double guess) {
        double resistance = guess
                / Quantity.UTILIZATION
                        .numberIn(model, analysis.solve(unit.times(guess)))
                        .orElse(1);
        return resistance > 0 && Double.isFinite(resistance) ? resistance : guess;
    }

    private double utilization(Result result) {
        return Quantity.UTILIZATION
                .numberIn(model, result)
                .orElseThrow(() -> new Gap(result.note().orElse("it gives no utilization")));
    }

    private void keepCautions(Result result) {
        if (result.status() == Status.OK) {
            Caution.onStrengthIn(result.note().orElse("")).forEach(cautions::add);
        }
    }

    private Optional<String> mode(Result result) {
        return Quantity.MODE.textIn(model, result);
    }
}
