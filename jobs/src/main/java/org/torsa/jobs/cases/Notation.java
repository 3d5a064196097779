package org.torsa.jobs.cases;

import java.io.Serializable;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.torsa.jobs.input.Decimals;
import org.torsa.jobs.input.Names;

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
    private static final Pattern STIRRUPS = Pattern.compile(DIAMETER + "?" + SIZE + "(?:@|/|at|c/c)" + SIZE);

    /** The fields that it stands for. */
    List<Field> parts() {
        return List.of(first, second);
    }

    String example() {
        return kind.example;
    }

    OptionalDouble parse(String text) {
        String plain = Names.normal(text).replaceAll("(?<!\\d)\\p{Z}+|\\p{Z}+(?![\\d\\p{Z}])", "");
        if (NOTHING.contains(plain)) {
            return OptionalDouble.of(0);
        }
        Matcher pair = (kind == Kind.BARS ? BARS : STIRRUPS).matcher(plain);
        return pair.matches()
                ? OptionalDouble.of(hundredths(pair.group(1)) * SHIFT + hundredths(pair.group(2)))
                : OptionalDouble.empty();
    }

    String format(double pair) {
        String one = Decimals.exact(part(pair, 0));
        String other = Decimals.exact(part(pair, 1));
        return kind == Kind.BARS ? one + "Ø" + other : "Ø" + one + "@" + other;
    }

    /** The value of the first or the second part; NaN of NaN. */
    static double part(double pair, int which) {
        return (which == 0 ? Math.floor(pair / SHIFT) : pair % SHIFT) / HUNDREDTHS;
    }

    private static double hundredths(String number) {
        return Math.rint(Double.parseDouble(number.replace(',', '.')) * HUNDREDTHS);
    }
}
