package org.torsa.jobs.io.input;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A unit as engineers and their programs write it: {@code kN*m}, {@code Kip-ft}, {@code тс·м}, {@code kg/cm²}.
 *
 * @param size in N and mm, by the unit's legal definition
 */
public record WrittenUnit(Kind kind, BigDecimal size) {
    private static final int LONGEST = 20;
    private static final BigDecimal INCH = new BigDecimal("25.4");
    private static final BigDecimal FOOT = new BigDecimal("304.8");
    private static final BigDecimal POUND_FORCE = new BigDecimal("4.4482216152605");
    private static final BigDecimal KILOGRAM_FORCE = new BigDecimal("9.80665");

    private static final Map<String, BigDecimal> LENGTHS = new HashMap<>();
    private static final Map<String, BigDecimal> FORCES = new HashMap<>();
    private static final Map<String, BigDecimal> STRESSES = new HashMap<>();

    /** These are forces after the name of a force. Elsewhere they are as often a mass, a count or an index. */
    private static final Set<String> NOT_ALWAYS_FORCES =
            Set.of("n", "н", "k", "t", "т", "tonne", "tonnes", "kg", "кг", "dan");

    /** Only these are also written after the length, as in ft-kips. For "m·N", MN would be read. */
    private static final Set<String> CUSTOMARY_FORCES = Set.of("lb", "lbf", "lbs", "k", "kip", "kips");

    static {
        put(LENGTHS, BigDecimal.ONE, "mm", "мм");
        put(LENGTHS, BigDecimal.TEN, "cm", "см");
        put(LENGTHS, tenTo(3), "m", "м");
        put(LENGTHS, INCH, "in", "inch", "inches");
        put(LENGTHS, FOOT, "ft", "foot", "feet");
        put(FORCES, BigDecimal.ONE, "n", "н");
        put(FORCES, BigDecimal.TEN, "dan");
        put(FORCES, tenTo(3), "kn", "кн");
        put(FORCES, tenTo(6), "mn", "мн");
        put(FORCES, POUND_FORCE, "lb", "lbf", "lbs");
        put(FORCES, POUND_FORCE.movePointRight(3), "k", "kip", "kips");
        put(FORCES, KILOGRAM_FORCE, "kgf", "kg", "кгс", "кг");
        // A "ton" is left out: it is 2000 lb to some and 1000 kg to others.
        put(FORCES, KILOGRAM_FORCE.movePointRight(3), "tf", "tonf", "t", "tonne", "tonnes", "тс", "т");
        BigDecimal psi = POUND_FORCE.divide(INCH.pow(2), MathContext.DECIMAL128);
        put(STRESSES, tenTo(-6), "pa", "па");
        put(STRESSES, tenTo(-3), "kpa", "кпа");
        put(STRESSES, BigDecimal.ONE, "mpa", "мпа");
        put(STRESSES, tenTo(3), "gpa", "гпа");
        put(STRESSES, psi, "psi");
        put(STRESSES, psi.movePointRight(3), "ksi");
    }

    /** What a unit measures. */
    public enum Kind {
        LENGTH("mm, m or in"),
        AREA("mm², cm² or in²"),
        FORCE("kN, tf or kip"),
        MOMENT("kN·m, tf·m or kip·ft"),
        STRESS("MPa, kgf/cm² or ksi");

        private final String examples;

        Kind(String examples) {
            this.examples = examples;
        }

        /** As a message asks for it. */
        public String wanted() {
            return "a unit of " + Names.word(this) + " such as " + examples;
        }
    }

    /** The unit that a text spells, in any letter case and with any marks between its parts. */
    public static Optional<WrittenUnit> of(String text) {
        if (text.length() > LONGEST) {
            return Optional.empty();
        }
        String words = Names.words(text);
        String joined = words.replace("_", "");
        return named(Kind.LENGTH, LENGTHS, joined)
                .or(() -> named(Kind.FORCE, FORCES, joined))
                .or(() -> named(Kind.STRESS, STRESSES, joined))
                .or(() -> area(joined))
                .or(() -> forcePerArea(joined))
                .or(() -> moment(words));
    }

    /** Whether a text can only be the unit of a force or a moment. */
    public static boolean isSurelyOfALoad(String text) {
        String words = Names.words(text);
        return of(words)
                .filter(unit -> unit.kind == Kind.FORCE
                        ? !NOT_ALWAYS_FORCES.contains(words)
                        : unit.kind == Kind.MOMENT && !words.matches("(k|t|т|kg|кг)_?(mm|cm|m|in|ft|мм|м)"))
                .isPresent();
    }

    private static Optional<WrittenUnit> named(Kind kind, Map<String, BigDecimal> sizes, String name) {
        return Optional.ofNullable(sizes.get(name)).map(size -> new WrittenUnit(kind, size));
    }

    private static Optional<WrittenUnit> area(String text) {
        String side = text.startsWith("sq") ? text.substring(2) : text.endsWith("2") ? text.replaceFirst(".$", "") : "";
        return Optional.ofNullable(LENGTHS.get(side)).map(length -> new WrittenUnit(Kind.AREA, length.pow(2)));
    }

    private static Optional<WrittenUnit> forcePerArea(String text) {
        String[] parts = text.split("per", -1);
        BigDecimal force = parts.length == 2 ? FORCES.get(parts[0]) : null;
        return force == null
                ? Optional.empty()
                : area(parts[1])
                        .map(area -> new WrittenUnit(Kind.STRESS, force.divide(area.size, MathContext.DECIMAL128)));
    }

    /** A mark between the force and the length decides where they part: т·см is a hundredth of тс·м. */
    private static Optional<WrittenUnit> moment(String words) {
        int mark = words.indexOf('_');
        if (mark > 0 && mark == words.lastIndexOf('_')) {
            return product(words.substring(0, mark), words.substring(mark + 1));
        }
        String joined = words.replace("_", "");
        Optional<WrittenUnit> moment = Optional.empty();
        for (int cut = joined.length() - 1; cut > 0 && moment.isEmpty(); cut--) {
            moment = product(joined.substring(0, cut), joined.substring(cut));
        }
        return moment;
    }

    private static Optional<WrittenUnit> product(String first, String second) {
        boolean reversed = CUSTOMARY_FORCES.contains(second);
        String forceName = reversed ? second : first;
        BigDecimal force = FORCES.get(forceName);
        BigDecimal length = LENGTHS.get(reversed ? first : second);
        // A kip is shortened only beside inches and feet: "km" is a slip for kNm.
        if (force == null
                || length == null
                || (forceName.equals("k") && !Set.of(INCH, FOOT).contains(length))) {
            return Optional.empty();
        }
        return Optional.of(new WrittenUnit(Kind.MOMENT, force.multiply(length)));
    }

    private static void put(Map<String, BigDecimal> sizes, BigDecimal size, String... spellings) {
        for (String spelling : spellings) {
            sizes.put(spelling, size);
        }
    }

    private static BigDecimal tenTo(int power) {
        return BigDecimal.ONE.scaleByPowerOfTen(power);
    }
}
