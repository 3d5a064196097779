package org.torsa.jobs.cases;

import static org.torsa.solver.model.Unit.KN;
import static org.torsa.solver.model.Unit.KNM;
import static org.torsa.solver.model.Unit.MM;
import static org.torsa.solver.model.Unit.MM2;
import static org.torsa.solver.model.Unit.MPA;
import static org.torsa.solver.model.Unit.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.torsa.jobs.input.Decimals;
import org.torsa.jobs.input.Names;
import org.torsa.solver.Models;
import org.torsa.solver.material.Concrete;
import org.torsa.solver.material.Steel;
import org.torsa.solver.model.Basis;
import org.torsa.solver.model.Coefficient;
import org.torsa.solver.model.LoadDuration;
import org.torsa.solver.model.Model;
import org.torsa.solver.model.Unit;
import org.torsa.solver.section.Bars;
import org.torsa.solver.section.Section;
import org.torsa.solver.section.Shape;

/** Every field of a case, declared once, in the order of the result's columns. The models' coefficients follow. */
public final class Fields {
    private static final List<Field> DECLARED = new ArrayList<>();
    private static final double LARGEST_SIZE = 100_000;
    private static final double LARGEST_LOAD = 1e9;

    // spotless:off
    public static final Field SHAPE = choice("shape", words(Shape.values()), "required", "the kind of outline");
    public static final Field WIDTH = number(
            "width", MM, 10, LARGEST_SIZE, "required", "width of a rectangle or a box, or of the web of a tee or an I");
    public static final Field HEIGHT = number("height", MM, 10, LARGEST_SIZE, "required", "overall height");
    public static final Field WALL = part("wall", "", "thickness of each web of a box");
    public static final Field TOP_FLANGE = part("top_flange", "a box's wall", "thickness of the top flange");
    public static final Field BOTTOM_FLANGE = part("bottom_flange", "a box's wall", "thickness of the bottom flange");
    public static final Field TOP_FLANGE_WIDTH =
            part("top_flange_width", "a box's width", "overall width of the top flange; a box's may overhang");
    public static final Field BOTTOM_FLANGE_WIDTH =
            part("bottom_flange_width", "a box's width", "overall width of the bottom flange; a box's may overhang");
    public static final Field COVER = number(
            "cover", MM, 0, 500, Decimals.exact(Section.DEFAULT_COVER), "clear cover to the outside of the stirrup");
    public static final Field HOOP_WIDTH = number(
            "hoop_width",
            MM,
            5,
            LARGEST_SIZE,
            "from the cover",
            "width of the stirrup's centreline, in place of the cover at the sides");
    public static final Field HOOP_HEIGHT = number(
            "hoop_height",
            MM,
            5,
            LARGEST_SIZE,
            "from the cover",
            "height of the stirrup's centreline, in place of the cover at top and bottom");
    public static final Field CONCRETE = choice(
            "concrete",
            Concrete.classNames(),
            "",
            "a class of EN 206 (fc = fck) or SP 63 (fc = Rbn); this or fc_mpa is required");
    public static final Field FC = number(
            "fc",
            MPA,
            5,
            250,
            "from the class",
            "cylinder strength: characteristic on the design basis, the measured mean on the nominal one");
    public static final Field FCT = number(
            "fct", MPA, 0.1, 30, "from fc", "tensile strength, for the papers' models; each code derives its own");
    public static final Field EC = number(
            "ec",
            MPA,
            1000,
            100_000,
            "from fc",
            "modulus of the concrete, for the papers' models; each code derives its own");
    public static final Field FY = number("fy", MPA, 50, 2500, Section.DEFAULT_YIELD, "yield strength of the bars");
    public static final Field FYW = number("fyw", MPA, 50, 2500, "fy_mpa", "yield strength of the stirrups");
    public static final Field ES = number("es", MPA, 20_000, 400_000, Steel.DEFAULT_MODULUS, "modulus of the steel");
    public static final BarFields BOTTOM_BARS = bars("bottom", "at the bottom face", "at the bottom face");
    public static final BarFields TOP_BARS = bars("top", "at the top face", "at the top face");
    public static final BarFields SIDE_BARS = bars("side", "at each side", "of both sides together");
    public static final Field STIRRUP = number("stirrup", MM, 0, 100, "none", "diameter of the stirrups");
    public static final Field STIRRUP_AREA =
            number("stirrup_area", MM2, 0, 8000, "from the diameter", "area of one leg, in place of the diameter");
    public static final Field STIRRUP_SPACING =
            number("stirrup_spacing", MM, 0, LARGEST_SIZE, "", "distance between stirrups");
    public static final Field STIRRUP_LEGS = add(
            "stirrup_legs",
            Field.Type.WHOLE,
            NONE,
            2,
            100,
            2,
            "2",
            List.of(),
            "vertical legs across the section; in a box, 4 is a hoop at each face of the walls");
    public static final Field MOMENT =
            number("moment", KNM, -LARGEST_LOAD, LARGEST_LOAD, 0, "bending moment; positive stretches the bottom");
    public static final Field TORQUE = number("torque", KNM, -LARGEST_LOAD, LARGEST_LOAD, "0", "torque");
    public static final Field TORQUE_TO_MOMENT =
            number("torque_to_moment", NONE, -1e6, 1e6, "", "T ÷ M, in place of the torque");
    public static final Field SHEAR = number("shear", KN, -LARGEST_LOAD, LARGEST_LOAD, 0, "vertical shear force");
    public static final Field LOAD_DURATION =
            choice("load_duration", LoadDuration.values(), "for tension stiffening and crack width");
    public static final Field BASIS =
            choice("basis", Basis.values(), "resistances with the code's safety factors, or with all of them 1");
    // spotless:on

