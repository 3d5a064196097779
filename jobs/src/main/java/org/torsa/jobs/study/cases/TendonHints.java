package org.torsa.jobs.study.cases;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.torsa.jobs.io.input.Names;

/** What to tell someone whose name for something of a tendon is no field. Names are given as {@link Names#words}. */
final class TendonHints {
    private static final TendonFields FIRST = Fields.TENDONS.get(0);
    private static final Pattern A_PART = Pattern.compile("(.*_)?(tendon|strand|duct)s?\\d*(_.*)?");
    private static final Pattern A_FORCE = Pattern.compile(
            "(.*_)?(prestress(ing)?|jacking)(_.*)?|(.*_)?tendons?\\d*_(.*_)?(force|load|kn|kips?)(_.*)?");
    /** A number that is neither the power of a unit nor part of a symbol such as fp0.1. */
    private static final Pattern A_GROUP = Pattern.compile("(?:(?<=tendon|duct)|(?<!m|in|p0)_)(\\d{1,6})(?=_|$)");

    /** The symbols of the codes, and other words, with or without "tendon" before them. */
    private static final Map<Field, String> OTHER_NAMES = Map.of(
            FIRST.area, "a_?ps?",
            FIRST.depth, "d_?p",
            FIRST.stress, "f_?(pe|se)|sigma_p(m|inf)?",
            FIRST.yieldStrength, "f_?p_?(y|0_?1k?)",
            FIRST.tensileStrength, "f_?p_?(k|u|tk)",
            FIRST.modulus, "e_?ps?",
            FIRST.ductKind, "duct_(type|material)");

    private TendonHints() {}

    /** Empty unless the name speaks of prestress. */
    static Optional<String> of(String name) {
        if (A_FORCE.matcher(name).matches()) {
            return Optional.of("prestress is not given as a force, but by " + FIRST.area + ", " + FIRST.depth + " and "
                    + FIRST.stress + ", the stress after losses");
        }
        boolean namesAPart = A_PART.matcher(name).matches();
        Matcher number = A_GROUP.matcher(name);
        int group = namesAPart && number.find() ? Integer.parseInt(number.group(1)) : 1;
        if (group < 1 || group > Fields.TENDONS.size()) {
            return Optional.of("the groups of tendons are 1 to " + Fields.TENDONS.size()
                    + "; give tendons that lie near one another as one group, at their centroid");
        }
        String plain = namesAPart ? number.replaceFirst("") : name;
        List<Field> fields = Fields.TENDONS.get(group - 1).all;
        return meant(plain)
                .map(field -> Hints.didYouMean(plain, List.of(fields.get(FIRST.all.indexOf(field)))))
                .or(() -> namesAPart ? Optional.of(listed(fields)) : Optional.empty());
    }

    private static Optional<Field> meant(String name) {
        List<String> names = FIRST.all.stream().map(Field::name).toList();
        return FIRST.all.stream()
                .filter(field -> OTHER_NAMES.containsKey(field)
                        && name.matches("(tendon_)?(" + OTHER_NAMES.get(field) + ")(_.*)?"))
                .findFirst()
                .or(() -> Names.nearMiss(name, names).map(near -> FIRST.all.get(names.indexOf(near))))
                .or(() -> FIRST.all.stream()
                        .filter(field -> name.equals(field.stem())
                                || (!field.equals(FIRST.duct) && name.startsWith(field.stem() + "_")))
                        .findFirst());
    }

    private static String listed(List<Field> fields) {
        return "the fields of these tendons are "
                + fields.stream().map(Field::name).collect(Collectors.joining(", "));
    }
}
