package org.torsa.jobs.study.formulas;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.torsa.jobs.study.cases.Case;
import org.torsa.solver.model.Analysis;
import org.torsa.solver.model.Load;
import org.torsa.solver.model.Output;
import org.torsa.solver.model.Result;
import org.torsa.solver.model.Settings;
import org.torsa.solver.model.Status;
import org.torsa.solver.model.Trace;
import org.torsa.solver.model.Unit;
import org.torsa.solver.section.Section;
import org.torsa.solver.spi.Cautions;
import org.torsa.solver.spi.ResultBuilder;

/** A formula model on one section. The steps that do not depend on the load are worked out once. */
final class FormulaAnalysis implements Analysis {
    private static final String SOURCE = "formula";

    private final FormulaModel model;
    private final Bindings bindings;
    private final Trace trace;
    private final double[] ofSection;
    private final List<Analysis> analyses = new ArrayList<>();
    private final boolean hasTendons;
    private final boolean missesTendons;
    private final boolean hasCondition;

    FormulaAnalysis(FormulaModel model, Section section, Settings settings, Trace trace) {
        this.model = model;
        this.trace = trace;
        bindings = model.bindings;
        ofSection = new double[bindings.slots.size()];
        for (int i = 0; i < ofSection.length; i++) {
            Slot slot = bindings.slots.get(i);
            if (slot.source() instanceof Slot.OfSection read) {
                ofSection[i] = read.reader().applyAsDouble(section, settings);
            } else if (slot.source() instanceof Slot.Step step
                    && !slot.actions().varies()) {
                ofSection[i] = step.expression().value(ofSection);
            }
        }
        bindings.models.forEach(other -> analyses.add(other.prepare(section, settings)));
        hasCondition = bindings.applies >= 0 && settings.given(Case.AS_BUILT).isEmpty();
        hasTendons = !section.tendons().isEmpty();
        missesTendons = hasTendons
                && IntStream.of(bindings.tendonAreas)
                                .filter(area -> ofSection[area] > 0)
                                .count()
                        < section.tendons().size();
    }

    @Override
    public Result solve(Load load) {
        ResultBuilder result = model.declarations.result();
        String objection = missesTendons ? BlindSpots.OF_TENDONS : bindings.blindSpots.objectionTo(load);
        if (objection != null) {
            return result.finish(Status.NOT_APPLICABLE, objection);
        }
        State given = new State(bindings, ofSection, analyses).under(load, 1);
        if (trace.isOn()) {
            explain(given);
        }
        double applies = hasCondition ? given.values[bindings.applies] : 1;
        if (applies == 0) {
            return result.finish(Status.NOT_APPLICABLE, model.whereItApplies);
        }
        if (Double.isNaN(applies)) {
            return finish(result, given.absence(bindings.applies), given.remarks());
        }
        State.Absence absence = null;
        for (int i = 0; i < bindings.steps.length; i++) {
            double value = given.values[bindings.steps[i]];
            Output output = model.stepOutputs.get(i);
            if (!Double.isNaN(value)) {
                result.set(output, output.unit().toSolver(value));
            } else if (absence == null) {
                absence = given.absence(bindings.steps[i]);
            }
        }
        String cautions = Cautions.join(bindings.blindSpots.caution(load), given.remarks());
        if (bindings.modes.length > 0) {
            State.Absence ofUtilization = assess(load, given, result);
            // A step that the utilization does without is only remarked on.
            cautions = ofUtilization == null && absence != null ? Cautions.join(absence.note(), cautions) : cautions;
            cautions = Cautions.join(cautions, given.negativeMode());
            absence = ofUtilization;
        }
        return absence == null ? result.finish(Status.OK, cautions) : finish(result, absence, cautions);
    }

    private static Result finish(ResultBuilder result, State.Absence absence, @Nullable String cautions) {
        return result.finish(absence.status(), Cautions.join(absence.note(), cautions));
    }

    /** Sets the utilization and the mode if it can, and returns what must be said of them. */
    private State.@Nullable Absence assess(Load load, State given, ResultBuilder result) {
        double atLoad = given.utilization();
        State.Absence absence = Double.isNaN(atLoad) ? given.absence(given.governing()) : null;
        if (absence != null && absence.status() != Status.OUT_OF_RANGE) {
            return absence;
        }
        double utilization = atLoad;
        State atFailure = given;
        if (load.hasRay()) {
            State scaled = new State(bindings, ofSection, analyses);
            Ray ray = new Ray(factor -> scaled.under(load, factor).utilization());
            utilization = ray.utilization(atLoad);
            if (Double.isInfinite(utilization) && (hasTendons || load.axial() != 0)) {
                utilization = ray.leastThatStands();
            }
            // With no value under this load, it has a utilization only if it reaches 1 under a lesser one.
            if (absence != null && !(utilization > 1 + 1e-9 && Double.isFinite(utilization))) {
                return absence;
            }
            if (Double.isNaN(utilization)) {
                return new State.Absence(
                        Status.OUT_OF_RANGE, "as the load grows, the utilization loses its value before it reaches 1");
            }
            double ofRay = utilization;
            if (atLoad <= 1 && (hasTendons || load.axial() != 0)) {
                utilization = Math.max(ofRay, ray.ofHeldLoads(load.axial() != 0));
            }
            if (ofRay == 0 && atLoad != 0) {
                if (atLoad < 0 || utilization == 0) {
                    return new State.Absence(
                            Status.OUT_OF_RANGE,
                            atLoad < 0
                                    ? "the utilization is negative, and no multiple of the load brings it to 1; it may need abs(…)"
                                    : "no multiple of the load brings the utilization to 1");
                }
            } else if (Double.isInfinite(ofRay)) {
                absence = new State.Absence(Status.OK, "the utilization is above 1 under every lesser load too");
            } else if (bindings.modes.length > 1 && ofRay > 0 && utilization == ofRay) {
                atFailure = scaled.under(load, (1 - 1e-11) / ofRay);
            }
            trace.heading("Along the load's ray");
            trace.step("λ", 1 / ofRay, Unit.NONE, "multiple of M, T and V at which the utilization is 1", "Torsa");
        }
        if (!Double.isNaN(utilization)) {
            result.set(Objects.requireNonNull(model.utilization), Math.max(0, utilization));
            if (model.mode != null) {
                result.set(model.mode, bindings.slots.get(atFailure.governing()).name());
            }
        }
        return absence;
    }

    private void explain(State given) {
        trace.heading("What the formulas read");
        for (int i = 0; i < given.values.length; i++) {
            Slot slot = bindings.slots.get(i);
            if (!(slot.source() instanceof Slot.Step) && !slot.name().isEmpty()) {
                trace.step(slot.name(), given.values[i], Unit.NONE, "", "");
            }
        }
        trace.heading("Steps, under the load as given");
        for (int i = 0; i < given.values.length; i++) {
            Slot slot = bindings.slots.get(i);
            if (slot.source() instanceof Slot.Step step) {
                String text =
                        StringUtils.normalizeSpace(step.expression().formula().text());
                trace.step(slot.name(), given.values[i], Unit.NONE, text, SOURCE);
            }
        }
    }
}
