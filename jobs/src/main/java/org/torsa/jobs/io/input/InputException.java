package org.torsa.jobs.io.input;

/** A mistake in what the user gave. It ends a command with exit code 2 and its message, with no stack trace. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1;
    private static final int LONGEST_QUOTE = 60;

    /** A mistake that belongs to no file, such as one in a flag. */
    public InputException(String message) {
        super(message);
    }

    /** A mistake at a place: a file, with its line or row where there is one. */
    public InputException(String place, String message) {
        super(place + ": " + message);
    }

    /** The user's text as a message shows it: in quotes, short, and with no control characters. */
    public static String quote(String text) {
        String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "…" : text;
        return "'" + printable(shown) + "'";
    }

    /** The user's text with nothing in it that a terminal would obey. */
    public static String printable(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }
}
