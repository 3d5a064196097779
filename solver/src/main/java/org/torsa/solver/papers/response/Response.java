package org.torsa.solver.papers.response;

import java.util.List;
import org.torsa.solver.model.Analysis;
import org.torsa.solver.model.Coefficient;
import org.torsa.solver.model.Curve;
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
import org.torsa.solver.spi.ResultBuilder;

/** The stage that a load reaches when it is first applied, with the twist, curvature and crack width there. */
public final class Response extends DeclaredModel {
    private static final Declarations MODEL =
            new Declarations("response", "stage, twist, curvature and crack width from no load to failure");

    private static final Output STAGE = MODEL.text("stage", "uncracked, normal_cracks, spatial_cracks or failed");
    private static final Output TWIST = MODEL.number("twist", Unit.RAD_PER_M, "magnitude of the mean twist");
    private static final Output CURVATURE =
            MODEL.number("curvature", Unit.PER_M, "mean curvature, positive when the bottom stretches");
    private static final Output CRACK_WIDTH =
            MODEL.number("crack_width", Unit.MM, "characteristic width of the widest crack, normal or inclined");
    private static final Output WIDEST_CRACK = MODEL.text(
            "widest_crack", "which that is: bending, or inclined in the web, stretched_flange or opposite_flange");
    private static final Output STIFFNESS_RATIO = MODEL.number(
            "torsional_stiffness_ratio", Unit.NONE, "secant ÷ uncracked GJ; with no torque, that for a very small one");
    private static final Output YIELDED =
            MODEL.flag("yielded", "whether bars or stirrups are past yield; such a row meets no crack limit");

    static final Coefficient SHEAR_SHARE = MODEL.coefficient(
            "spatial_share", 0.7, 0.1, 1, "shear stress ÷ fct at which a face with bending cracks gains inclined ones");
    static final Coefficient LONG_TERM = MODEL.coefficient(
            "beta_long", 0.5, 0, 1, "β in the cracked share 1 − β·(cracking load ÷ load)² under a long load");
    static final Coefficient HARDENING =
            MODEL.coefficient("post_yield_ratio", 0.1, 0.001, 1, "slope of the steel's law past yield ÷ Es");

    /** The model; it holds no state. */
    public Response() {
        super(MODEL);
    }

    @Override
    public List<String> usedModels() {
        return List.of("elastic", "demyanov", "orlova", "kochkarev", "karpenko", "kolchunov");
    }

    @Override
    protected Coverage coverage(Section section, Settings settings) {
        return Coverage.BY_PLAIN_EQUIVALENT;
    }

    @Override
    protected Analysis analyse(Section section, Settings settings, Trace trace) {
        Member member = new Member(section, settings, trace);
        return load -> describe(member, load, member.under(load));
    }

    @Override
    protected Curve follow(Section section, Settings settings, Load ray) {
        return new LoadPath(new Member(section, settings, Trace.NONE), ray).follow();
    }

    private static Result describe(Member member, Load load, State state) {
        ResultBuilder result = MODEL.result();
        if (state instanceof State.Unknown unknown) {
            return result.finish(Status.OUT_OF_RANGE, unknown.note());
        }
        if (state instanceof State.Failed failed) {
            return result.set(STAGE, Stage.FAILED.word()).finish(Status.OK, failed.note());
        }
        State.Standing standing = (State.Standing) state;
        result.set(STAGE, standing.stage().word())
                .set(CURVATURE, standing.curvature())
                .set(CRACK_WIDTH, standing.crack().width())
                .set(YIELDED, standing.yielded());
        String place = standing.crack().place();
        if (place != null) {
            result.set(WIDEST_CRACK, place);
        }
        double twist = member.twist(load, standing);
        if (!Double.isNaN(twist)) {
            result.set(TWIST, twist);
        }
        if (standing.note() != null) {
            return result.finish(Status.OUT_OF_RANGE, standing.note());
        }
        return result.set(STIFFNESS_RATIO, 1 / standing.softening())
                .finish(Status.OK, standing.crack().caution());
    }
}
