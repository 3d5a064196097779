package org.torsa.jobs.formula;

import java.io.Serializable;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A formula whose names are positions in an array. NaN stands for no value, there and in the result; a condition is 1
 * or 0. Immutable.
 */
public final class Expression implements Serializable {
    private static final long serialVersionUID = 1;

    private final Formula formula;
    private final int[] slots;

    /**
     * Why a formula has no value.
     *
     * @param slot the position of the value that it lacked; −1 if the arithmetic failed
     */
    public record Gap(String reason, int slot) {}

    Expression(Formula formula, int[] slots) {
        this.formula = formula;
        this.slots = slots;
    }

    public Formula formula() {
        return formula;
    }

    /** The positions that it reads. */
    public IntStream slots() {
        return IntStream.of(slots);
    }

    public double value(double[] values) {
        // Adding zero turns −0 into 0.
        return formula.root().value(values, slots) + 0.0;
    }

    /** The first cause, for values with which it has no value. */
    public Gap gap(double[] values) {
        Node node = formula.root();
        for (@Nullable Node deeper = node; deeper != null; deeper = deeper.operandWithNoValue(values, slots)) {
            node = deeper;
        }
        return node.operation() == Operation.NAME
                ? new Gap(formula.names().get(node.name()).text() + " has no value", slots[node.name()])
                : new Gap(node.failure(values, slots), -1);
    }
}
