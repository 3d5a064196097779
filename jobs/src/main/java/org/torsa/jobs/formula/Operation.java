package org.torsa.jobs.formula;

import java.util.Arrays;
import java.util.List;
import org.torsa.jobs.io.input.Names;

/** All that a formula can do. Its functions are {@link StrictMath}'s, so that every executor gives the same digits. */
enum Operation {
    NUMBER(0),
    NAME(0),
    NEGATE(1),
    NOT(1),
    AND(2),
    OR(2),
    ADD(2),
    SUBTRACT(2),
    MULTIPLY(2),
    DIVIDE(2),
    POWER(2),
    LESS(2),
    AT_MOST(2),
    GREATER(2),
    AT_LEAST(2),
    EQUAL(2),
    UNEQUAL(2),
    // From here on they are written as functions, by these names.
    IF(3),
    MIN(2),
    MAX(2),
    ABS(1),
    SQRT(1),
    EXP(1),
    LN(1),
    LOG10(1),
    FLOOR(1),
    CEIL(1),
    SIN(1),
    COS(1),
    TAN(1),
    COT(1),
    ASIN(1),
    ACOS(1),
    ATAN(1),
    ATAN2(2),
    RADIANS(1),
    DEGREES(1);

    static final List<Operation> FUNCTIONS =
            Arrays.stream(values()).dropWhile(operation -> operation != IF).toList();

    final int operands;

    Operation(int operands) {
        this.operands = operands;
    }

    String word() {
        return Names.word(this);
    }

    /** Of operands that have values. One that takes a single operand is given 0 for the second. */
    double apply(double a, double b) {
        double result = switch (this) {
            case NEGATE -> -a;
            case NOT -> truth(a == 0);
            case ADD -> a + b;
            case SUBTRACT -> a - b;
            case MULTIPLY -> a * b;
            case DIVIDE -> b == 0 ? Double.NaN : a / b;
            case POWER -> StrictMath.pow(a, b);
            case LESS -> truth(a < b);
            case AT_MOST -> truth(a <= b);
            case GREATER -> truth(a > b);
            case AT_LEAST -> truth(a >= b);
            case EQUAL -> truth(a == b);
            case UNEQUAL -> truth(a != b);
            case MIN -> Math.min(a, b);
            case MAX -> Math.max(a, b);
            case ABS -> Math.abs(a);
            case SQRT -> Math.sqrt(a);
            case EXP -> StrictMath.exp(a);
            case LN -> StrictMath.log(a);
            case LOG10 -> StrictMath.log10(a);
            case FLOOR -> Math.floor(a);
            case CEIL -> Math.ceil(a);
            case SIN -> StrictMath.sin(a);
            case COS -> StrictMath.cos(a);
            case TAN -> StrictMath.tan(a);
            case COT -> 1 / StrictMath.tan(a);
            case ASIN -> StrictMath.asin(a);
            case ACOS -> StrictMath.acos(a);
            case ATAN -> StrictMath.atan(a);
            case ATAN2 -> StrictMath.atan2(a + 0.0, b + 0.0);
            case RADIANS -> StrictMath.toRadians(a);
            case DEGREES -> StrictMath.toDegrees(a);
            case NUMBER, NAME, AND, OR, IF -> throw new IllegalStateException(this + " chooses its own operands");
        };
        // A model's infinite utilization passes through, but arithmetic makes no infinity of its own.
        return Double.isInfinite(result) && Double.isFinite(a) && Double.isFinite(b) ? Double.NaN : result;
    }

    /** Why {@link #apply} gave no value. */
    String failure(double a, double b) {
        if ((this == DIVIDE && b == 0) || ((this == POWER || this == COT) && a == 0)) {
            return "a division by zero";
        }
        if (Double.isInfinite(a) || Double.isInfinite(b)) {
            return "arithmetic on an infinite value";
        }
        if (this == SQRT || (this == POWER && a < 0 && b != Math.rint(b))) {
            return "a root of a negative number";
        }
        return switch (this) {
            case LN, LOG10 -> "a logarithm of a number that is not above zero";
            case ASIN, ACOS -> word() + " of a number beyond ±1";
            default -> "a number too large to hold";
        };
    }

    static double truth(boolean condition) {
        return condition ? 1 : 0;
    }
}
