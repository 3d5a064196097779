package org.torsa.jobs.study.cases;

import java.io.Serializable;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.torsa.jobs.io.input.Conversion;
import org.torsa.jobs.io.input.Decimals;
import org.torsa.jobs.io.input.Names;

/**
 * Two fields written as one, as on a drawing: {@code 4Ø25} for a count and a diameter, {@code Ø10@100} for a diameter
 * and a spacing. The pair travels as one value, so that a list of them is swept pair by pair.
 */
record Notation(Kind kind, Field first, Field second) implements Serializable {
    /** Each number is held in hundredths, below 10⁷ of them, so the pair is a whole number that a double holds exactly. */
    private static final double HUNDREDTHS = 100;

    private static final double SHIFT = 1e7;
    private static final Set<String> NOTHING = Set.of("0", "none");

    /** In lower case: the diameter signs, their usual stand-ins, and the British bar marks. */
    private static final String DIAMETER = "[øö⌀∅φϕфdth]";

    private static final String SIZE = "(\\d{1,5}(?:[.,]\\d{1,2})?)(?:mm)?";

    /** Drawings in much of Europe give the spacing in centimetres, as in Ø10/15. Below this it may be either. */
    private static final double LEAST_PLAINLY_IN_MM = 50;

    /** What is written. */
    enum Kind {
        BARS("4Ø25"),
        STIRRUPS("Ø10@100");

        private final String example;

        Kind(String example) {
            this.example = example;
        }
    }

    private static final Pattern BARS =
            Pattern.compile("(\\d{1,4})(?:[x×х*]" + DIAMETER + "?|" + DIAMETER + ")" + SIZE);
    private static final Pattern STIRRUPS =
            Pattern.compile(DIAMETER + "?" + SIZE + "(?:@|/|at|c/c)(\\d{1,5}(?:[.,]\\d{1,2})?)(\\p{L}+)?");

    /** The fields that it stands for. */
    List<Field> parts() {
        return List.of(first, second);
    }

    String example() {
        return kind.example;
    }

    /** What should have been written in place of a text that cannot be read. */
    String expected(String text) {
        Matcher pair = matcher(text);
        return kind == Kind.STIRRUPS && pair.matches() && pair.group(3) == null
                ? "a unit after so small a spacing, which may be in centimetres: write " + pair.group(2) + "cm or "
                        + pair.group(2) + "mm"
                : "one size, written like " + kind.example + ", or none";
    }

    OptionalDouble parse(String text) {
        if (NOTHING.contains(plain(text))) {
            return OptionalDouble.of(0);
        }
        Matcher pair = matcher(text);
        if (!pair.matches()) {
            return OptionalDouble.empty();
        }
        double second = kind == Kind.BARS ? number(pair.group(2)) : spacing(number(pair.group(2)), pair.group(3));
        return hundredths(second) < SHIFT
                ? OptionalDouble.of(hundredths(number(pair.group(1))) * SHIFT + hundredths(second))
                : OptionalDouble.empty();
    }

    /** In mm; NaN if its unit is in doubt. */
    private static double spacing(double written, @Nullable String unit) {
        if (unit == null) {
            return written > 0 && written < LEAST_PLAINLY_IN_MM ? Double.NaN : written;
        }
        // Only metric units, which are powers of ten: beside inches, the size would be a bar number or part of an inch.
        return Conversion.between(unit, "mm")
                .filter(toMm -> toMm.factor().precision() == 1)
                .map(toMm -> toMm.apply(written))
                .orElse(Double.NaN);
    }

    private Matcher matcher(String text) {
        return (kind == Kind.BARS ? BARS : STIRRUPS).matcher(plain(text));
    }

    private static String plain(String text) {
        return Names.normal(text).replaceAll("(?<!\\d)\\p{Z}+|\\p{Z}+(?![\\d\\p{Z}])", "");
    }

    String format(double pair) {
        String one = Decimals.exact(part(pair, 0));
        String other = Decimals.exact(part(pair, 1));
        String unit = Double.isNaN(spacing(part(pair, 1), null)) ? "mm" : "";
        return kind == Kind.BARS ? one + "Ø" + other : "Ø" + one + "@" + other + unit;
    }

    /** The value of the first or the second part; NaN of NaN. */
    static double part(double pair, int which) {
        return (which == 0 ? Math.floor(pair / SHIFT) : pair % SHIFT) / HUNDREDTHS;
    }

    private static double number(String text) {
        return Double.parseDouble(text.replace(',', '.'));
    }

    private static double hundredths(double number) {
        return Math.rint(number * HUNDREDTHS);
    }
}
