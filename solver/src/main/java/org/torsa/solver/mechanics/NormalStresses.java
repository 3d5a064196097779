package org.torsa.solver.mechanics;

import java.util.function.BiFunction;
import org.torsa.solver.mechanics.ElasticSection.Plane;
import org.torsa.solver.section.Section;
import org.torsa.solver.section.Tendon;

/**
 * The planes of stress under an axial force and prestress, for a model that works on a {@link StandIn}.
 *
 * <p>They are small differences of large terms, so they come from the given outline. As N and the prestress vanish they
 * pass over to the stand-in's, which is what the model has without them. Thread-safe.
 */
public final class NormalStresses {
    private final Section section;
    private final ElasticSection given;
    private final ElasticSection plain;
    private final double givenCentroid;
    private final double plainCentroid;

    public NormalStresses(StandIn standIn) {
        section = standIn.given();
        double modulus = section.concrete().modulus();
        given = new ElasticSection(section, modulus);
        plain = section.outline().isPlain() ? given : new ElasticSection(standIn.plain(), modulus);
        givenCentroid = section.outline().centroidDepth();
        plainCentroid = standIn.plain().outline().centroidDepth();
    }

    /** How far the held loads matter: from 0 with none, to 1 once their stress at a face is as great as fct. */
    public double heldShare(double axial) {
        Plane held = given.uncracked(axial, 0);
        double greatest = Math.max(
                Math.abs(held.top()), Math.abs(held.at(section.outline().height())));
        return Math.min(1, greatest / section.concrete().tensileStrength());
    }

    /** The stress of N and the prestress at the centroid. */
    public double meanStress(double axial) {
        return given.uncracked(axial, 0).at(given.whole().axisDepth());
    }

    /** The depth at which the axial force acts. */
    public double centroidDepth() {
        return givenCentroid;
    }

    public Plane uncracked(double axial, double moment) {
        return blend(axial, (planes, centroid) -> planes.uncracked(axial, moment));
    }

    /** With no concrete in tension, and with a further tension {@code pull} at a depth. */
    public Plane cracked(double axial, double moment, double pull, double depth) {
        return blend(axial, (planes, centroid) -> planes.cracked(axial + pull, moment + pull * (depth - centroid)));
    }

    /** The stress in a tendon of either section. */
    public double stressIn(Tendon tendon, Plane plane) {
        return given.stressIn(tendon, plane);
    }

    private Plane blend(double axial, BiFunction<ElasticSection, Double, Plane> solve) {
        double share = plain == given ? 1 : heldShare(axial);
        Plane ofGiven = solve.apply(given, givenCentroid);
        if (share == 1) {
            return ofGiven;
        }
        Plane ofPlain = solve.apply(plain, plainCentroid);
        return new Plane(
                share * ofGiven.top() + (1 - share) * ofPlain.top(),
                share * ofGiven.gradient() + (1 - share) * ofPlain.gradient());
    }
}
