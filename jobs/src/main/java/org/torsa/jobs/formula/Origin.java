package org.torsa.jobs.formula;

import java.io.Serializable;
import org.torsa.jobs.io.input.InputException;

/**
 * Where a formula stands in a file, so that a mistake can be named by line and column.
 *
 * @param key what it is the value of; may be empty
 * @param line of its start, from 1; 0 if the source has no lines, as a flag has not
 * @param column likewise
 * @param written the file's text from there on, with any quotes and line breaks
 */
public record Origin(String source, String key, int line, int column, String written) implements Serializable {
    /** Of a formula that stands alone, as the value of a flag does. */
    public static Origin of(String source) {
        return new Origin(source, "", 0, 0, "");
    }

    /** A mistake in what stands there as a whole. */
    public InputException error(String message) {
        return error("", 0, message);
    }

    /** A mistake at a position in the formula's text. */
    InputException error(String text, int offset, String message) {
        String place = line == 0 ? "column " + (offset + 1) : lineAndColumn(positionOf(text, offset));
        return new InputException(source + ", " + place, key.isEmpty() ? message : key + ": " + message);
    }

    /** YAML adds quotes and spaces, but keeps the order of all other characters. */
    private int positionOf(String text, int offset) {
        int next = 0;
        for (int i = 0; i <= offset && i < text.length(); i++) {
            int found = Character.isWhitespace(text.charAt(i)) ? -1 : written.indexOf(text.charAt(i), next);
            next = found < 0 ? next : found + 1;
        }
        return offset < text.length() ? Math.max(0, next - 1) : next;
    }

    private String lineAndColumn(int position) {
        String before = written.substring(0, position);
        long breaks = before.chars().filter(c -> c == '\n').count();
        return "line " + (line + breaks) + ", column "
                + (breaks == 0 ? column + position : position - before.lastIndexOf('\n'));
    }
}
