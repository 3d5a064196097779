package org.torsa.solver.papers.response;

import static org.torsa.solver.model.Unit.KNM2;
import static org.torsa.solver.model.Unit.NONE;
import static org.torsa.solver.model.Unit.PER_M;
import static org.torsa.solver.model.Unit.RAD_PER_M;

import org.torsa.solver.estimate.elastic.Elastic;
import org.torsa.solver.mechanics.EitherWayUp;
import org.torsa.solver.mechanics.SaintVenant;
import org.torsa.solver.mechanics.TransformedSection;
import org.torsa.solver.model.Load;
import org.torsa.solver.model.Settings;
import org.torsa.solver.model.Trace;
import org.torsa.solver.papers.demyanov.FirstCrack;
import org.torsa.solver.papers.kolchunov.SpatialSection;
import org.torsa.solver.section.Section;

/** A section up to its first crack, and the choice of what follows. What only cracks need waits for them. Thread-safe. */
final class Member {
    private final Section section;
    private final Trace trace;
    private final FirstCrack firstCrack;
    private final TransformedSection uncracked;
    private final double bendingStiffness;
    private final double torsionalStiffness;
    private final double shearShare;
    private final EitherWayUp<CrackedMember> cracked;

    Member(Section section, Settings settings, Trace trace) {
        this.section = section;
        this.trace = trace;
        SaintVenant torsion = SaintVenant.of(section.outline());
        firstCrack = new FirstCrack(section, settings, torsion);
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
                        sagging, sagging == section ? upright : upright.turnedOver(), settings, trace));
    }

    State under(Load load) {
        trace.heading("Stage");
        FirstCrack.Crack crack = firstCrack.at(load);
        if (trace.step("λ1", crack.factor(), NONE, "multiple of the load at the first crack", "demyanov") >= 1) {
            double curvature = trace.step("1/ρ", load.moment() / bendingStiffness, PER_M, "curvature, M/EI", "elastic");
            return new State.Standing(Stage.UNCRACKED, 1, curvature, WidestCrack.NONE, false, null);
        }
        if (section.concrete().strength() > SpatialSection.STRONGEST_CONCRETE) {
            return new State.Unknown(SpatialSection.TOO_STRONG);
        }
        Load sagging = Load.of(Math.abs(load.moment()), Math.abs(load.torque()), Math.abs(load.shear()));
        Onsets onsets = onsets(load, crack);
        return cracked.under(load.moment()).under(sagging, onsets, cracked.turnsOver(load.moment()));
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
        double axis = uncracked.axisDepth();
        double toFace = load.moment() < 0 ? axis : section.outline().height() - axis;
        double momentAlone = strength * uncracked.inertia() / (toFace * Math.abs(load.moment()));
        double face = crack.isBending() ? crack.factor() : firstCrack.stretchedFaceFactor(load);
        double bendingShare = load.moment() == 0 ? 0 : Math.min(1, face / momentAlone);

        double bending = bendingShare >= 0.5 ? face : momentAlone;
        double spatial = crack.factor();
        double shearAlone = firstCrack.shearFactor(load, strength);
        // A crack that starts just above the stretched corner, mostly from the moment, is a bending crack too.
        if (crack.isBending() || 2 * crack.normalStress() >= strength) {
            face = crack.factor();
            bending = crack.factor();
            spatial = Math.max(spatial, shearShare * shearAlone);
        }
        trace.step("λn", bending, NONE, "multiple at which bending cracks open", "Torsa");
        trace.step("λs", spatial, NONE, "multiple at which spatial cracks open", "Torsa");
        double throughout = trace.step(
                "λt", Math.max(spatial, shearAlone), NONE, "multiple at which T and V alone would crack it", "Torsa");
        return new Onsets(crack.factor(), bending, spatial, throughout, face, bendingShare);
    }
}
