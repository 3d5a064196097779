package org.torsa.jobs;

import java.util.function.ToDoubleFunction;
import org.torsa.solver.model.Analysis;
import org.torsa.solver.model.Load;
import org.torsa.solver.model.Model;
import org.torsa.solver.model.Output;
import org.torsa.solver.model.Settings;
import org.torsa.solver.model.Status;
import org.torsa.solver.model.Trace;
import org.torsa.solver.section.Section;
import org.torsa.solver.spi.Coverage;
import org.torsa.solver.spi.Declarations;
import org.torsa.solver.spi.DeclaredModel;

/** A model whose utilization is a formula of the load, so that a test knows the exact answer. NaN declines the load. */
public final class FormulaModel extends DeclaredModel {
    private final Declarations declarations;
    private final Output utilization;
    private final ToDoubleFunction<Load> formula;

    private FormulaModel(Declarations declarations, Output utilization, ToDoubleFunction<Load> formula) {
        super(declarations);
        this.declarations = declarations;
        this.utilization = utilization;
        this.formula = formula;
    }

    /** The model named {@code formula}. Like the real ones, it is out of range past its strength. */
    public static Model of(ToDoubleFunction<Load> formula) {
        Declarations declarations = new Declarations("formula", "a formula");
        return new FormulaModel(declarations, declarations.utilization(), formula);
    }

    @Override
    protected Coverage coverage(Section section, Settings settings) {
        return Coverage.PLAIN_OUTLINES.withAxialForce().withTendons();
    }

    @Override
    protected Analysis analyse(Section section, Settings settings, Trace trace) {
        return load -> {
            double value = formula.applyAsDouble(load);
            if (Double.isNaN(value)) {
                return declarations.result().finish(Status.NOT_APPLICABLE, "not this load");
            }
            return value > 1
                    ? declarations.result().set(utilization, value).finish(Status.OUT_OF_RANGE, "past its strength")
                    : declarations.result().set(utilization, value).ok();
        };
    }
}
