package org.torsa.jobs.optimize;

import java.util.ArrayList;
import java.util.List;
import org.torsa.jobs.optimize.limits.Limit;
import org.torsa.jobs.study.cases.Axis;
import org.torsa.jobs.study.cases.Catalog;
import org.torsa.jobs.study.cases.Field;
import org.torsa.solver.model.Model;

/**
 * The coefficients that an optimization sets unless its case does. A search for the least steel ends on every allowance
 * that a code makes, and these are not safe in every member.
 */
final class StrictRules {
    private StrictRules() {}

    /** Each with its one value. */
    static List<Axis> of(Catalog catalog, List<Limit> limits, boolean girder, boolean tendons) {
        List<Axis> rules = new ArrayList<>();
        List<String> strength = limits.stream()
                .filter(limit -> limit.kind() == Limit.Kind.STRENGTH)
                .map(Limit::model)
                .toList();
        // A formula that reads a code would otherwise be less safe than that code.
        for (Model model : catalog.withUsed(strength)) {
            add(catalog, rules, model.name() + ".concrete_torsion", "never");
            if (tendons) {
                add(catalog, rules, model.name() + ".uncracked_shear", "never");
            }
            // Beside a change of the moment's sign, nothing else keeps bars at the face that is about to be stretched.
            if (girder) {
                add(catalog, rules, model.name() + ".shear_chords", "both");
            }
        }
        return rules;
    }

    private static void add(Catalog catalog, List<Axis> rules, String coefficient, String choice) {
        catalog.field(coefficient).ifPresent(field -> rules.add(fixedAt(field, choice)));
    }

    private static Axis fixedAt(Field field, String choice) {
        return new Axis.Listed(field, List.of(field.parse(choice).orElseThrow()));
    }
}
