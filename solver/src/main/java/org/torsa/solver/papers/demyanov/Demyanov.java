package org.torsa.solver.papers.demyanov;

import org.jspecify.annotations.Nullable;
import org.torsa.solver.mechanics.SaintVenant;
import org.torsa.solver.model.Analysis;
import org.torsa.solver.model.Coefficient;
import org.torsa.solver.model.Load;
import org.torsa.solver.model.Output;
import org.torsa.solver.model.Result;
import org.torsa.solver.model.Settings;
import org.torsa.solver.model.Status;
import org.torsa.solver.model.Trace;
import org.torsa.solver.model.Unit;
import org.torsa.solver.section.Section;
import org.torsa.solver.spi.Coverage;
import org.torsa.solver.spi.Declarations;
import org.torsa.solver.spi.DeclaredModel;

/** The load at which a section first cracks, and the type, place and angle of that crack. */
public final class Demyanov extends DeclaredModel {
    private static final Declarations MODEL =
            new Declarations("demyanov", "the first crack: its load, type, place and angle (Dem'yanov and Kolchunov)");

    private static final Output UTILIZATION = MODEL.utilization();
    private static final Output MODE = MODEL.text(
            "mode", "where the crack starts: flat_face (type 1), side_face_shear (2) or side_face_torsion (3)");
    private static final Output TYPE = MODEL.number("crack_type", Unit.NONE, "the paper's type of crack: 1, 2 or 3");
    private static final Output HEIGHT =
            MODEL.number("crack_origin_height", Unit.MM, "height above the bottom face at which the crack starts");
    private static final Output ANGLE =
            MODEL.number("crack_angle", Unit.DEG, "angle between the crack and the member's axis");
    private static final Output MOMENT = MODEL.number("cracking_moment", Unit.KNM, "M at the first crack on this ray");
    private static final Output TORQUE =
            MODEL.number("cracking_torque", Unit.KNM, "|T| at the first crack on this ray");
    private static final Output SHEAR = MODEL.number("cracking_shear", Unit.KN, "|V| at the first crack on this ray");

    static final Coefficient FIELD = MODEL.choice(
            "field", TorsionField.Kind.class, "torsion stresses: Saint-Venant's, or the paper's inscribed circles");
    static final Coefficient CRITERION = MODEL.choice(
            "criterion", Criterion.Kind.class, "what is limited: the principal stress, or the principal strain");
    static final Coefficient LIMIT_STRAIN =
            MODEL.coefficient("limit_strain", 1e-4, 1e-5, 1e-3, "εbt,ul of the strain criterion");
    static final Coefficient POISSON = MODEL.coefficient("poisson_ratio", 0.2, 0, 0.5, "μ of the strain criterion");
    static final Coefficient SECANT_RATIO = MODEL.coefficient(
            "secant_modulus_ratio", 0.85, 0.1, 1, "modulus at cracking ÷ Ec, in the strain criterion");

    private static final String[] MODES = {"flat_face", "side_face_shear", "side_face_torsion"};
    private static final String NO_CIRCLES = "the inscribed circles cover solid sections only";
    private static final String LOW_CIRCLES = "the inscribed circles understate the torsion stress of this outline";

    /** The model; it holds no state. */
    public Demyanov() {
        super(MODEL);
    }

    @Override
    protected Coverage coverage(Section section, Settings settings) {
        return takesCircles(settings)
                ? Coverage.BY_PLAIN_EQUIVALENT.solidOnly(NO_CIRCLES)
                : Coverage.BY_PLAIN_EQUIVALENT;
    }

    @Override
    protected Analysis analyse(Section section, Settings settings, Trace trace) {
        String caution = takesCircles(settings) && InscribedCircles.understate(section.outline()) ? LOW_CIRCLES : null;
        FirstCrack search = new FirstCrack(section, settings, () -> SaintVenant.of(section.outline()), trace);
        double height = section.outline().height();
        return load -> solve(search, load, height, caution, trace);
    }

    private static boolean takesCircles(Settings settings) {
        return settings.choice(FIELD, TorsionField.Kind.class) == TorsionField.Kind.CIRCLES;
    }

    private static Result solve(FirstCrack search, Load load, double height, @Nullable String caution, Trace trace) {
        if (load.isZero()) {
            return MODEL.result().set(UTILIZATION, 0.0).ok();
        }
        FirstCrack.Crack crack = search.at(load);
        double factor = crack.factor();
        trace.heading("First crack");
        trace.step("λ", factor, Unit.NONE, "multiple of the load at which σeq reaches R at the worst point", "Torsa");
        double origin = trace.step("z", height - crack.depth(), Unit.MM, "height of that point", "Torsa");
        trace.step("σx", crack.normalStress(), Unit.MPA, "bending stress there, under λ times the load", "(16)");
        trace.step("τT", crack.torsionStress(), Unit.MPA, "shear stress of the torque", "(3)");
        trace.step("τV", crack.shearStress(), Unit.MPA, "shear stress of the shear force, V·S/(I·b)", "(19), (20)");
        double shear = crack.torsionStress() + crack.shearStress();
        trace.step(
                "σeq",
                search.criterion().equivalent(crack.normalStress(), shear),
                Unit.MPA,
                "(1 − m)·σx/2 + (1 + m)·√(σx²/4 + (τT + τV)²)",
                "(25)–(28)");
        double angle = 90 - Math.toDegrees(Math.atan2(2 * shear, crack.normalStress())) / 2;
        int type = !crack.onSide() ? 1 : load.shear() != 0 ? 2 : 3;
        return MODEL.result()
                .set(ANGLE, trace.step("θ", angle, Unit.DEG, "crack to axis, 90° − ½·atan2(2τ, σx)", "Mohr's circle"))
                .set(TYPE, trace.step("type", type, Unit.NONE, "1 on a flat face; on a side 2 with V, else 3", "Torsa"))
                .set(UTILIZATION, trace.step("1/λ", 1 / factor, Unit.NONE, "utilization", "Torsa"))
                .set(MODE, MODES[type - 1])
                .set(HEIGHT, origin)
                .set(MOMENT, factor * load.moment())
                .set(TORQUE, factor * Math.abs(load.torque()))
                .set(SHEAR, factor * Math.abs(load.shear()))
                .finish(Status.OK, caution);
    }
}
