package org.torsa.solver.papers.response;

import static org.torsa.solver.model.Unit.NONE;

import org.jspecify.annotations.Nullable;
import org.torsa.solver.codes.clauses.Sp63Factors.Strengths;
import org.torsa.solver.codes.ec2.ConcreteAlone;
import org.torsa.solver.model.Load;
import org.torsa.solver.model.Settings;
import org.torsa.solver.model.Trace;
import org.torsa.solver.papers.kolchunov.SpatialSection;
import org.torsa.solver.section.Section;

/** Whether a cracked section fails, with the strengths as given. */
final class Collapse {
    private static final State FAILED = new State.Failed(null);
    private static final State HELD_ALONE = new State.Failed(
            "the axial force or the prestress alone breaks the section, and this load does not relieve it");
    private static final State NO_STIRRUPS =
            new State.Failed("there are no stirrups, and the cracked concrete alone cannot carry the torque and shear");

    private final SpatialSection spatialSection;
    private final Trace trace;
    private final Section section;

    /** Only for a section with no stirrups. */
    private final @Nullable ConcreteAlone concreteAlone;

    /** Takes the factor by which ducts raise the shear stress in the webs. */
    Collapse(Section section, Settings settings, double atDucts, Trace trace) {
        this.section = section;
        this.trace = trace;
        spatialSection = new SpatialSection(section, Strengths.nominal(section), settings, atDucts, Trace.NONE);
        concreteAlone = section.stirrups().isPresent() ? null : new ConcreteAlone(section);
    }

    /** The failed state, or null if the section stands. */
    @Nullable
    State under(Load load, boolean hasSpatialCracks) {
        if (concreteAlone == null || (load.torque() == 0 && load.shear() == 0)) {
            return check(load);
        }
        // The spatial section would fail under the least T or V, which concrete with only bending cracks still carries.
        if (hasSpatialCracks) {
            return NO_STIRRUPS;
        }
        double utilization = concreteAlone.utilization(load);
        trace.heading("Concrete with no stirrups");
        trace.step("u,c", utilization, NONE, "nominal utilization under T and V; it fails above 1", "EN (6.31)");
        return utilization > 1 ? NO_STIRRUPS : check(load.withRay(load.moment(), 0, 0));
    }

    private @Nullable State check(Load load) {
        if (!section.tendons().isEmpty() || load.axial() != 0) {
            boolean carries = spatialSection.carriesWithHeldLoads(load);
            trace.heading("Failure");
            trace.step("stands", carries ? 1 : 0, NONE, "1 if the spatial section carries the load", "kolchunov");
            return carries ? null : spatialSection.carriesWithHeldLoads(load.times(0)) ? FAILED : HELD_ALONE;
        }
        if (trace.isOn()) {
            trace.heading("Failure");
            trace.step(
                    "u", spatialSection.utilization(load), NONE, "nominal utilization; it fails above 1", "kolchunov");
        }
        return spatialSection.carries(load) ? null : FAILED;
    }
}
