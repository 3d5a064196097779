package org.torsa.jobs.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.torsa.jobs.io.input.InputException;

/** A number, a name, a quoted word or a sign, and where it begins. */
record Token(Kind kind, String text, int offset) {
    enum Kind {
        NUMBER,
        NAME,
        WORD,
        SIGN,
        END
    }

    /** Its groups are the kinds, in their order. */
    private static final Pattern ANY = Pattern.compile("((?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?)"
            + "|(\\p{L}[\\p{L}\\d_]*(?:\\.\\p{L}[\\p{L}\\d_]*)?)"
            + "|('[^']*'|\"[^\"]*\")"
            + "|(\\*\\*|<>|[<>=!]=|\\S)");

    /** What a text pasted from a paper has in place of the signs. */
    private static final Map<String, String> TYPESET =
            Map.of("−", "-", "×", "*", "·", "*", "÷", "/", "≤", "<=", "≥", ">=", "≠", "!=");

    /** Those of a text, and then its end. */
    static List<Token> in(String text) {
        List<Token> tokens = new ArrayList<>();
        for (Matcher found = ANY.matcher(text); found.find(); ) {
            int group = 1;
            while (found.group(group) == null) {
                group++;
            }
            Kind kind = Kind.values()[group - 1];
            String written = found.group();
            tokens.add(new Token(
                    kind,
                    switch (kind) {
                        case NAME -> written.toLowerCase(Locale.ROOT);
                        case WORD -> written.substring(1, written.length() - 1);
                        default -> TYPESET.getOrDefault(written, written);
                    },
                    found.start()));
        }
        tokens.add(new Token(Kind.END, "", text.length()));
        return tokens;
    }

    /** Whether it is this sign or keyword. */
    boolean is(String sign) {
        return kind != Kind.WORD && text.equals(sign);
    }

    /** As a message names it. */
    String shown() {
        return kind == Kind.END ? "the end" : (kind == Kind.WORD ? "the text " : "") + InputException.quote(text);
    }
}
