package org.torsa.jobs.study.cases;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.torsa.jobs.formula.Expression;
import org.torsa.jobs.formula.Formula;

/** A field that follows from others. A count is rounded to the nearest whole number. */
public sealed interface Tie extends Serializable {
    Field field();

    /** The fields that must be set before it. */
    List<Field> sources();

    /** Sets its field in the draft's values. */
    void apply(Draft draft);

    /** As the manifest holds it. */
    Object toJson();

    /** A multiple of another field, and blank where that is. */
    record Multiple(Field field, Field source, double times) implements Tie {
        @Override
        public List<Field> sources() {
            return List.of(source);
        }

        @Override
        public void apply(Draft draft) {
            draft.values().set(field, rounded(field, draft.values().getOrDefault(source) * times));
        }

        @Override
        public Object toJson() {
            Map<String, Object> json = new LinkedHashMap<>();
            json.put("of", source.name());
            json.put("times", times);
            return json;
        }
    }

    /**
     * The value of a formula. Where that has none, the case is invalid.
     *
     * @param readings what each position of the expression holds
     */
    record ByFormula(Field field, Expression expression, List<Reading> readings) implements Tie {
        /**
         * Binds the formula's names.
         *
         * @param stated the fields that the study gives in any way
         * @param sometimesBlank those of them that a case may lack all the same
         */
        public static ByFormula of(
                Field field, Formula formula, Catalog catalog, Set<Field> stated, Collection<Field> sometimesBlank) {
            List<Reading> readings = new ArrayList<>();
            Expression expression = formula.bind(name -> {
                Reading reading = Reading.of(name, catalog)
                        .orElseThrow(() -> ResultNames.isTaken(name.text(), catalog)
                                ? name.error(
                                        name.text()
                                                + " is a result, which no input can follow; see load_share, columns and formulas")
                                : name.unknown(Reading.names(catalog)));
                if (field.isCoefficient() && reading.sources().stream().anyMatch(Fields.LOADS::contains)) {
                    throw name.error("a coefficient or a variable is held while the load scales, so it cannot follow "
                            + name.text());
                }
                if (reading instanceof Reading.OfField read && stated.contains(read.field())) {
                    Implied implied = Implied.of(read.field());
                    // A stated size must not wait for the outline or the section, which may well wait for this formula.
                    boolean mayBeImplied =
                            implied != null && !implied.isBuilt() && sometimesBlank.contains(read.field());
                    reading = new Reading.OfField(read.field(), read.word(), mayBeImplied);
                }
                readings.add(reading);
                return readings.size() - 1;
            });
            return new ByFormula(field, expression, List.copyOf(readings));
        }

        @Override
        public List<Field> sources() {
            return readings.stream()
                    .flatMap(reading -> reading.sources().stream())
                    .distinct()
                    .toList();
        }

        @Override
        public void apply(Draft draft) {
            double[] read = new double[readings.size()];
            try {
                for (int i = 0; i < read.length; i++) {
                    read[i] = readings.get(i).in(draft);
                }
            } catch (InvalidCaseException e) {
                draft.values().setFault(field, String.valueOf(e.getMessage()));
                return;
            }
            double value = expression.value(read);
            if (Double.isNaN(value)) {
                draft.values()
                        .setFault(
                                field,
                                "the formula of " + field + ": "
                                        + expression.gap(read).reason());
            } else {
                draft.values().setWorkedOut(field, rounded(field, value));
            }
        }

        @Override
        public Object toJson() {
            return Map.of("formula", expression.formula().text());
        }
    }

    private static double rounded(Field field, double value) {
        return field.type() == Field.Type.WHOLE ? Math.floor(value + 0.5) : value;
    }
}
