package org.torsa.jobs.calibrate.safety;

import org.torsa.jobs.study.cases.Case;
import org.torsa.jobs.study.cases.CaseValues;
import org.torsa.jobs.study.cases.Field;
import org.torsa.jobs.study.cases.Fields;
import org.torsa.jobs.study.cases.Fields.BarFields;
import org.torsa.jobs.study.cases.InvalidCaseException;
import org.torsa.solver.section.BarGroup;
import org.torsa.solver.section.Section;

/**
 * A drawn section as it may come to be built: with real strengths and sizes, and so on the nominal basis, as a test
 * beam is. Its bars keep their rows, which a layout made anew for every millimetre would not.
 */
final class BuiltSection {
    private final CaseValues drawn;
    private final Section section;
    private final boolean keepsHoopWidth;

    BuiltSection(CaseValues stated, Section section) {
        this.section = section;
        this.drawn = stated.copy()
                .set(Fields.BASIS, Fields.NOMINAL)
                .set(Fields.CONCRETE, Double.NaN)
                .set(Fields.FC, section.concrete().strength())
                .set(Fields.FY, section.steel().barYield())
                .set(Fields.FYW, section.steel().stirrupYield())
                .set(Fields.COVER, section.faceCover());
        boolean bottomFree = free(Fields.BOTTOM_BARS, section.bottomBars());
        boolean topFree = free(Fields.TOP_BARS, section.topBars());
        keepsHoopWidth = !(bottomFree && topFree);
        asArea(Fields.SIDE_BARS, section.sideBars());
    }

    /** What the drawing gives a variable: 1 for a factor, NaN for a part that this section does not state. */
    double nominal(Variable variable) {
        Field field = variable.field();
        return field == null ? 1 : drawn.get(field) > 0 ? drawn.get(field) : Double.NaN;
    }

    /** The section with these values of all the variables, by their positions. */
    Case with(double[] values) throws InvalidCaseException {
        CaseValues built = drawn.copy();
        for (Variable variable : Variable.values()) {
            Field field = variable.field();
            if (field != null && !Double.isNaN(nominal(variable))) {
                built.set(field, values[variable.position()]);
            }
        }
        built.set(Fields.FC, built.get(Fields.FC) * values[Variable.IN_SITU_FACTOR.position()]);
        double wider = built.get(Fields.WIDTH) - drawn.get(Fields.WIDTH);
        for (Field flange : new Field[] {Fields.TOP_FLANGE_WIDTH, Fields.BOTTOM_FLANGE_WIDTH}) {
            if (drawn.get(flange) > 0) {
                built.set(flange, drawn.get(flange) + wider);
            }
        }
        // The cover errs alike at all four faces; steel cannot lie outside the concrete.
        double deeper = Math.max(built.get(Fields.COVER) - drawn.get(Fields.COVER), leastCoverChange());
        double higher = built.get(Fields.HEIGHT) - drawn.get(Fields.HEIGHT);
        return Case.of(built.set(Fields.COVER, Double.NaN)
                .set(Fields.HOOP_WIDTH, section.hoop().width() + (keepsHoopWidth ? 0 : wider - 2 * deeper))
                .set(Fields.HOOP_HEIGHT, section.hoop().height() + higher - 2 * deeper));
    }

    private double leastCoverChange() {
        return 1e-6 - Math.min(section.sideCover(), section.faceCover());
    }

    /** Whether a chord can be stated as an area, which no change of width refuses or rearranges. */
    private boolean free(BarFields fields, BarGroup bars) {
        boolean oneRowAtEachHoop = bars.rows().size() <= section.hoops().size();
        if (oneRowAtEachHoop) {
            asArea(fields, bars);
        }
        return oneRowAtEachHoop;
    }

    private void asArea(BarFields fields, BarGroup bars) {
        if (!bars.isEmpty()) {
            drawn.set(fields.count(), Double.NaN)
                    .set(fields.area(), bars.area())
                    .set(fields.diameter(), bars.diameter());
        }
    }
}
