package org.torsa.solver.mechanics;

import org.torsa.solver.numerics.RootSearch;
import org.torsa.solver.section.Section;
import org.torsa.solver.section.Tendon;

/**
 * A linear section under an axial force, a moment and its prestress, whole or with no concrete in tension.
 *
 * <p>A tendon has its stated stress when nothing else loads the section. From there on a bonded one stretches with the
 * concrete, and an unbonded one keeps its force. Loads act at the centroid of the outline. Thread-safe.
 */
public final class ElasticSection {
    /** The share of its stiffness that cracked concrete keeps, so that a section with no steel has a state too. */
    private static final double RESIDUAL = 1e-12;

    private final Section section;
    private final double modulus;
    private final TransformedSection whole;
    private final Plane underPrestress;

    /** The tendons' force where the concrete beside them is unstrained, and its moment about the top face. */
    private final double initialForce;

    private final double initialMoment;

    /**
     * A plane of strain, as the stress that uncracked concrete would have; tension is positive.
     *
     * @param top at the top face
     * @param gradient its growth with depth: Ec times the curvature
     */
    public record Plane(double top, double gradient) {
        public double at(double depth) {
            return top + gradient * depth;
        }

        /** The depth of no strain, which may lie outside the section; infinite or NaN for an even strain. */
        public double axisDepth() {
            return -top / gradient;
        }
    }

    /** With this modulus of its concrete. */
    public ElasticSection(Section section, double modulus) {
        this.section = section;
        this.modulus = modulus;
        double ratio = section.steel().modulus() / modulus;
        whole = TransformedSection.uncracked(section, ratio);
        Prestress prestress = Prestress.of(section);
        underPrestress = prestress.force() == 0
                ? new Plane(0, 0)
                : plane(
                        TransformedSection.withoutTendons(section, ratio),
                        -prestress.force(),
                        -prestress.firstMoment());
        double force = 0;
        double moment = 0;
        for (Tendon tendon : section.tendons()) {
            double own = tendon.areaAlongAxis() * decompressionStress(tendon);
            force += own;
            moment += own * tendon.depth();
        }
        initialForce = force;
        initialMoment = moment;
    }

    /** The concrete, the bars and the bonded tendons. */
    public TransformedSection whole() {
        return whole;
    }

    /** A tendon's stress where the concrete beside it is unstrained. */
    public double decompressionStress(Tendon tendon) {
        return tendon.stress() - stiffness(tendon) * underPrestress.at(tendon.depth());
    }

    /** The stress in one of its tendons. */
    public double stressIn(Tendon tendon, Plane plane) {
        return decompressionStress(tendon) + stiffness(tendon) * plane.at(tendon.depth());
    }

    private double stiffness(Tendon tendon) {
        return tendon.isBonded() ? tendon.modulus() / modulus : 0;
    }

    /** With all the concrete working. A further moment adds to it in proportion. */
    public Plane uncracked(double axial, double moment) {
        return plane(whole, axial - initialForce, aboutTop(axial, moment) - initialMoment);
    }

    private double aboutTop(double axial, double moment) {
        return axial == 0 ? moment : moment + axial * section.outline().centroidDepth();
    }

    private static Plane plane(TransformedSection section, double force, double momentAboutTop) {
        double gradient = (momentAboutTop - force * section.axisDepth()) / section.inertia();
        return new Plane(force / section.area() - gradient * section.axisDepth(), gradient);
    }

    /**
     * With no concrete in tension. Where no steel can hold the cracks, the strains are huge and finite.
     *
     * <p>The forces are in proportion to the plane, so only its direction is sought. It lies within a right angle of the
     * load's, since the load does work on it.
     */
    public Plane cracked(double axial, double moment) {
        double half = section.outline().height() / 2;
        double force = axial - initialForce;
        double bending = (aboutTop(axial, moment) - initialMoment) / half - force;
        Plane uncracked = uncracked(axial, moment);
        if (Math.max(uncracked.top(), uncracked.at(2 * half)) <= 0) {
            return uncracked;
        }
        SectionIntegrator integrator = SectionIntegrator.of(section);
        double ofLoad = Math.atan2(bending, force);
        // Searched from 1 on, since the search's tolerance is a share of the root.
        double start = ofLoad - Math.PI / 2 - 1;
        double angle = start
                + RootSearch.between(
                        turn -> {
                            double[] forces = forces(integrator, start + turn);
                            return (force * forces[1] - bending * forces[0]) / Math.hypot(forces[0], forces[1]);
                        },
                        1,
                        1 + Math.PI,
                        1e-15,
                        0);
        double[] forces = forces(integrator, angle);
        // By work, which stays exact where the forces swing within the search's tolerance.
        double size = (force * Math.cos(angle) + bending * Math.sin(angle))
                / (forces[0] * Math.cos(angle) + forces[1] * Math.sin(angle));
        return new Plane(size * (Math.cos(angle) - Math.sin(angle)), size * Math.sin(angle) / half);
    }

    /** The force, and the moment about mid-height ÷ half the height, of a unit plane in a direction. */
    private double[] forces(SectionIntegrator integrator, double angle) {
        double half = section.outline().height() / 2;
        Plane plane = new Plane(Math.cos(angle) - Math.sin(angle), Math.sin(angle) / half);
        SectionIntegrator.Resultant sum = integrator.under(
                plane.top(),
                plane.gradient(),
                new ConcreteLaw.Linear(1),
                SteelLaw.linear(section.steel().modulus() / modulus));
        double force = sum.force();
        double moment = sum.moment();
        for (Tendon tendon : section.tendons()) {
            double own = tendon.areaAlongAxis() * stiffness(tendon) * plane.at(tendon.depth());
            force += own;
            moment += own * tendon.depth();
        }
        double residual = RESIDUAL * whole.area();
        return new double[] {force + residual * Math.cos(angle), moment / half - force + residual * Math.sin(angle)};
    }
}
