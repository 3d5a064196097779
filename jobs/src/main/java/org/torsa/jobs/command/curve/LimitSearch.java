package org.torsa.jobs.command.curve;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.exception.TooManyEvaluationsException;
import org.jspecify.annotations.Nullable;
import org.torsa.jobs.command.curve.InteractionDiagram.Limit;
import org.torsa.jobs.study.cases.Quantity;
import org.torsa.jobs.study.cases.Resistance;
import org.torsa.jobs.study.rows.Caution;
import org.torsa.solver.model.Analysis;
import org.torsa.solver.model.Load;
import org.torsa.solver.model.Model;
import org.torsa.solver.model.Result;
import org.torsa.solver.model.Settings;
import org.torsa.solver.model.Status;
import org.torsa.solver.section.Section;

/** Finds loads that just exhaust one section by one model. Where there is none, it throws a {@link Gap}. */
final class LimitSearch {
    private static final String NO_LIMIT = "it sets no limit to some loads";
    /** Steps of moment either way, in the search for one under which the held loads stand. */
    private static final int SCAN = 150;

    private final Model model;
    private final Section section;
    private final Analysis analysis;
    private final Set<String> cautions = new LinkedHashSet<>();

    LimitSearch(Model model, Section section, Settings settings) {
        this.model = model;
        this.section = section;
        this.analysis = model.prepare(section, settings);
    }

    /** What a search gives, unless it meets a gap. */
    static Optional<Limit> tried(Supplier<Limit> search) {
        try {
            return Optional.of(search.get());
        } catch (Gap gap) {
            return Optional.empty();
        }
    }

    InteractionDiagram diagram(List<List<Limit>> arcs, List<String> gaps, List<InteractionDiagram.Landmark> landmarks) {
        return new InteractionDiagram(model, arcs, gaps, List.copyOf(cautions), landmarks);
    }

    /** A moment of the size of the section's resistances. */
    double nearCracking() {
        return section.concrete().tensileStrength()
                * section.outline().area()
                * section.outline().height()
                / 6;
    }

    /** The concrete and the steel at their full strengths, which bounds any axial resistance. */
    double fullForce() {
        return section.concrete().strength() * section.outline().area()
                + section.steel().barYield() * section.barArea()
                + section.tendons().stream()
                        .mapToDouble(tendon -> tendon.area() * tendon.tensileStrength())
                        .sum();
    }

    /** Infinite where the model gives none. */
    double utilization(Load load) {
        return Quantity.UTILIZATION.numberIn(model, analysis.solve(load)).orElse(Double.POSITIVE_INFINITY);
    }

    /** Why the model gives this load no utilization, if it gives none. */
    Optional<String> objectionTo(Load load) {
        Result result = analysis.solve(load);
        return Quantity.UTILIZATION.numberIn(model, result).isPresent()
                ? Optional.empty()
                : Optional.of(whyAbsent(result));
    }

    Resistance resistance(Load load) {
        return Resistance.of(model, analysis, section, load);
    }

    /** The limit on the ray from no load. */
    Limit alongRay(Load direction) {
        Resistance resistance = resistance(direction);
        if (Double.isNaN(resistance.ratio())) {
            throw new Gap(whyAbsent(resistance.result()));
        }
        if (resistance.ratio() == 0) {
            throw new Gap(NO_LIMIT);
        }
        // A note may depend on the size of the load, so it is taken from just within the limit.
        keepCautions(analysis.solve(direction.times((1 - 1e-9) / resistance.ratio())));
        return new Limit(direction.times(resistance.factor()), Quantity.MODE.textIn(model, resistance.result()));
    }

    /** The limit on a line that starts, at 0, from a load that stands. */
    Limit along(DoubleFunction<Load> line) {
        Way way = new Way(line);
        if (way.margin(0) <= 0) {
            throw new Gap(
                    way.objection == null ? "the shear force exhausts the section under any moment" : way.objection);
        }
        double beyond = 1;
        while (way.margin(beyond) > 0) {
            beyond *= 2;
            if (beyond > 1e6) {
                throw new Gap(NO_LIMIT);
            }
        }
        try {
            double factor = new BrentSolver(1e-9, 1e-10).solve(200, way::margin, 0, beyond);
            if (way.objection != null && Math.abs(way.margin(factor)) > 1e-6) {
                throw new Gap(way.objection);
            }
            Load limit = line.apply(factor);
            Result result = analysis.solve(limit);
            keepCautions(result);
            return new Limit(limit, Quantity.MODE.textIn(model, result));
        } catch (TooManyEvaluationsException e) {
            throw new Gap("the search for the limit did not converge");
        }
    }

    /** This load with a moment in the middle of those under which the rest of it stands, if there are any. */
    Optional<Load> centredInMoment(Load load) {
        double step = fullForce() * section.outline().height() / 4 / SCAN;
        // The range may be narrower than a step. It then lies near the moment that balances the tendons, or the case's
        // own.
        double balancing = Load.of(0, 0, 0).withoutPrestressOf(section).moment();
        return DoubleStream.concat(
                        DoubleStream.of(load.moment(), balancing, 0),
                        IntStream.rangeClosed(1, SCAN)
                                .boxed()
                                .flatMapToDouble(i -> DoubleStream.of(balancing + i * step, balancing - i * step)))
                .mapToObj(moment -> withMoment(load, moment))
                .filter(trial -> utilization(trial) < 1)
                .findFirst()
                .map(found -> withMoment(found, (momentAtEdge(found, 1) + momentAtEdge(found, -1)) / 2))
                .filter(middle -> utilization(middle) < 1);
    }

    /** The sagging or the hogging limit, from a load that stands; that load's own moment where there is a gap. */
    double momentAtEdge(Load from, int sign) {
        return tried(() -> along(factor -> withMoment(from, from.moment() + sign * factor * nearCracking())))
                .map(Limit::load)
                .orElse(from)
                .moment();
    }

    private static Load withMoment(Load load, double moment) {
        return load.withRay(moment, load.torque(), load.shear());
    }

    private static String whyAbsent(Result result) {
        return result.note().orElse("it gives no utilization");
    }

    private void keepCautions(Result result) {
        if (result.status() == Status.OK) {
            Caution.onStrengthIn(result.note().orElse("")).forEach(cautions::add);
        }
    }

    /** The trials on one line. A load with no utilization counts as failing, since the limit may come before it. */
    private final class Way {
        private final DoubleFunction<Load> line;

        private double nearestFailing = Double.POSITIVE_INFINITY;
        /** Why the nearest load that fails has no utilization, if it has none. */
        private @Nullable String objection;

        Way(DoubleFunction<Load> line) {
            this.line = line;
        }

        /** From 1 for no load over 0 at the limit to −1 for no resistance, so the solver never meets infinity. */
        double margin(double factor) {
            Result result = analysis.solve(line.apply(factor));
            double utilization = Quantity.UTILIZATION.numberIn(model, result).orElse(Double.NaN);
            if (!(utilization <= 1) && factor < nearestFailing) {
                nearestFailing = factor;
                objection = Double.isNaN(utilization) ? whyAbsent(result) : null;
            }
            return Double.isNaN(utilization) ? -1 : 2 / (1 + utilization) - 1;
        }
    }
}
