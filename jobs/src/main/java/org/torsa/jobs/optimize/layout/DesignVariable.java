package org.torsa.jobs.optimize.layout;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.torsa.jobs.study.cases.Axis;
import org.torsa.jobs.study.cases.CaseSpace;
import org.torsa.jobs.study.cases.CaseValues;
import org.torsa.jobs.study.cases.Catalog;
import org.torsa.jobs.study.cases.Field;
import org.torsa.jobs.study.cases.Fields;

/**
 * The options for one face's bars, for the stirrups, or for any other field, by rising amount. 8 bars of 25 mm and 5 of
 * 32 mm are far apart in count and diameter, but neighbours here, as they are in strength and in mass.
 */
final class DesignVariable implements Serializable {
    private static final long serialVersionUID = 1;
    private static final List<List<Field>> FAMILIES = List.of(
            family(Fields.BOTTOM_BARS),
            family(Fields.TOP_BARS),
            family(Fields.SIDE_BARS),
            List.of(Fields.STIRRUP, Fields.STIRRUP_AREA, Fields.STIRRUP_SPACING, Fields.STIRRUP_LEGS));

    private final List<Axis> axes;
    private final List<Field> fields;
    private final List<double[]> levels;

    /** From the axes of one family. */
    DesignVariable(List<Axis> axes, Catalog catalog) {
        this.axes = axes;
        fields = axes.stream().flatMap(axis -> axis.field().parts().stream()).toList();
        int size = axes.stream().mapToInt(axis -> (int) axis.size()).reduce(1, Math::multiplyExact);
        CaseSpace notations = new CaseSpace(catalog, List.of(), List.of(), null, null);
        CaseValues values = notations.newCase();
        List<double[]> all = new ArrayList<>();
        for (int option = 0; option < size; option++) {
            long rest = option;
            for (Axis axis : axes) {
                values.set(axis.field(), axis.value(rest % axis.size()));
                rest /= axis.size();
            }
            notations.applyTies(values);
            all.add(fields.stream().mapToDouble(values::get).toArray());
        }
        levels = all.stream().sorted(Comparator.comparingDouble(this::amount)).toList();
    }

    /** The fields that share a variable with this one. */
    static List<Field> familyOf(Field field) {
        return FAMILIES.stream()
                .filter(family -> family.contains(field.parts().get(0)))
                .findFirst()
                .orElse(List.of(field));
    }

    int size() {
        return levels.size();
    }

    void apply(int level, CaseValues into) {
        if (axes.get(0) instanceof Axis.Texts texts) {
            texts.state(levels.get(level)[0], into);
            return;
        }
        for (int i = 0; i < fields.size(); i++) {
            into.set(fields.get(i), levels.get(level)[i]);
        }
    }

    /** The level that a case stands on. */
    int levelOf(CaseValues values) {
        double[] wanted = fields.stream().mapToDouble(values::get).toArray();
        for (int level = 0; level < levels.size(); level++) {
            if (Arrays.equals(levels.get(level), wanted)) {
                return level;
            }
        }
        throw new IllegalArgumentException(values + " is not among the choices of " + fields);
    }

    /** Proportional to the steel; for any other field, its value. */
    private double amount(double[] level) {
        double amount = 1;
        for (int i = 0; i < level.length; i++) {
            Field field = fields.get(i);
            List<Field> family = familyOf(field);
            if (field.equals(Fields.STIRRUP_SPACING)) {
                amount /= level[i];
            } else if (family.size() == 1 || !field.equals(family.get(0))) {
                amount *= level[i];
            } else if (!fields.contains(family.get(1))) {
                amount *= level[i] * level[i];
            }
        }
        return amount;
    }

    /** A family begins with its diameter and its area. */
    private static List<Field> family(Fields.BarFields bars) {
        return List.of(bars.diameter(), bars.area(), bars.count());
    }
}
