package org.torsa.solver.codes;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.torsa.solver.mechanics.EitherWayUp;
import org.torsa.solver.mechanics.Figures;
import org.torsa.solver.model.Analysis;
import org.torsa.solver.model.Basis;
import org.torsa.solver.model.Load;
import org.torsa.solver.model.Result;
import org.torsa.solver.model.Settings;
import org.torsa.solver.model.Status;
import org.torsa.solver.model.Trace;
import org.torsa.solver.model.Unit;
import org.torsa.solver.section.Outline;
import org.torsa.solver.section.Section;
import org.torsa.solver.spi.Cautions;
import org.torsa.solver.spi.Coverage;
import org.torsa.solver.spi.DeclaredModel;
import org.torsa.solver.spi.ResultBuilder;

/** A design code as a model: deals with signs, the range of materials and the outputs that all codes have. */
public abstract class DesignCode extends DeclaredModel {
    private static final Coverage WITHOUT_WALLS = Coverage.ANY_OUTLINE.without(
            Coverage.Action.TORQUE,
            "no one closed stirrup binds this outline, so it has no tube to carry a torque; if it has ducts or grooves, draw it without them");

    private final CodeOutputs outputs;

    /** Closes the declarations that the outputs belong to. */
    protected DesignCode(CodeOutputs outputs) {
        super(outputs.model);
        this.outputs = outputs;
    }

    /** Which material the code does not cover, and what it does cover; null if all are within its range. */
    protected abstract @Nullable String outsideRange(Section section, Settings settings);

    /** Whether the bars, and the stirrups if there are any, yield within these limits. */
    protected static boolean hasYieldWithin(Section section, double least, double most) {
        double bars = section.steel().barYield();
        double stirrups = section.stirrups().isPresent() ? section.steel().stirrupYield() : bars;
        return Math.min(bars, stirrups) >= least && Math.max(bars, stirrups) <= most;
    }

    /** The outlines and loads for which the code has rules. Unless it says otherwise, only a torque needs walls. */
    protected Coverage covered(Section section) {
        Outline outline = section.outline();
        return outline.isPlain() || Figures.core(outline).isPresent() ? Coverage.ANY_OUTLINE : WITHOUT_WALLS;
    }

    /** A material that the code does not cover is the first reason to give, whatever the load. */
    @Override
    protected final Coverage coverage(Section section, Settings settings) {
        boolean isOutOfRange = settings.basis() == Basis.DESIGN && outsideRange(section, settings) != null;
        return isOutOfRange ? Coverage.ANY_OUTLINE : covered(section);
    }

    /** Prepares the code's rules for a sagging moment on a section. */
    protected abstract Assessment assess(Section section, Settings settings, Trace trace);

    @Override
    protected final Analysis analyse(Section section, Settings settings, Trace trace) {
        String outsideRange = outsideRange(section, settings);
        if (outsideRange != null && settings.basis() == Basis.DESIGN) {
            Result refusal = outputs.model.result().finish(Status.OUT_OF_RANGE, outsideRange);
            return load -> refusal;
        }
        EitherWayUp<Prepared> prepared = new EitherWayUp<>(section, sagging -> {
            if (sagging != section) {
                trace.heading("The section is turned over, since its tension face is the top");
                trace.step("h", section.outline().height(), Unit.MM, "height; depths now run from the bottom", "Torsa");
            }
            return Prepared.of(
                    assess(sagging, settings, trace), covered(section).covers(Load.of(0, 1, 0)), trace);
        });
        return load -> solve(section, prepared.under(load.moment()), load, outsideRange, trace);
    }

    private Result solve(Section section, Prepared prepared, Load load, @Nullable String outsideRange, Trace trace) {
        Assessment code = prepared.code();
        double moment = Math.abs(load.moment());
        double torque = Math.abs(load.torque());
        double shear = Math.abs(load.shear());
        ResultBuilder result = outputs.model.result();
        prepared.torque().ifPresent(alone -> result.set(outputs.torqueResistance, alone));
        result.set(outputs.momentResistance, prepared.moment())
                .set(outputs.shearResistance, prepared.shear())
                .set(outputs.outsideRange, outsideRange != null);

        String caution = null;
        if (load.isZero()) {
            result.set(outputs.utilization, 0);
        } else {
            Check check = code.strength(moment, torque, shear, trace);
            String clause = code.clause(check, torque > 0);
            trace.heading("Strength");
            trace.step("u", check.utilization(), Unit.NONE, "utilization: the check that governs", clause);
            result.set(outputs.utilization, check.utilization())
                    .set(outputs.mode, check.mode().word())
                    .set(outputs.clause, clause);
            if (outputs.strutAngle != null && check.cotTheta() > 0 && Double.isFinite(check.utilization())) {
                result.set(outputs.strutAngle, Angles.degrees(check.cotTheta()));
            }
            caution = code.caution(check, moment, torque, shear);
        }

        String outputCaution = code.addOutputs(result, moment, torque, trace);
        Detailing detailing = code.detailing(moment, torque, shear, trace);
        detailing.checkGap(section.stirrups());
        return result.set(outputs.detailingOk, detailing.passes())
                .set(outputs.detailing, detailing.description())
                .set(outputs.detailingUtilization, detailing.utilization())
                .finish(Status.OK, Cautions.join(outsideRange, Cautions.join(caution, outputCaution)));
    }

    /** A section's rules, with its resistance to each action alone. */
    private record Prepared(Assessment code, double moment, OptionalDouble torque, double shear) {
        static Prepared of(Assessment code, boolean takesTorque, Trace trace) {
            trace.heading("Resistance to each action alone");
            double moment = alone(code, 1, 0, 0, "M alone", trace);
            OptionalDouble torque =
                    takesTorque ? OptionalDouble.of(alone(code, 0, 1, 0, "T alone", trace)) : OptionalDouble.empty();
            return new Prepared(code, moment, torque, alone(code, 0, 0, 1, "V alone", trace));
        }

        private static double alone(
                Assessment code, double moment, double torque, double shear, String symbol, Trace trace) {
            Check check = code.strength(moment, torque, shear, Trace.NONE);
            return trace.step(
                    symbol,
                    1 / check.utilization(),
                    shear > 0 ? Unit.KN : Unit.KNM,
                    check.mode().word(),
                    code.clause(check, torque > 0));
        }
    }
}
