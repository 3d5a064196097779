package org.torsa.jobs.command.curve;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.torsa.jobs.command.curve.InteractionDiagram.Landmark;
import org.torsa.jobs.command.curve.InteractionDiagram.Limit;
import org.torsa.solver.model.Load;
import org.torsa.solver.model.Unit;

/** The N–M diagram, from tension over sagging, compression and hogging back to tension. T, V and the prestress are held. */
final class AxialMoment {
    private static final int STEPS = 120;

    private final LimitSearch search;
    private final Load centre;
    private final double bending;
    private final double axial;

    private AxialMoment(LimitSearch search, Load centre, double axial) {
        this.search = search;
        this.centre = centre;
        this.axial = axial;
        double reach = (search.momentAtEdge(centre, 1) - search.momentAtEdge(centre, -1)) / 2;
        this.bending = reach > 0 ? reach : search.nearCracking();
    }

    static InteractionDiagram of(LimitSearch search, Load load) {
        double full = search.fullForce();
        // A diagram is widest under some compression. Never 0, which a model that takes no axial force would answer.
        Optional<Load> standing = DoubleStream.of(
                        -0.2 * full, load.axial(), -0.05 * full, -0.4 * full, -1e-3 * full, 0.02 * full)
                .filter(force -> force != 0)
                .mapToObj(force -> search.centredInMoment(load.withAxial(force)))
                .flatMap(Optional::stream)
                .findFirst();
        if (standing.isEmpty()) {
            String reason = search.objectionTo(load.withAxial(-0.05 * full))
                    .orElse("the held loads exhaust the section under any axial force and moment");
            return search.diagram(List.of(), List.of(reason), List.of());
        }
        Load found = standing.get();
        double tension = axialAtEdge(search, found, full);
        double compression = axialAtEdge(search, found, -full);
        Load centre = search.centredInMoment(found.withAxial((tension + compression) / 2))
                .orElse(found);
        return new AxialMoment(search, centre, tension > compression ? (tension - compression) / 2 : full).trace();
    }

    private static double axialAtEdge(LimitSearch search, Load from, double force) {
        return LimitSearch.tried(() -> search.along(factor -> from.withAxial(from.axial() + factor * force)))
                .map(Limit::load)
                .orElse(from)
                .axial();
    }

    private InteractionDiagram trace() {
        Tracer tracer = new Tracer(this::limit, bending, Load::axial, axial);
        List<List<Limit>> arcs = tracer.arcs(STEPS);
        List<String> gaps = tracer.gaps();
        return search.diagram(
                arcs,
                gaps,
                List.of(
                        new Landmark("tension_end_kn", Unit.KN.fromSolver(greatest(arcs, gaps, Load::axial))),
                        new Landmark(
                                "compression_end_kn", -Unit.KN.fromSolver(greatest(arcs, gaps, load -> -load.axial()))),
                        new Landmark("sagging_end_knm", Unit.KNM.fromSolver(greatest(arcs, gaps, Load::moment))),
                        new Landmark(
                                "hogging_end_knm",
                                -Unit.KNM.fromSolver(greatest(arcs, gaps, load -> -load.moment())))));
    }

    /** NaN where it lies at a break in the line, since the section's own may lie beyond. */
    private static double greatest(List<List<Limit>> arcs, List<String> gaps, ToDoubleFunction<Load> part) {
        double greatest = arcs.stream()
                .flatMap(List::stream)
                .map(Limit::load)
                .mapToDouble(part)
                .max()
                .orElse(Double.NaN);
        boolean isAtAnEnd = arcs.stream()
                .flatMap(arc -> Stream.of(arc.get(0), arc.get(arc.size() - 1)))
                .anyMatch(end -> part.applyAsDouble(end.load()) == greatest);
        return isAtAnEnd && !gaps.isEmpty() ? Double.NaN : greatest;
    }

    private Limit limit(double turn) {
        double angle = 2 * Math.PI * (turn % 1);
        double moment = StrictMath.sin(angle) * bending;
        double force = StrictMath.cos(angle) * axial;
        return search.along(factor -> centre.withRay(centre.moment() + moment * factor, centre.torque(), centre.shear())
                .withAxial(centre.axial() + force * factor));
    }
}
