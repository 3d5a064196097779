package org.torsa.jobs.io.input;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Names as Torsa spells and compares them, and what a misspelt one was meant to be. */
public final class Names {
    private static final int LONGEST_NAME = 100;
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{N}]+");

    private Names() {}

    /** A key, a header or a word as Torsa compares it. */
    public static String normal(String name) {
        return strip(name).toLowerCase(Locale.ROOT);
    }

    /** A name in lower case with single underscores between its words. A slash is kept as a word: kN/m is no kN·m. */
    public static String words(String name) {
        String plain = Normalizer.normalize(name, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replace("/", " per ")
                .replace("%", " percent ");
        return BETWEEN_WORDS.matcher(plain).replaceAll(" ").strip().replace(' ', '_');
    }

    /** A constant as studies and results spell it. */
    public static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    /** Text without the spaces around it, including the no-break and zero-width ones that pasting brings along. */
    public static String strip(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isSpace(text.charAt(start))) {
            start++;
        }
        while (start < end && isSpace(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    private static boolean isSpace(char c) {
        return c <= ' ' || Character.isSpaceChar(c) || c == '\u200B' || c == '\uFEFF';
    }

    /** The known name that is one slip of the hand away, or two for a long name. */
    public static Optional<String> nearMiss(String name, Collection<String> known) {
        return closest(name, known).filter(candidate -> {
            int slips = candidate.length() > 7 ? 2 : 1;
            return distance(name, candidate) <= slips || isSwap(normal(name), normal(candidate));
        });
    }

    /** "; did you mean …?" if a known name is anywhere near, and no unit would change with it; otherwise nothing. */
    public static String suggestion(String name, Collection<String> known) {
        return nearest(name, known)
                .map(candidate -> changesUnit(words(name), words(candidate))
                        ? "; the nearest is " + candidate + ", but its unit differs, so the value needs converting"
                        : "; did you mean " + candidate + "?")
                .orElse("");
    }

    /** The known name that this one begins, or else is anywhere near. */
    public static Optional<String> nearest(String name, Collection<String> known) {
        return known.stream()
                .filter(candidate -> normal(candidate).startsWith(normal(name) + "_"))
                .findFirst()
                .or(() ->
                        closest(name, known).filter(candidate -> distance(name, candidate) <= candidate.length() / 2));
    }

    private static boolean changesUnit(String name, String candidate) {
        String unit = unitWords(candidate);
        return !unit.isEmpty() && !unit.equals(unitWords(name)) && !candidate.equals(name + unit);
    }

    /** The words that end a name and belong to a unit, each with the underscore before it. */
    private static String unitWords(String name) {
        int start = name.length();
        for (int cut; (cut = name.lastIndexOf('_', start - 1)) > 0; start = cut) {
            String word = name.substring(cut + 1, start);
            if (!word.matches("per|rad|deg|mrad") && WrittenUnit.of(word).isEmpty()) {
                break;
            }
        }
        return name.substring(start);
    }

    private static Optional<String> closest(String name, Collection<String> known) {
        return name.length() > LONGEST_NAME
                ? Optional.empty()
                : known.stream().min(Comparator.comparingInt(candidate -> distance(name, candidate)));
    }

    private static int distance(String one, String other) {
        return LevenshteinDistance.getDefaultInstance().apply(normal(one), normal(other));
    }

    /** Two neighbouring letters swapped are one slip, though two edits. */
    private static boolean isSwap(String one, String other) {
        for (int i = 0; i + 1 < one.length(); i++) {
            if (other.equals(one.substring(0, i) + one.charAt(i + 1) + one.charAt(i) + one.substring(i + 2))) {
                return true;
            }
        }
        return false;
    }
}
