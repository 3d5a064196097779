package org.torsa.jobs.formula;

import org.jspecify.annotations.Nullable;

/** An operation with its operands. */
final class Node {
    private final Operation operation;
    private final Node[] operands;
    private final double number;
    private final int name;

    private Node(Operation operation, Node[] operands, double number, int name) {
        this.operation = operation;
        this.operands = operands;
        this.number = number;
        this.name = name;
    }

    static Node of(Operation operation, Node... operands) {
        return new Node(operation, operands, 0, 0);
    }

    static Node ofNumber(double number) {
        return new Node(Operation.NUMBER, new Node[0], number, 0);
    }

    /** The n-th of the formula's names. */
    static Node ofName(int n) {
        return new Node(Operation.NAME, new Node[0], 0, n);
    }

    Operation operation() {
        return operation;
    }

    int name() {
        return name;
    }

    double value(double[] values, int[] slots) {
        // Kept short, so that the compiler can put it in line: half of all nodes are leaves.
        if (operands.length == 0) {
            return operation == Operation.NAME ? values[slots[name]] : number;
        }
        return operate(values, slots);
    }

    private double operate(double[] values, int[] slots) {
        double first = operands[0].value(values, slots);
        if (operation == Operation.AND || operation == Operation.OR) {
            return logic(first, values, slots);
        }
        if (Double.isNaN(first)) {
            return first;
        }
        if (operation == Operation.IF) {
            return branch(first).value(values, slots);
        }
        double second = second(values, slots);
        double quick = switch (operation) {
            case MULTIPLY -> first * second;
            case DIVIDE -> first / second;
            case ADD -> first + second;
            default -> Double.NaN;
        };
        // The commonest operations need no further look unless they go wrong.
        if (Double.isFinite(quick)) {
            return quick;
        }
        return Double.isNaN(second) ? second : operation.apply(first, second);
    }

    /** Either side may settle it, whether or not the other has a value. */
    private double logic(double first, double[] values, int[] slots) {
        boolean settling = operation == Operation.OR;
        if (is(settling, first)) {
            return Operation.truth(settling);
        }
        double second = second(values, slots);
        if (is(settling, second)) {
            return Operation.truth(settling);
        }
        return Double.isNaN(first) || Double.isNaN(second) ? Double.NaN : Operation.truth(!settling);
    }

    private static boolean is(boolean truth, double value) {
        return !Double.isNaN(value) && (value != 0) == truth;
    }

    private Node branch(double condition) {
        return operands[condition != 0 ? 1 : 2];
    }

    private double second(double[] values, int[] slots) {
        return operands.length > 1 ? operands[1].value(values, slots) : 0;
    }

    /** For a node with no value: the operand that is the cause; null if the node itself is. */
    @Nullable
    Node operandWithNoValue(double[] values, int[] slots) {
        for (Node operand : operands) {
            double value = operand.value(values, slots);
            if (Double.isNaN(value)) {
                return operand;
            }
            if (operation == Operation.IF) {
                return branch(value);
            }
        }
        return null;
    }

    String failure(double[] values, int[] slots) {
        return operation.failure(operands[0].value(values, slots), second(values, slots));
    }
}