    /** The value of {@link #BASIS} on which every safety factor is 1. */
    public static final double NOMINAL = BASIS.parse("nominal").orElseThrow();

    /** The fields that change from load to load of one section. They are neighbours, which {@link CaseValues} uses. */
    public static final List<Field> LOADS = List.of(MOMENT, TORQUE, TORQUE_TO_MOMENT, SHEAR);

    /** The fields above, without the coefficients. */
    public static final List<Field> OF_A_CASE = List.copyOf(DECLARED);

    private static final List<Coefficient> COEFFICIENTS = declareCoefficients();

    /** Other ways to write bars and stirrups. They never reach the results, which show their parts. */
    public static final List<Field> NOTATIONS = List.of(
            notation("bottom_bars", new Notation(Notation.Kind.BARS, BOTTOM_BARS.count(), BOTTOM_BARS.diameter())),
            notation("top_bars", new Notation(Notation.Kind.BARS, TOP_BARS.count(), TOP_BARS.diameter())),
            notation("side_bars", new Notation(Notation.Kind.BARS, SIDE_BARS.count(), SIDE_BARS.diameter())),
            notation("stirrups", new Notation(Notation.Kind.STIRRUPS, STIRRUP, STIRRUP_SPACING)));

    private static final List<Field> ALL = List.copyOf(DECLARED);
    private static final Map<String, Field> BY_NAME = index();

    private Fields() {}

    /** The three fields that state the bars of one face. */
    public record BarFields(Field count, Field diameter, Field area) {}

    /** The case's own fields, every model's coefficients, then the notations. */
    public static List<Field> all() {
        return ALL;
    }

    /** The names of {@link #all()}. */
    public static List<String> names() {
        return ALL.stream().map(Field::name).toList();
    }

    /** The field of this name or column, in any letter case. */
    public static Optional<Field> named(String name) {
        return Optional.ofNullable(BY_NAME.get(Names.normal(name)));
    }

    /** The coefficient that a field stands for, if it is one. */
    public static Optional<Coefficient> coefficient(Field field) {
        int position = field.slot() - OF_A_CASE.size();
        boolean isOne = position >= 0 && position < COEFFICIENTS.size();
        return isOne ? Optional.of(COEFFICIENTS.get(position)) : Optional.empty();
    }

