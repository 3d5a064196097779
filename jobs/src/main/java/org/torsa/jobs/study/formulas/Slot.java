package org.torsa.jobs.study.formulas;

import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import org.torsa.jobs.formula.Expression;
import org.torsa.jobs.study.cases.Field;
import org.torsa.jobs.study.cases.Fields;
import org.torsa.solver.model.Load;
import org.torsa.solver.model.Result;
import org.torsa.solver.model.Settings;
import org.torsa.solver.section.Section;

/**
 * One position in the array of a formula model's values.
 *
 * @param name as a formula writes it
 * @param actions those that its value takes account of
 */
record Slot(String name, Source source, Actions actions) {
    /** Where its value comes from. */
    sealed interface Source {}

    record OfSection(ToDoubleBiFunction<Section, Settings> reader) implements Source {}

    /** Along a ray, T ÷ M is that of the load as given, also at no load. */
    record OfLoad(Field field) implements Source {
        double in(Load given, double factor) {
            if (field.slot() == Fields.TORQUE_TO_MOMENT.slot()) {
                return given.moment() == 0 ? Double.NaN : given.torque() / given.moment();
            }
            if (field.slot() == Fields.AXIAL.slot()) {
                return field.unit().fromSolver(given.axial());
            }
            double part = field.slot() == Fields.MOMENT.slot()
                    ? given.moment()
                    : field.slot() == Fields.TORQUE.slot() ? given.torque() : given.shear();
            return field.unit().fromSolver(part * factor);
        }
    }

    /** {@code model} counts among the models that are read. */
    record OfResult(int model, ToDoubleFunction<Result> reader) implements Source {}

    record Step(Expression expression) implements Source {}
}
