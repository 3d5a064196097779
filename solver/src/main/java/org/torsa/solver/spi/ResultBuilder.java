package org.torsa.solver.spi;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.torsa.solver.model.Output;
import org.torsa.solver.model.Result;
import org.torsa.solver.model.Status;

/** Collects a model's outputs, and ends with the status. It serves one result. */
public final class ResultBuilder {
    private static final String NOT_A_NUMBER = "the calculation gave a value that is not a number";

    private final Declarations model;
    private final double[] numbers;
    private final @Nullable String[] texts;
    private boolean metNaN;
    private boolean finished;

    ResultBuilder(Declarations model, int numberSlots, int textSlots) {
        this.model = model;
        this.numbers = new double[numberSlots];
        this.texts = new String[textSlots];
        Arrays.fill(numbers, Double.NaN);
    }

    /** Sets a number. A NaN voids the whole result as {@link Status#NOT_CONVERGED}. */
    public ResultBuilder set(Output output, double value) {
        metNaN |= Double.isNaN(value);
        numbers[slot(output)] = value + 0.0;
        return this;
    }

    /** Sets a flag. */
    public ResultBuilder set(Output output, boolean value) {
        return set(output, value ? 1 : 0);
    }

    /** Sets a word or a phrase. */
    public ResultBuilder set(Output output, String value) {
        texts[slot(output)] = value;
        return this;
    }

    /** Ends as {@link Status#OK}. */
    public Result ok() {
        return finish(Status.OK, null);
    }

    /** Ends with a status and the reason for it; with {@link Status#OK} the note, if any, is a caution. */
    public Result finish(Status status, @Nullable String note) {
        if (status != Status.OK && note == null) {
            throw new IllegalArgumentException(status + " needs a note that says why");
        }
        if (metNaN) {
            return model.result().finish(Status.NOT_CONVERGED, NOT_A_NUMBER);
        }
        finished = true;
        return new DeclaredResult(model, status, note, numbers, texts);
    }

    private int slot(Output output) {
        if (finished) {
            throw new IllegalStateException("the result is finished");
        }
        return model.slotOf(output);
    }
}