    /** Says that no field has this name, and what it may have been meant to be. */
    public static String unknown(String name) {
        String prefix = Names.normal(name).replaceFirst("\\..*", ".");
        List<String> ofModel = names().stream()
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
                Names.nearMiss(name, names()).isPresent() ? Optional.empty() : Headers.strayLoad(Spelling.words(name));
        return "unknown field" + load.map(reason -> "; " + reason).orElseGet(() -> Names.suggestion(name, names()));
    }

    private static Field part(String stem, String defaultText, String help) {
        return number(stem, MM, 0, LARGEST_SIZE, defaultText, help);
    }

    private static BarFields bars(String face, String countPlace, String areaPlace) {
        return new BarFields(
                add(
                        face + "_bar_count",
                        Field.Type.WHOLE,
                        NONE,
                        0,
                        10_000,
                        Double.NaN,
                        "none",
                        List.of(),
                        "number of bars " + countPlace),
                number(
                        face + "_bar",
                        MM,
                        0,
                        200,
                        Decimals.exact(Bars.DEFAULT_DIAMETER) + " for an area",
                        "diameter of the " + face + " bars"),
                number(face + "_area", MM2, 0, 1e7, "from the count", "area " + areaPlace + ", in place of a count"));
    }

    private static Field number(String stem, Unit unit, double min, double max, double defaultValue, String help) {
        String defaultText = Decimals.exact(defaultValue);
        return add(stem + unit.suffix(), Field.Type.NUMBER, unit, min, max, defaultValue, defaultText, List.of(), help);
    }

    private static Field number(String stem, Unit unit, double min, double max, String defaultText, String help) {
        return add(stem + unit.suffix(), Field.Type.NUMBER, unit, min, max, Double.NaN, defaultText, List.of(), help);
    }

    private static Field choice(String name, Enum<?>[] options, String help) {
        List<String> words = words(options);
        return add(name, Field.Type.CHOICE, NONE, 0, words.size() - 1, 0, words.get(0), words, help);
    }

    private static Field choice(String name, List<String> words, String defaultText, String help) {
        return add(name, Field.Type.CHOICE, NONE, 0, words.size() - 1, Double.NaN, defaultText, words, help);
    }

    private static List<String> words(Enum<?>[] options) {
        return Arrays.stream(options)
                .map(option -> option.name().toLowerCase(Locale.ROOT))
                .toList();
    }

    private static Field add(
            String name,
            Field.Type type,
            Unit unit,
            double min,
            double max,
            double defaultValue,
            String defaultText,
            List<String> choices,
            String help) {
        Field field =
                new Field(DECLARED.size(), name, type, unit, min, max, defaultValue, defaultText, choices, help, null);
        DECLARED.add(field);
        return field;
    }

    private static Field notation(String name, Notation notation) {
        String help = notation.first() + " and " + notation.second() + " in one, such as " + notation.example();
        Field field = new Field(
                DECLARED.size(),
                name,
                Field.Type.CHOICE,
                NONE,
                0,
                Double.MAX_VALUE,
                Double.NaN,
                "",
                List.of(),
                help,
                notation);
        DECLARED.add(field);
        return field;
    }

    private static List<Coefficient> declareCoefficients() {
        List<Coefficient> coefficients = new ArrayList<>();
        for (Model model : Models.all()) {
            coefficients.addAll(model.coefficients());
        }
        for (Coefficient coefficient : coefficients) {
            boolean choice = coefficient.kind() == Coefficient.Kind.CHOICE;
            double value = coefficient.defaultValue().orElse(Double.NaN);
            String number = Double.isNaN(value) ? "worked out" : Decimals.exact(value);
            add(
                    coefficient.name(),
                    choice ? Field.Type.CHOICE : Field.Type.NUMBER,
                    NONE,
                    coefficient.min(),
                    coefficient.max(),
                    value,
                    choice ? coefficient.choices().get(0) : number,
                    coefficient.choices(),
                    coefficient.help());
        }
        return coefficients;
    }

    private static Map<String, Field> index() {
        Map<String, Field> byName = new HashMap<>();
        for (Field field : ALL) {
            byName.put(field.name(), field);
            byName.put(field.column(), field);
        }
        return byName;
    }
}
