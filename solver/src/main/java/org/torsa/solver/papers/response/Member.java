package org.torsa.solver.papers.response;

import static org.torsa.solver.model.Unit.KNM2;
import static org.torsa.solver.model.Unit.NONE;
import static org.torsa.solver.model.Unit.PER_M;
import static org.torsa.solver.model.Unit.RAD_PER_M;

import org.torsa.solver.estimate.elastic.Elastic;
import org.torsa.solver.mechanics.EitherWayUp;
import org.torsa.solver.mechanics.ElasticSection.Plane;
import org.torsa.solver.mechanics.SaintVenant;
import org.torsa.solver.mechanics.StandIn;
import org.torsa.solver.mechanics.TransformedSection;
import org.torsa.solver.model.Load;
import org.torsa.solver.model.Settings;
import org.torsa.solver.model.Trace;
import org.torsa.solver.papers.demyanov.FirstCrack;
import org.torsa.solver.papers.demyanov.UncrackedRange;
import org.torsa.solver.papers.kolchunov.SpatialSection;
import org.torsa.solver.section.Section;

/** A section up to its first crack, and the choice of what follows. What only cracks need waits for them. Thread-safe. */
final class Member {
    /** Below this share of fc, the least that the failure check can be set to allow, no concrete crushes. */
    private static final double SAFE_COMPRESSION = 0.6;

    private static final double SLIGHT_TENSION = 0.1;

    private final Section section;
    private final Trace trace;
    private final FirstCrack firstCrack;
    private final TransformedSection uncracked;
    private final double bendingStiffness;
    private final double torsionalStiffness;
    private final double shearShare;
    private final EitherWayUp<CrackedMember> cracked;

    Member(StandIn standIn, Settings settings, Trace trace) {
        section = standIn.plain();
        this.trace = trace;
        SaintVenant torsion = SaintVenant.of(section.outline());
        firstCrack = new FirstCrack(standIn, settings, torsion);
        double modulus = section.concrete().modulus();
        uncracked = TransformedSection.uncracked(section, section.steel().modulus() / modulus);
        trace.heading("Uncracked section");
        bendingStiffness = trace.step("EI", modulus * uncracked.inertia(), KNM2, "bending stiffness", "elastic");
        torsionalStiffness = trace.step(
                "GJ",
                Elastic.shearModulus(section, settings) * torsion.constant(),
                KNM2,
                "torsional stiffness",
                "elastic");
        shearShare = settings.value(Response.SHEAR_SHARE);
        Uncracked upright = new Uncracked(torsion, bendingStiffness, torsionalStiffness);
        cracked = new EitherWayUp<>(
                section,
                sagging -> new CrackedMember(
                        sagging,
                        () -> sagging == section
                                ? standIn.given()
                                : standIn.given().turnedOver(),
                        sagging == section ? upright : upright.turnedOver(),
                        settings,
                        trace));
    }

    State under(Load load) {
        trace.heading("Stage");
        FirstCrack.Crack crack = firstCrack.at(load);
        boolean isHeld = isHeld(load);
        String meaning = isHeld
                ? "strength ÷ the greatest stress of the uncracked section"
                : "multiple of the load at the first crack";
        if (trace.step("λ1", crack.factor(), NONE, meaning, "demyanov") >= 1) {
            if (isHeld) {
                return uncrackedAndHeld(load);
            }
            return uncracked(trace.step("1/ρ", load.moment() / bendingStiffness, PER_M, "curvature, M/EI", "elastic"));
        }
        if (section.concrete().strength() > SpatialSection.STRONGEST_CONCRETE) {
            return new State.Unknown(SpatialSection.TOO_STRONG);
        }
        double side = stretchedSide(load);
        Onsets onsets = onsets(load, crack);
        return cracked.under(side).under(sagging(load, side), onsets, cracked.turnsOver(side));
    }

    /** Compression can break a section that has no crack. */
    private State uncrackedAndHeld(Load load) {
        Plane plane = firstCrack.normalStresses().uncracked(load.axial(), load.moment());
        double compression = -Math.min(plane.top(), plane.at(section.outline().height()));
        if (compression > SAFE_COMPRESSION * section.concrete().strength()) {
            if (section.concrete().strength() > SpatialSection.STRONGEST_CONCRETE) {
                return new State.Unknown(SpatialSection.TOO_STRONG);
            }
            double side = stretchedSide(load);
            State failure = cracked.under(side).crushing(sagging(load, side));
            if (failure != null) {
                return failure;
            }
        }
        double curvature = plane.gradient() / section.concrete().modulus();
        return uncracked(trace.step("1/ρ", curvature, PER_M, "curvature of M, N and the prestress", "elastic"));
    }

