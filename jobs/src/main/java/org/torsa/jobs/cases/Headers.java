package org.torsa.jobs.cases;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.torsa.jobs.input.InputException;
import org.torsa.jobs.input.Names;
import org.torsa.solver.Models;
import org.torsa.solver.model.Unit;

/** Decides whether a table's column that is not a field may be carried into the results, and whether in silence. */
final class Headers {
    static final String MEASURED = "measured_";

    private static final Set<String> NEVER_FIELDS = Set.of("id", "source", "note");
    private static final String RENAME = "to carry it into the results, begin its name with user_";
    private static final Pattern LOAD = Pattern.compile(
            "(.*_)?(axial|prestress|prestressing|bimoment|normal_force|thrust)(_.*)?|torsion|[nmtvq](_?(ed|u|[xyz23]))?|f[xz]");
    // Other words for M, T and V. They are not read as such, since programs differ in their axes and signs.
    private static final Pattern TAKEN_LOAD =
            Pattern.compile("(torsion|torsional|twisting|bending|[mtvq](ed|u)?)(_.*)?");

    /** The symbols and words of the codes for inputs that, left at their defaults, would give a plausible wrong result. */
    private static final Map<String, String> OTHER_NAMES = Map.of(
            "fc_mpa", "f_?c_?[km]|f_c",
            "fy_mpa", "f_?(y_?[kml]|sy|y)",
            "fyw_mpa", "f_?y_?(wk|wm|[tv])",
            "cover_mm", "c_?nom",
            "stirrups", "(shear_)?links|ties|hoops",
            "stirrup_legs", "legs");

    private static final Pattern CUBE = Pattern.compile("f_?c_?[km]?_?(u|cube)(_.*)?");

    private Headers() {}

    /** Why the column cannot be carried: a mistyped field would be ignored in silence. */
    static Optional<String> objection(String header) {
        String name = Spelling.words(header);
        if (isNeverAField(name)) {
            return Optional.empty();
        }
        if (ResultNames.isTaken(name)) {
            return Optional.of("this is the name of a result; " + RENAME);
        }
        if (Models.all().stream().anyMatch(model -> Names.normal(header).startsWith(model.name() + "."))) {
            return Optional.of(Spelling.unknown(header));
        }
        if (cubeStrength(name).isPresent()) {
            return cubeStrength(name).map(reason -> reason + "; " + RENAME);
        }
        List<String> columns = Fields.all().stream().map(Field::column).toList();
        Optional<String> meant = Names.nearMiss(name, columns)
                .or(() -> byOtherName(name))
                .map(Headers::didYouMean)
                .or(() -> unitless(name));
        if (meant.isPresent()) {
            return Optional.of(meant.get() + " If not, " + RENAME);
        }
        return strayLoad(name).map(reason -> reason + "; " + RENAME);
    }

    /** What to tell someone who names a cube strength. To suggest the nearest name would overstate it by a quarter. */
    static Optional<String> cubeStrength(String name) {
        return CUBE.matcher(name).matches()
                ? Optional.of(
                        "this names a cube strength, and " + Fields.FC + " is the cylinder strength: convert it first")
                : Optional.empty();
    }

    /** What to tell someone who names a load that is not a field. */
    static Optional<String> strayLoad(String name) {
        if (!LOAD.matcher(name).matches() && !endsInLoadUnit(name)) {
            return Optional.empty();
        }
        String taken = Fields.MOMENT + ", " + Fields.TORQUE + " and " + Fields.SHEAR;
        return Optional.of(
                TAKEN_LOAD.matcher(name).matches()
                        ? "Torsa does not know a load by this name; its names are " + taken
                        : "this names a load that Torsa does not take; it takes " + taken);
    }

    /**
     * Names the carried columns that may have been meant as inputs, if there are any. Steel and cover may be left out, so
     * nothing else would show that a column of them went unread.
     */
    static Optional<String> unread(List<String> headers) {
        List<String> named = new ArrayList<>();
        for (String header : headers) {
            String name = Spelling.words(header);
            // Validation groups tests by their series.
            if (!isNeverAField(name) && !name.equals("series")) {
                List<String> alike = fieldsLike(name);
                named.add(InputException.quote(header)
                        + (alike.isEmpty() ? "" : " (did you mean " + String.join(" or ", alike) + "?)"));
            }
        }
        return named.isEmpty()
                ? Optional.empty()
                : Optional.of("no model reads " + (named.size() == 1 ? "the column " : "the columns ")
                        + String.join(", ", named) + "; a name that begins with user_ is carried without this warning");
    }

    /** Of the fields whose last word is in the name, those that share the most words with it and lack the fewest. */
    private static List<String> fieldsLike(String name) {
        List<String> words = List.of(name.split("_", -1));
        TreeMap<Long, List<String>> byFit = new TreeMap<>();
        for (Field field : Fields.all()) {
            List<String> own = List.of(field.stem().split("_", -1));
            if (Fields.coefficient(field).isEmpty() && words.contains(own.get(own.size() - 1))) {
                long shared = own.stream().filter(words::contains).count();
                byFit.computeIfAbsent(10 * shared - own.size(), fit -> new ArrayList<>())
                        .add(field.name());
            }
        }
        return byFit.isEmpty() ? List.of() : byFit.lastEntry().getValue();
    }

    private static Optional<String> byOtherName(String name) {
        return OTHER_NAMES.entrySet().stream()
                .filter(other -> name.matches(other.getValue()))
                .map(Map.Entry::getKey)
                .findAny();
    }

    private static boolean isNeverAField(String name) {
        return NEVER_FIELDS.contains(name) || name.startsWith("user_") || name.startsWith(MEASURED);
    }

    private static String didYouMean(String column) {
        return "not a field; did you mean " + Fields.named(column).orElseThrow() + "?";
    }

    /** A field's name with no unit, an unknown one, or other words after it; or misspelt, with no unit. */
    private static Optional<String> unitless(String name) {
        Optional<String> meant = Optional.empty();
        for (Field field : Fields.OF_A_CASE) {
            if (field.unit() == Unit.NONE) {
                continue;
            }
            if (name.equals(field.stem())) {
                return Optional.of("it has no unit; did you mean " + field + "?");
            }
            boolean misspelt = field.stem().length() > 4
                    && Names.nearMiss(withoutUnit(name, field.unit()), List.of(field.stem()))
                            .isPresent();
            if (misspelt || name.startsWith(field.stem() + "_")) {
                meant = Optional.of(didYouMean(field.name()));
            }
        }
        return meant;
    }

    private static String withoutUnit(String name, Unit unit) {
        for (int end = name.indexOf('_'); end > 0; end = name.indexOf('_', end + 1)) {
            if (Conversion.from(name.substring(end).replace("_", ""), unit).isPresent()) {
                return name.substring(0, end);
            }
        }
        return name;
    }

    /** The unit is the last word, or the last two as in kN·m. A lone N is more often a count. */
    private static boolean endsInLoadUnit(String name) {
        String[] words = name.split("_", -1);
        int last = words.length - 1;
        return (last > 0 && words[last].length() > 1 && Conversion.isOfALoad(words[last]))
                || (last > 1 && Conversion.isOfALoad(words[last - 1] + words[last]));
    }
}
