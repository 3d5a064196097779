package org.torsa.jobs.formula;

import java.io.Serializable;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import org.torsa.jobs.io.input.InputException;

/** A formula whose syntax is sound, and whose names mean nothing yet. Immutable. */
public final class Formula implements Serializable {
    /** In characters. */
    public static final int LONGEST = 2000;

    /** How far brackets, functions, signs and powers may nest. */
    public static final int DEEPEST = 40;

    private static final long serialVersionUID = 1;
    private static final Pattern A_NAME = Pattern.compile("\\p{L}[\\p{L}\\d_]{0,59}");

    private final String text;
    private final Origin origin;
    private final transient Node root;
    private final transient List<Name> names;

    private Formula(String text, Origin origin) {
        this.text = text;
        this.origin = origin;
        Parser parser = new Parser(this);
        root = parser.parse();
        names = parser.names();
    }

    /** Reads a formula, or throws an {@link InputException} that names the place of its first mistake. */
    public static Formula parse(String text, Origin origin) {
        return new Formula(text, origin);
    }

    /** Whether a user may give this name, in lower case, to something of their own. */
    public static boolean isFreeName(String name) {
        return A_NAME.matcher(name).matches() && !Parser.RESERVED.contains(name);
    }

    public String text() {
        return text;
    }

    /** Every use of a name, from left to right. */
    public List<Name> names() {
        return names;
    }

    /** Gives each name its position in the array of values, once for all evaluations. */
    public Expression bind(ToIntFunction<Name> slot) {
        return new Expression(this, names.stream().mapToInt(slot).toArray());
    }

    /** A mistake at a position in the text. */
    public InputException error(int offset, String message) {
        return origin.error(text, offset, message);
    }

    Node root() {
        return root;
    }

    @Override
    public String toString() {
        return text;
    }

    /** It travels as text: a long sum is too deep a tree for Java's serialization. */
    private Object readResolve() {
        return new Formula(text, origin);
    }
}
