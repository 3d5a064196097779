package org.torsa.jobs.formula;

import java.util.Collection;
import org.jspecify.annotations.Nullable;
import org.torsa.jobs.io.input.InputException;
import org.torsa.jobs.io.input.Names;

/**
 * One use of a name in a formula.
 *
 * @param text in lower case
 * @param word what it is compared with, as in {@code shape == 'box'}; its value is then 1 if it is that word, and else 0
 * @param offset its position in the formula
 */
public record Name(String text, @Nullable String word, Formula formula, int offset) {
    /** A mistake in this use, named by file, line and column. */
    public InputException error(String message) {
        return formula.error(offset, message);
    }

    public InputException unknown(Collection<String> known) {
        return error("unknown name " + InputException.quote(text) + Names.suggestion(text, known));
    }

    /** Refuses this use, of a name that stands for a number, if it takes it for a word. */
    public void requireNumber() {
        if (word != null) {
            throw error(text + " is a number, and cannot be compared with the text " + InputException.quote(word));
        }
    }

    /** The word that this use compares with, for a name that stands for a word. */
    public String requireWord() {
        if (word == null) {
            throw error(text + " is a text, where a number belongs; compare it with a word, as in " + text + " == '…'");
        }
        return word;
    }
}
