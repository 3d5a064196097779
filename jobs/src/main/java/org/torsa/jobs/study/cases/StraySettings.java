package org.torsa.jobs.study.cases;

import static org.torsa.jobs.io.input.InputException.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.torsa.jobs.io.input.Names;
import org.torsa.jobs.io.table.Aside;

/** Finds fields that are set outside a table, as "Cover (mm): 40" in its title, where they would be dropped unseen. */
final class StraySettings {
    private static final int MOST_NAMED = 5;
    private static final int MOST_WORDS_IN_A_NAME = 6;
    private static final int LONGEST_ROW = 2000;
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[\\s\\h:=;]+|,(?!\\d)");
    private static final Pattern LINKING_WORD = Pattern.compile("(?i)of|is|class|grade|[-–—]|");

    private StraySettings() {}

    /** A warning for each of the first few rows that set any. */
    static List<String> warnings(List<Aside> asides) {
        List<String> warnings = new ArrayList<>();
        for (Aside aside : asides) {
            List<String> settings = settings(String.join(" ", aside.cells()));
            if (!settings.isEmpty() && warnings.size() < MOST_NAMED) {
                warnings.add(
                        aside.place() + ": " + String.join(", ", settings) + (settings.size() == 1 ? " is" : " are")
                                + " outside the table and not read; a field needs a column, or a key in the study");
            }
        }
        return warnings;
    }

    private static List<String> settings(String row) {
        List<String> words = BETWEEN_WORDS
                .splitAsStream(row.substring(0, Math.min(row.length(), LONGEST_ROW)))
                .filter(LINKING_WORD.asMatchPredicate().negate())
                .toList();
        List<String> settings = new ArrayList<>();
        for (int value = 1; value < words.size(); value++) {
            for (int start = Math.max(0, value - MOST_WORDS_IN_A_NAME); start < value; start++) {
                String name = String.join(" ", words.subList(start, value));
                if (sets(name, words.get(value))) {
                    settings.add(quote(name + " " + words.get(value)));
                    break;
                }
            }
        }
        return settings;
    }

    private static boolean sets(String name, String value) {
        Optional<Field> field = Spelling.of(name).map(Spelling::field);
        if (field.isPresent() && field.get().parse(value).isPresent()) {
            return true;
        }
        String words = Names.words(name);
        return value.matches("[-−+A-ZА-ЯØ]?\\d.*")
                && (field.isPresent() || Hints.namesAField(words) || words.matches("steel|rebar|axial(_.*)?"));
    }
}