    private static State uncracked(double curvature) {
        return new State.Standing(Stage.UNCRACKED, 1, curvature, WidestCrack.NONE, false, null);
    }

    /** Has the sign of the moment, unless the held loads leave the other face in tension, and in the greater one. */
    private double stretchedSide(Load load) {
        if (!isHeld(load)) {
            return load.moment();
        }
        Plane plane = firstCrack.normalStresses().uncracked(load.axial(), load.moment());
        double tension = Math.max(plane.top(), plane.at(section.outline().height()));
        // With no moment the heavier chord counts as stretched, and a trace of N must not turn the section over.
        double slight = load.moment() == 0 ? SLIGHT_TENSION * section.concrete().tensileStrength() : 0;
        return tension > slight ? plane.gradient() : load.moment();
    }

    /** On the section with that side at the bottom, and less the tendons' shear. */
    private Load sagging(Load load, double side) {
        return load.withRay(
                cracked.turnsOver(side) ? -load.moment() : load.moment(),
                Math.abs(load.torque()),
                Math.abs(firstCrack.netShear(load)));
    }

    boolean isHeld(Load load) {
        return firstCrack.isHeld(load);
    }

    UncrackedRange uncrackedRange(Load ray) {
        return UncrackedRange.of(firstCrack, ray);
    }

    /** A multiple of a ray at which its stresses are of the order of the tensile strength. */
    double telling(Load ray) {
        return firstCrack.telling(ray);
    }

    /** A bit for each kind of crack that is open. */
    int cracks(Load load) {
        FirstCrack.Crack crack = firstCrack.at(load);
        if (crack.factor() >= 1) {
            return 0;
        }
        Onsets onsets = onsets(load, crack);
        int bits = 1;
        for (double onset :
                new double[] {onsets.stretchedFace(), onsets.bending(), onsets.spatial(), onsets.throughout()}) {
            bits = 2 * bits + (onset < 1 ? 1 : 0);
        }
        return bits;
    }

    /** NaN where there is a torque and no model for the stiffness. */
    double twist(Load load, State.Standing state) {
        if (load.torque() == 0) {
            return 0;
        }
        double twist = Math.abs(load.torque()) * state.softening() / torsionalStiffness;
        return Double.isNaN(twist) ? twist : trace.step("φ", twist, RAD_PER_M, "twist, T ÷ secant GJ", "Torsa");
    }

    Onsets onsets(Load load) {
        return onsets(load, firstCrack.at(load));
    }

    private Onsets onsets(Load load, FirstCrack.Crack crack) {
        double strength = section.concrete().tensileStrength();
        double height = section.outline().height();
        double momentAlone;
        double face;
        FirstCrack.Crack first = crack;
        if (isHeld(load)) {
            boolean top = cracked.turnsOver(stretchedSide(load));
            Plane plane = firstCrack.normalStresses().uncracked(load.axial(), load.moment());
            momentAlone = strength / Math.max(0, plane.at(top ? 0 : height));
            face = firstCrack.faceFactor(load, top);
            // The kind of the first crack belongs to the ray, so that the stage does not turn back along it.
            first = load.hasRay()
                    ? firstCrack.at(load.times(uncrackedRange(load).nearestEnd()))
                    : crack;
        } else {
            double toFace = load.moment() < 0 ? uncracked.axisDepth() : height - uncracked.axisDepth();
            momentAlone = strength * uncracked.inertia() / (toFace * Math.abs(load.moment()));
            face = crack.isBending() ? crack.factor() : firstCrack.stretchedFaceFactor(load);
        }
        double bendingShare = Double.isInfinite(momentAlone) ? 0 : Math.min(1, face / momentAlone);
        double bending = bendingShare >= 0.5 ? face : momentAlone;
        double spatial = crack.factor();
        double shearAlone = firstCrack.shearFactor(load, strength);
        // A crack that starts just above the stretched corner, mostly from the moment, is a bending crack too.
        if (first.isBending() || 2 * first.normalStress() >= strength) {
            face = first.isBending() && face < 1 ? face : crack.factor();
            bending = face;
            spatial = Math.max(spatial, shearShare * shearAlone);
        }
        trace.step("λn", bending, NONE, "multiple at which bending cracks open", "Torsa");
        trace.step("λs", spatial, NONE, "multiple at which spatial cracks open", "Torsa");
        double throughout = trace.step(
                "λt", Math.max(spatial, shearAlone), NONE, "multiple at which T and V alone would crack it", "Torsa");
        return new Onsets(crack.factor(), bending, spatial, throughout, face, bendingShare);
    }
}
