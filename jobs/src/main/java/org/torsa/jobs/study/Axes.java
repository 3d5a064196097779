package org.torsa.jobs.study;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import org.torsa.jobs.io.input.Conversion;
import org.torsa.jobs.io.input.Decimals;
import org.torsa.jobs.io.input.InputException;
import org.torsa.jobs.study.cases.Axis;
import org.torsa.jobs.study.cases.Field;
import org.torsa.jobs.study.cases.Hints;
import org.torsa.jobs.study.cases.Spelling;

/** Reads the values that a study gives one field: a single one, a list or a range. */
public final class Axes {
    private Axes() {}

    /** The field that a key names. */
    static Field field(String key, StudyNode node) {
        return Spelling.of(key, node.catalog())
                .map(Spelling::field)
                .orElseThrow(() -> node.error(Hints.unknownField(key, node.catalog())));
    }

    /** A single value, which must lie in the field's range. */
    public static double single(Field field, StudyNode node) {
        double value = conversion(node.key(), node).apply(value(field, node));
        if (!field.isInRange(value)) {
            throw node.error(field.outOfRange(value));
        }
        return value;
    }

    /** The axis of a field that must have a single value. */
    public static Axis constant(Field field, StudyNode node) {
        return field.type() == Field.Type.TEXT
                ? new Axis.Texts(field, List.of(wkt(node)))
                : new Axis.Listed(field, List.of(single(field, node)));
    }

    /** The axis of a field. With {@code sampled}, a range needs neither step nor count. */
    public static Axis read(Field field, StudyNode node, boolean sampled) {
        if (field.type() == Field.Type.TEXT) {
            return new Axis.Texts(field, node.items().stream().map(Axes::wkt).toList());
        }
        if (node.isMap()) {
            return range(field, node.withKeys("from", "to", "step", "count", "scale"), sampled);
        }
        // One value out of range spoils every case, and is a mistake; one among others only makes some rows invalid.
        List<Double> values = node.isList()
                ? node.items().stream()
                        .map(item -> conversion(node.key(), node).apply(value(field, item)))
                        .toList()
                : List.of(single(field, node));
        return new Axis.Listed(field, values);
    }

    /** Inside […] or {…}, YAML cuts a text without quotes at its commas, and each piece would be a polygon of its own. */
    private static String wkt(StudyNode node) {
        String text = node.text();
        if (text.contains("(") && !text.contains(",")) {
            throw node.error("found " + InputException.quote(text)
                    + ", expected a whole polygon; inside […] or {…}, put it in quotes");
        }
        return text;
    }

    /** From the unit that a key names to its field's own. */
    static Conversion conversion(String key, StudyNode node) {
        return Spelling.of(key, node.catalog()).map(Spelling::conversion).orElse(Conversion.NONE);
    }

    /** A value in the unit of its key. */
    private static double value(Field field, StudyNode node) {
        String text = node.text();
        return (field.isNumeric() ? field.ofNumber(node.asNumber()) : field.parse(text))
                .orElseThrow(() -> node.error(field.wrongType(text, conversion(node.key(), node))));
    }

    private static Axis range(Field field, StudyNode node, boolean sampled) {
        if (field.type() == Field.Type.CHOICE) {
            throw node.error("found a range, expected a word or a list of words");
        }
        BigDecimal from = decimal(field, node.get("from"));
        BigDecimal span = decimal(field, node.get("to")).subtract(from);
        Optional<StudyNode> step = node.find("step");
        Optional<StudyNode> count = node.find("count");
        if (step.isPresent() && count.isPresent()) {
            throw node.error("found both step and count, expected one of them");
        }
        if (span.signum() < 0) {
            throw node.error(
                    "the range runs backward: from is " + node.get("from").text() + " and to is "
                            + node.get("to").text() + "; expected from ≤ to, with a step above 0");
        }
        Conversion unit = conversion(node.key(), node);
        if (node.find("scale")
                .map(scale -> scale.word(List.of("linear", "log")))
                .equals(Optional.of("log"))) {
            return logarithmic(
                    field,
                    node,
                    unit.apply(from).doubleValue(),
                    unit.apply(from.add(span)).doubleValue(),
                    sampled);
        }
        if (count.isPresent()) {
            return counted(field, count.get(), unit.apply(from), unit.apply(span));
        }
        if (step.isPresent()) {
            BigDecimal stride = decimal(field, step.get());
            if (stride.signum() <= 0) {
                throw step.get().error("found " + step.get().text() + ", expected a step above 0");
            }
            return stepped(field, node, from, span, stride);
        }
        if (!sampled) {
            throw node.error("a range needs a step or a count, unless the study takes a sample");
        }
        return field.type() == Field.Type.WHOLE
                ? stepped(field, node, from, span, BigDecimal.ONE)
                : new Axis.Continuous(
                        field,
                        unit.apply(from).doubleValue(),
                        unit.apply(from.add(span)).doubleValue());
    }

    private static Axis logarithmic(Field field, StudyNode node, double from, double to, boolean sampled) {
        if (field.type() == Field.Type.WHOLE) {
            throw node.error("a logarithmic range would not give whole numbers; list them");
        }
        if (from <= 0) {
            throw node.error("a logarithmic range must begin above 0");
        }
        if (node.find("step").isPresent() || (node.find("count").isEmpty() && !sampled)) {
            throw node.error("a logarithmic range takes a count and no step; only a sample needs neither");
        }
        return new Axis.Logarithmic(
                field,
                from,
                to,
                node.find("count")
                        .map(count -> count.whole(from == to ? 1 : 2, CaseBlock.MOST_CASES))
                        .orElse(0L));
    }

    private static Axis stepped(Field field, StudyNode node, BigDecimal from, BigDecimal span, BigDecimal stride) {
        BigDecimal steps = span.divide(stride, 0, RoundingMode.FLOOR);
        if (steps.compareTo(BigDecimal.valueOf(CaseBlock.MOST_CASES)) >= 0) {
            throw node.error("the range has more values than the limit of " + Decimals.grouped(CaseBlock.MOST_CASES)
                    + " cases; take a larger step");
        }
        Conversion unit = conversion(node.key(), node);
        return Axis.Stepped.of(field, unit.apply(from), unit.apply(stride), 1, steps.longValue() + 1);
    }

    private static Axis counted(Field field, StudyNode count, BigDecimal from, BigDecimal span) {
        long size = count.whole(span.signum() == 0 ? 1 : 2, CaseBlock.MOST_CASES);
        long steps = Math.max(1, size - 1);
        if (field.type() == Field.Type.WHOLE
                && span.remainder(BigDecimal.valueOf(steps)).signum() != 0) {
            throw count.error(size + " evenly spaced values would not all be whole numbers; give a step");
        }
        return Axis.Stepped.of(field, from, span, steps, size);
    }

    private static BigDecimal decimal(Field field, StudyNode node) {
        return BigDecimal.valueOf(value(field, node)).stripTrailingZeros();
    }
}
