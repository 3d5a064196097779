package org.torsa.jobs.io.input;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** Numbers to and from text, the same in every locale. */
public final class Decimals {
    /** Narrower than {@link Double#parseDouble}, which would take {@code 25d}, {@code NaN} and {@code 0x1p3}. */
    private static final Pattern DECIMAL = Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d{1,3})?");

    private Decimals() {}

    /** The finite number that the text spells, if it spells one. */
    public static OptionalDouble parse(String text) {
        if (!DECIMAL.matcher(text).matches()) {
            return OptionalDouble.empty();
        }
        double value = Double.parseDouble(text);
        return Double.isFinite(value) ? OptionalDouble.of(value + 0.0) : OptionalDouble.empty();
    }

    /** Text that reads back as the same number. */
    public static String exact(double value) {
        return value == Math.rint(value) && Math.abs(value) < 1e15
                ? Long.toString((long) value)
                : Double.toString(value);
    }

    /** Text for a reader, with this many significant digits, but never fewer than a whole number of millions has. */
    public static String rounded(double value, int digits) {
        double size = Math.abs(value);
        if (!Double.isFinite(value) || value == 0) {
            return exact(value);
        }
        if (size >= 1e7 || size < 1e-5) {
            return String.format(Locale.ROOT, "%." + (digits - 1) + "e", value);
        }
        if (size >= Math.pow(10, digits)) {
            return Long.toString(Math.round(value));
        }
        return new BigDecimal(value, new MathContext(digits))
                .stripTrailingZeros()
                .toPlainString();
    }

    /** A count with its thousands set apart. */
    public static String grouped(long count) {
        return String.format(Locale.ROOT, "%,d", count);
    }
}
