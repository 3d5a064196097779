package org.torsa.jobs.study.cases;

import static org.torsa.jobs.io.input.InputException.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.torsa.jobs.io.input.Conversion;
import org.torsa.jobs.io.input.Names;
import org.torsa.jobs.io.input.NumberWithUnit;
import org.torsa.jobs.io.input.WrittenUnit;
import org.torsa.jobs.io.table.Aside;

/** Finds fields that are set outside a table, as "Cover (mm): 40" in its title, where they would be dropped unseen. */
final class StraySettings {
    private static final int MOST_NAMED = 5;
    private static final int MOST_WORDS_IN_A_NAME = 6;
    private static final int LONGEST_ROW = 2000;
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[\\s\\h:=;]+|,(?!\\d)");
    private static final Pattern LINKING_WORD = Pattern.compile("(?i)of|is|class|grade|[-–—]|");

    private static final Pattern A_PART_WITH_A_DEFAULT =
            Pattern.compile("(?i)\\b(cover|flange|wall|stirrups?|links|bars|tendons?|ducts?)\\b");
    private static final Pattern A_GRADE = Pattern.compile("(?U)\\b([ABSАВ] ?[2-6]\\d0[A-CС]?|C\\d\\d/\\d\\d)\\b");
    private static final Pattern A_MATERIAL =
            Pattern.compile("(?iu)\\b(steel|reinforcement|rebars?|concrete)\\b|арматур|бетон");

    /** Above a column, such a word would change what the column means. */
    private static final Pattern A_GROUP_OF_COLUMNS = Pattern.compile(
            "stirrups?|links|ties|hoops|(transverse|shear|top|bottom|side)_(steel|reinforcement|bars)|top|bottom|side|flanges?|(tendon|duct)s?(_\\d)?");

    private final Catalog catalog;

    private StraySettings(Catalog catalog) {
        this.catalog = catalog;
    }

    /** A warning for each of the first few rows that set any. */
    static List<String> warnings(List<Aside> asides, Catalog catalog) {
        StraySettings finder = new StraySettings(catalog);
        List<String> warnings = new ArrayList<>();
        for (int i = 0; i < asides.size() && warnings.size() < MOST_NAMED; i++) {
            List<String> cells = asides.get(i).cells();
            String row = String.join(" ", cells).strip();
            row = row.substring(0, Math.min(row.length(), LONGEST_ROW));
            List<String> settings = finder.headings(
                    cells, i + 1 < asides.size() ? asides.get(i + 1).cells() : List.of());
            if (settings.isEmpty()) {
                settings = finder.settings(row);
            }
            if (settings.isEmpty() && speaksOfAnInput(row)) {
                settings = List.of(quote(row));
            }
            if (!settings.isEmpty()) {
                warnings.add(
                        asides.get(i).place() + ": " + String.join(", ", settings)
                                + (settings.size() == 1 ? " is" : " are")
                                + " outside the table and not read; a field needs a column of its own name, or a key in the study");
            }
        }
        return warnings;
    }

    /** Names with their values in the row below, and the headings of groups of columns. */
    private List<String> headings(List<String> cells, List<String> below) {
        List<String> headings = new ArrayList<>();
        for (int i = 0; i < cells.size(); i++) {
            String name = cells.get(i);
            if (!name.isEmpty() && i < below.size() && sets(name, below.get(i))) {
                headings.add(quote(name + " " + below.get(i)));
            } else if (A_GROUP_OF_COLUMNS.matcher(Names.words(name)).matches()) {
                headings.add(quote(name));
            }
        }
        return headings;
    }

    /** In any wording: a strength or a force, a length beside a part that has a default, or a material with its grade. */
    private static boolean speaksOfAnInput(String row) {
        List<String> words =
                BETWEEN_WORDS.splitAsStream(row).filter(word -> !word.isEmpty()).toList();
        for (int i = 0; i < words.size(); i++) {
            String pair = words.get(i) + " " + (i + 1 < words.size() ? words.get(i + 1) : "");
            Optional<String> unit = NumberWithUnit.of(words.get(i))
                    .or(() -> NumberWithUnit.of(pair))
                    .map(NumberWithUnit::unit);
            if (unit.isPresent()
                    && (WrittenUnit.isSurelyOfALoad(unit.get())
                            || Conversion.between(unit.get(), "MPa").isPresent()
                            || A_PART_WITH_A_DEFAULT.matcher(row).find())) {
                return true;
            }
        }
        return A_MATERIAL.matcher(row).find() && A_GRADE.matcher(row).find();
    }

    private List<String> settings(String row) {
        List<String> words = BETWEEN_WORDS
                .splitAsStream(row)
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

    private boolean sets(String name, String value) {
        Optional<Field> field = Spelling.of(name, catalog).map(Spelling::field);
        if (field.isPresent() && field.get().parse(value).isPresent()) {
            return true;
        }
        String words = Names.words(name);
        return value.matches("[-−+A-ZА-ЯØ]?\\d.*")
                && (field.isPresent()
                        || Hints.namesAField(words)
                        || words.matches("steel|rebar|(axial|prestress|tendons?)(_.*)?"));
    }
}
