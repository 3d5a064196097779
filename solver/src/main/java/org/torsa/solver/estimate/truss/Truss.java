package org.torsa.solver.estimate.truss;

import java.util.List;
import org.torsa.solver.mechanics.EitherWayUp;
import org.torsa.solver.model.Analysis;
import org.torsa.solver.model.Basis;
import org.torsa.solver.model.Coefficient;
import org.torsa.solver.model.Curve;
import org.torsa.solver.model.CurvePoint;
import org.torsa.solver.model.Load;
import org.torsa.solver.model.Output;
import org.torsa.solver.model.Result;
import org.torsa.solver.model.Settings;
import org.torsa.solver.model.Status;
import org.torsa.solver.model.Trace;
import org.torsa.solver.model.Unit;
import org.torsa.solver.numerics.NotConverged;
import org.torsa.solver.section.Section;
import org.torsa.solver.spi.Declarations;
import org.torsa.solver.spi.DeclaredModel;
import org.torsa.solver.spi.ResultBuilder;

/** The best estimate of strength, twist and curvature under bending, torsion and shear. */
public final class Truss extends DeclaredModel {
    private static final Declarations MODEL =
            new Declarations("truss", "best estimate of strength, twist and curvature, by a softened space truss");

    private static final Output UTILIZATION = MODEL.utilization();
    private static final Output MODE = MODEL.text(
            "mode",
            "what has yielded at failure: tension_bars, opposite_bars, all_bars, side_bars, stirrups or"
                    + " bars_and_stirrups; otherwise strut_crushing, flexural_crushing, crack_sliding or cracking");
    private static final Output TWIST = MODEL.number("twist", Unit.RAD_PER_M, "mean twist at the given load");
    private static final Output CURVATURE = MODEL.number(
            "curvature", Unit.PER_M, "mean curvature at the given load, positive when the bottom stretches");

    static final Coefficient SPALLING =
            MODEL.coefficient("spalling_ratio", 1.6, 0, 3, "depth of concrete that torsion spalls ÷ clear cover");
    static final Coefficient STRUT_STRAIN = MODEL.coefficient(
            "strut_strain",
            0.0017,
            0.0005,
            0.005,
            "depth of the flow zone × twist at failure: the struts' bending strain");
    static final Coefficient BENT_STRUT = MODEL.coefficient(
            "bent_strut_factor", 1.5, 0.5, 3, "strength of struts that twist bends ÷ that of a flat panel's");
    static final Coefficient RESIDUAL_TORQUE = MODEL.coefficient(
            "residual_torque_ratio",
            0.425,
            0,
            0.9,
            "share of the torque at first cracking that goes on needing no steel");
    static final Coefficient CRACKING_SHEAR = MODEL.coefficient(
            "cracking_shear_ratio", 0.65, 0.2, 1.2, "even shear stress at which inclined cracks form ÷ fct");
    static final Coefficient GAMMA_C = MODEL.safetyFactor("gamma_c", 1.5, 1, 3, "partial factor for concrete");
    static final Coefficient GAMMA_S = MODEL.safetyFactor("gamma_s", 1.15, 1, 2, "partial factor for steel");
    static final Coefficient ALPHA_CC =
            MODEL.safetyFactor("alpha_cc", 1, 0.5, 1, "factor on the compressive strength for long-term effects");
    static final Coefficient TENSILE_FRACTILE =
            MODEL.safetyFactor("fct_fractile", 0.7, 0.3, 1, "characteristic ÷ mean tensile strength, fctk,0.05/fctm");

    /** A load that was worked out from a utilization may overshoot the resistance by this much. */
    private static final double ROUNDING = 1e-7;

    private static final String PAST_FAILURE = "past the nominal strength, where there is no twist or curvature";

    /** The model; it holds no state. */
    public Truss() {
        super(MODEL);
    }

    @Override
    public List<String> usedModels() {
        return List.of("elastic");
    }

    @Override
    protected Analysis analyse(Section section, Settings settings, Trace trace) {
        return new Prepared(section, settings, trace);
    }

    @Override
    protected Curve follow(Section section, Settings settings, Load ray) {
        if (ray.isZero()) {
            return new Curve(Status.NOT_APPLICABLE, "a curve needs a load that is not zero", List.of());
        }
        try {
            return new Curve(
                    Status.OK, "", new Prepared(section, settings.withBasis(Basis.NOMINAL), Trace.NONE).curve(ray));
        } catch (NotConverged failed) {
            return new Curve(Status.NOT_CONVERGED, String.valueOf(failed.getMessage()), List.of());
        }
    }

    private static final class Prepared implements Analysis {
        private final EitherWayUp<Beam> beams;
        private final Settings settings;
        private final Materials materials;
        private final Materials nominal;
        private final Trace trace;

        Prepared(Section section, Settings settings, Trace trace) {
            this.beams = new EitherWayUp<>(section, Beam::new);
            this.settings = settings;
            this.materials = new Materials(section, settings);
            this.nominal = isNominal() ? materials : new Materials(section, settings.withBasis(Basis.NOMINAL));
            this.trace = trace;
        }

        @Override
        public Result solve(Load load) {
            if (load.isZero()) {
                return MODEL.result()
                        .set(UTILIZATION, 0)
                        .set(TWIST, 0)
                        .set(CURVATURE, 0)
                        .ok();
            }
            try {
                return solveLoaded(load);
            } catch (NotConverged failed) {
                return MODEL.result().finish(Status.NOT_CONVERGED, failed.getMessage());
            }
        }

        private Result solveLoaded(Load load) {
            Beam beam = beams.under(load.moment());
            Ray ray = Ray.through(load, beam.height);
            double level = Ray.level(load, beam.height);
            Failure resistance = Failure.along(beam, materials, settings, ray);
            if (trace.isOn()) {
                FailureSteps.show(beam, materials, ray, resistance, trace);
            }
            double utilization = trace.step("η", level / resistance.level(), Unit.NONE, "load ÷ resistance", "Torsa");
            ResultBuilder result = MODEL.result()
                    .set(UTILIZATION, utilization)
                    .set(MODE, resistance.mode().word());

            Failure failure = isNominal() ? resistance : Failure.along(beam, nominal, settings, ray);
            if (level > failure.level() * (1 + ROUNDING)) {
                return result.finish(Status.OUT_OF_RANGE, PAST_FAILURE);
            }
            trace.heading("Deformations at the given load, with no safety factors");
            CurvePoint point = new LoadPath(beam, settings, ray, failure).at(level, trace);
            return result.set(TWIST, point.twist())
                    .set(CURVATURE, upright(load, point.curvature()))
                    .ok();
        }

        List<CurvePoint> curve(Load load) {
            Beam beam = beams.under(load.moment());
            Ray ray = Ray.through(load, beam.height);
            double level = Ray.level(load, beam.height);
            return new LoadPath(beam, settings, ray, Failure.along(beam, nominal, settings, ray))
                    .points().stream()
                            .map(point -> new CurvePoint(
                                    point.loadFactor() / level,
                                    point.twist(),
                                    upright(load, point.curvature()),
                                    point.event()))
                            .toList();
        }

        private double upright(Load load, double curvature) {
            return beams.turnsOver(load.moment()) ? 0 - curvature : curvature;
        }

        private boolean isNominal() {
            return settings.basis() == Basis.NOMINAL;
        }
    }
}
