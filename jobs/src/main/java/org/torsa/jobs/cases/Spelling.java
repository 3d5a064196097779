package org.torsa.jobs.cases;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.torsa.jobs.input.Names;
import org.torsa.solver.model.Unit;

/** A header or a key as an engineer may write it, such as {@code Torque [kip·ft]}: the field, and its unit there. */
public record Spelling(Field field, Conversion conversion) {
    private static final int LONGEST_NAME = 100;
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{N}]+");

    /** Words that add nothing to a field's name: "wall thickness", "stirrup diameter". */
    private static final List<String> FILLERS = List.of("thickness_", "diameter_", "dia_", "force_");

    /** What the name stands for, if it is a field in any unit. */
    public static Optional<Spelling> of(String name) {
        Optional<Field> exact = Fields.named(name);
        if (exact.isEmpty() && !name.isEmpty() && name.length() <= LONGEST_NAME) {
            String words = words(name);
            return Fields.named(words)
                    .map(field -> new Spelling(field, Conversion.NONE))
                    .or(() -> inOtherUnit(words));
        }
        return exact.map(field -> new Spelling(field, Conversion.NONE));
    }

    /** Says that no field has this name, and what it may have been meant to be. */
    public static String unknown(String name) {
        List<String> names = Fields.all().stream().map(Field::name).toList();
        String prefix = Names.normal(name).replaceFirst("\\..*", ".");
        List<String> ofModel = names.stream()
                .filter(known -> prefix.endsWith(".") && known.startsWith(prefix))
                .toList();
        if (!ofModel.isEmpty()) {
            return "unknown coefficient; known are " + String.join(", ", ofModel) + Names.suggestion(name, ofModel);
        }
        if (name.matches("\\d+")) {
            return "unknown field; inside {…} a comma ends the value, so write a decimal with a point";
        }
        // The name nearest to axial_kn is shear_kn, and taking that advice would give a wrong result.
        Optional<String> load =
                Names.nearMiss(name, names).isPresent() ? Optional.empty() : Headers.strayLoad(words(name));
        return "unknown field"
                + Headers.cubeStrength(words(name))
                        .or(() -> load)
                        .map(reason -> "; " + reason)
                        .orElseGet(() -> Names.suggestion(name, names));
    }

    /** A name in lower case with single underscores between its words. A slash is kept as a word: kN/m is no kN·m. */
    public static String words(String name) {
        String plain = Normalizer.normalize(name, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replace("/", " per ")
                .replace("%", " percent ");
        return BETWEEN_WORDS.matcher(plain).replaceAll(" ").strip().replace(' ', '_');
    }

    private static Optional<Spelling> inOtherUnit(String words) {
        for (Field field : Fields.OF_A_CASE) {
            if (field.unit() != Unit.NONE && words.startsWith(field.stem() + "_")) {
                String unit = words.substring(field.stem().length() + 1);
                for (String filler : FILLERS) {
                    unit = unit.startsWith(filler) ? unit.substring(filler.length()) : unit;
                }
                Optional<Conversion> conversion = Conversion.from(unit.replace("_", ""), field.unit());
                if (conversion.isPresent()) {
                    return Optional.of(new Spelling(field, conversion.get()));
                }
            }
        }
        return Optional.empty();
    }
}
