package org.torsa.jobs.io.input;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A number as someone typed it, read once with a decimal point and once with a decimal comma. Most text has one reading,
 * or two that are equal; {@code 1,250} has two that differ.
 */
public record TypedNumber(OptionalDouble withPoint, OptionalDouble withComma) {
    private static final Pattern WITH_POINT = pattern('.', ',');
    private static final Pattern WITH_COMMA = pattern(',', '.');

    /** The decimal marks. */
    public enum Mark {
        POINT,
        COMMA
    }

    /** Thousands may be set apart by the other mark, a space or an apostrophe. */
    private static Pattern pattern(char decimal, char grouping) {
        return Pattern.compile("([+-]?)(?:(\\d*+)|([1-9]\\d{0,2}(?:[" + grouping + " '’]\\d{3}){1,6}))(?:[" + decimal
                + "](\\d*+))?([eE][+-]?\\d{1,3})?");
    }

    public static TypedNumber of(String text) {
        if (!text.isEmpty() && text.length() < 16 && text.chars().allMatch(c -> c >= '0' && c <= '9')) {
            OptionalDouble whole = OptionalDouble.of((double) Long.parseLong(text));
            return new TypedNumber(whole, whole);
        }
        String plain = Names.strip(text)
                .replace('\u2212', '-')
                .replace('\u2013', '-')
                .replace('\u00A0', ' ')
                .replace('\u202F', ' ')
                .replace('\u2009', ' ');
        return new TypedNumber(read(WITH_POINT, plain), read(WITH_COMMA, plain));
    }

    private static OptionalDouble read(Pattern pattern, String text) {
        Matcher parts = pattern.matcher(text);
        // No one sets thousands apart in front of an exponent.
        if (!parts.matches() || (parts.group(3) != null && parts.group(5) != null)) {
            return OptionalDouble.empty();
        }
        String whole = parts.group(3) == null ? parts.group(2) : parts.group(3).replaceAll("\\D", "");
        String fraction = parts.group(4) == null ? "" : "." + parts.group(4);
        return Decimals.parse(parts.group(1) + whole + fraction + (parts.group(5) == null ? "" : parts.group(5)));
    }

    /** Whether its value depends on which mark is the decimal one. */
    public boolean isAmbiguous() {
        return withPoint.isPresent() && withComma.isPresent() && !withPoint.equals(withComma);
    }

    /** The decimal mark that its writer must have used, if only one reading works. */
    public Optional<Mark> evidence() {
        if (withPoint.isPresent() == withComma.isPresent()) {
            return Optional.empty();
        }
        return Optional.of(withPoint.isPresent() ? Mark.POINT : Mark.COMMA);
    }

    /** Its value, by this mark where the mark matters; empty if it is no number. */
    public OptionalDouble value(Mark mark) {
        return withComma.isEmpty() || (mark == Mark.POINT && withPoint.isPresent()) ? withPoint : withComma;
    }

    /** Says what the two readings are. */
    public String ambiguity(String text) {
        double point = withPoint.orElseThrow();
        double comma = withComma.orElseThrow();
        boolean pointGroups = Math.abs(comma) > Math.abs(point);
        return InputException.quote(text) + " is ambiguous: it is " + Decimals.exact(pointGroups ? comma : point)
                + " if the mark is a thousands separator and " + Decimals.exact(pointGroups ? point : comma)
                + " if it is the decimal mark; write it with no separator, or with a fourth decimal";
    }
}
