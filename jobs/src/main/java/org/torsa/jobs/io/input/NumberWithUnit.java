package org.torsa.jobs.io.input;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A cell such as {@code 400 mm}, {@code 35,75 kN·m} or {@code 16"}, cut into its two parts. */
public record NumberWithUnit(String number, String unit) {
    private static final int LONGEST = 60;
    private static final Pattern PARTS =
            Pattern.compile("([-+−–]?[\\d.,'’\\h]*\\d\\.?(?:[eE][+-]?\\d+)?)\\h*([\"″”]|\\p{L}[\\p{L}\\h²2^·⋅*×./-]*)");

    /** The parts of a text that is a number and then a known unit. */
    public static Optional<NumberWithUnit> of(String text) {
        Matcher parts = PARTS.matcher(text);
        if (text.length() > LONGEST || !parts.matches()) {
            return Optional.empty();
        }
        String unit = Character.isLetter(parts.group(2).charAt(0)) ? parts.group(2) : "in";
        // Alone, a k is as likely to mean a thousand as a kip.
        return WrittenUnit.of(unit)
                .filter(known -> !unit.equalsIgnoreCase("k"))
                .map(known -> new NumberWithUnit(parts.group(1), unit));
    }

    /** Whether a text is a number, with or without a unit. */
    public static boolean isNumber(String text) {
        return TypedNumber.of(of(text).map(NumberWithUnit::number).orElse(text))
                .value(TypedNumber.Mark.POINT)
                .isPresent();
    }
}
