package org.torsa.jobs.study.cases;

import static org.torsa.jobs.study.cases.Fields.STIRRUP;
import static org.torsa.jobs.study.cases.Fields.STIRRUP_AREA;
import static org.torsa.jobs.study.cases.Fields.STIRRUP_LEGS;
import static org.torsa.jobs.study.cases.Fields.STIRRUP_SPACING;
import static org.torsa.jobs.study.cases.InvalidCaseException.require;

import org.torsa.jobs.study.cases.Fields.BarFields;
import org.torsa.solver.section.BarGroup;
import org.torsa.solver.section.Bars;
import org.torsa.solver.section.Section;
import org.torsa.solver.section.Stirrups;

/** The bars and stirrups that a case's fields describe. */
final class Reinforcement {
    private Reinforcement() {}

    static Bars bars(CaseValues values, BarFields fields) throws InvalidCaseException {
        if (values.has(fields.count())) {
            int count = (int) values.get(fields.count());
            return count == 0
                    ? Bars.NONE
                    : Bars.ofCount(count, require(values, fields.diameter(), ", which a count of bars needs"));
        }
        if (values.has(fields.area())) {
            double diameter = values.get(fields.diameter());
            return Bars.ofArea(values.get(fields.area()), diameter > 0 ? diameter : Bars.DEFAULT_DIAMETER);
        }
        if (values.get(fields.diameter()) > 0) {
            throw new InvalidCaseException(
                    fields.diameter() + " is given without " + fields.count() + " or " + fields.area());
        }
        return Bars.NONE;
    }

    /** A depth with no bars stated would be dropped unnoticed. */
    static void requireBarsAt(Field depth, BarFields bars, CaseValues values) throws InvalidCaseException {
        if (values.has(depth) && !values.has(bars.count()) && !values.has(bars.area())) {
            throw new InvalidCaseException(depth + " is given without " + bars.count() + " or " + bars.area());
        }
    }

    static Stirrups stirrups(CaseValues values) throws InvalidCaseException {
        Field size = values.has(STIRRUP) ? STIRRUP : STIRRUP_AREA;
        if (!values.has(size) && values.get(STIRRUP_SPACING) > 0) {
            throw new InvalidCaseException(STIRRUP_SPACING + " is given without " + STIRRUP + " or " + STIRRUP_AREA);
        }
        if (!values.has(size) || values.get(size) == 0) {
            return Stirrups.NONE;
        }
        double spacing = require(values, STIRRUP_SPACING, ", which stirrups need");
        Stirrups stirrups = values.has(STIRRUP)
                ? Stirrups.ofDiameter(values.get(STIRRUP), spacing)
                : Stirrups.ofLegArea(values.get(STIRRUP_AREA), spacing);
        return values.has(STIRRUP_LEGS) ? stirrups.withLegs((int) values.get(STIRRUP_LEGS)) : stirrups;
    }

    /** Writes the areas and diameters that follow from what was given. */
    static void fillIn(CaseValues values, Section section) throws InvalidCaseException {
        fillIn(values, Fields.BOTTOM_BARS, section.bottomBars());
        fillIn(values, Fields.TOP_BARS, section.topBars());
        fillIn(values, Fields.SIDE_BARS, section.sideBars());
        Alternatives.fillIn(values, STIRRUP_AREA, section.stirrups().legArea(), STIRRUP);
        values.set(STIRRUP, section.stirrups().diameter());
        if (section.stirrups().isPresent()) {
            values.set(STIRRUP_LEGS, section.stirrups().legs());
        }
    }

    private static void fillIn(CaseValues values, BarFields fields, BarGroup bars) throws InvalidCaseException {
        Alternatives.fillIn(values, fields.area(), bars.area(), fields.count());
        if (!bars.isEmpty()) {
            values.set(fields.diameter(), bars.diameter());
        }
    }
}
