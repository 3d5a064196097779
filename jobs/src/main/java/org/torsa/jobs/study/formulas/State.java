package org.torsa.jobs.study.formulas;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.torsa.jobs.formula.Expression;
import org.torsa.solver.model.Analysis;
import org.torsa.solver.model.Load;
import org.torsa.solver.model.Result;
import org.torsa.solver.model.Status;
import org.torsa.solver.spi.Cautions;

/** The values of a formula model for one section under one load. For one thread. */
final class State {
    final double[] values;

    private final Bindings bindings;
    private final List<Analysis> analyses;
    private final Result[] results;

    /** Why a value is absent, and the status of a model that needs it. */
    record Absence(Status status, String note) {}

    /** {@code ofSection} holds all that does not vary with the load, and {@code analyses} are of the models that are read. */
    State(Bindings bindings, double[] ofSection, List<Analysis> analyses) {
        this.bindings = bindings;
        this.analyses = analyses;
        values = ofSection.clone();
        results = new Result[analyses.size()];
    }

    /** Goes to a multiple of a load. */
    State under(Load load, double factor) {
        for (int i = 0; i < results.length; i++) {
            results[i] = analyses.get(i).solve(load.times(factor));
        }
        for (int slot : bindings.varying) {
            Slot.Source source = bindings.slots.get(slot).source();
            if (source instanceof Slot.Step step) {
                values[slot] = step.expression().value(values);
            } else if (source instanceof Slot.OfLoad part) {
                values[slot] = part.in(load, factor);
            } else if (source instanceof Slot.OfResult output) {
                values[slot] = output.reader().applyAsDouble(results[output.model()]);
            }
        }
        return this;
    }

    /** The slot of the highest utilization, or of the first that has no value. */
    int governing() {
        int highest = bindings.modes[0];
        for (int mode : bindings.modes) {
            if (Double.isNaN(values[mode])) {
                return mode;
            }
            highest = values[mode] > values[highest] ? mode : highest;
        }
        return highest;
    }

    double utilization() {
        return values[governing()];
    }

    /** A caution for a mode that another one hides only because its load is negative; otherwise null. */
    @Nullable
    String negativeMode() {
        for (int mode : bindings.modes) {
            if (bindings.modes.length > 1
                    && values[mode] < 0
                    && bindings.slots.get(mode).actions().followsTheRay()) {
                return "the utilization " + bindings.slots.get(mode).name() + " is negative; it may need abs(…)";
            }
        }
        return null;
    }

    /** For a slot with no value. */
    Absence absence(int position) {
        Slot slot = bindings.slots.get(position);
        if (slot.source() instanceof Slot.Step step) {
            Expression.Gap gap = step.expression().gap(values);
            return gap.slot() < 0
                    ? new Absence(Status.OUT_OF_RANGE, slot.name() + ": " + gap.reason())
                    : absence(gap.slot());
        }
        Status status = slot.source() instanceof Slot.OfResult output ? results[output.model()].status() : Status.OK;
        return new Absence(status == Status.OK ? Status.NOT_APPLICABLE : status, slot.name() + " has no value");
    }

    /** What the models that it reads remark, each remark under that model's name. */
    @Nullable
    String remarks() {
        String remarks = null;
        for (int i = 0; i < results.length; i++) {
            String prefix = bindings.models.get(i).name() + ": ";
            remarks = Cautions.join(
                    remarks,
                    results[i]
                            .note()
                            .map(note -> prefix + note.replace("| ", "| " + prefix))
                            .orElse(null));
        }
        return remarks;
    }
}
