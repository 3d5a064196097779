package org.torsa.jobs.study.formulas;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.torsa.jobs.study.cases.Catalog;
import org.torsa.jobs.study.cases.Field;
import org.torsa.jobs.study.cases.Quantity;
import org.torsa.solver.model.Analysis;
import org.torsa.solver.model.Coefficient;
import org.torsa.solver.model.Output;
import org.torsa.solver.model.Settings;
import org.torsa.solver.model.Trace;
import org.torsa.solver.model.Unit;
import org.torsa.solver.section.Section;
import org.torsa.solver.spi.Coverage;
import org.torsa.solver.spi.Declarations;
import org.torsa.solver.spi.DeclaredModel;

/** A definition whose names are bound. Each step is an output. */
final class FormulaModel extends DeclaredModel implements Catalog.FieldReader {
    /** {@link FormulaAnalysis} refuses what the formulas do not name, and says how to mend that. */
    private static final Coverage EVERYTHING =
            Coverage.ANY_OUTLINE.withAxialForce().withTendons();

    final Declarations declarations;
    final Bindings bindings;

    /** Of the steps, in their order. */
    final List<Output> stepOutputs;

    final @Nullable Output utilization;
    final @Nullable Output mode;

    /** The note of a case that fails its condition. */
    final String whereItApplies;

    private FormulaModel(
            Definition definition, Declarations declarations, Bindings bindings, List<Output> stepOutputs) {
        super(declarations);
        this.declarations = declarations;
        this.bindings = bindings;
        this.stepOutputs = stepOutputs;
        utilization = output(Quantity.UTILIZATION.word()).orElse(null);
        mode = output(Quantity.MODE.word()).orElse(null);
        whereItApplies = "it applies only where " + StringUtils.normalizeSpace(String.valueOf(definition.applies()));
    }

    static FormulaModel of(Definition definition, Catalog catalog) {
        Declarations declarations = new Declarations(definition.name(), "a formula of the study's own");
        Map<String, Coefficient> constants = new LinkedHashMap<>();
        for (Definition.Constant each : definition.constants()) {
            constants.put(
                    each.name(),
                    each.isSafetyFactor()
                            ? declarations.safetyFactor(
                                    each.name(), each.value(), each.min(), each.max(), "a safety factor")
                            : declarations.coefficient(
                                    each.name(), each.value(), each.min(), each.max(), "a coefficient"));
        }
        if (!definition.utilizations().isEmpty()) {
            declarations.utilization();
        }
        if (definition.hasModes()) {
            declarations.text(Quantity.MODE.word(), "the utilization that governs at failure");
        }
        List<Output> steps = new ArrayList<>();
        definition.steps().keySet().forEach(step -> steps.add(declare(step, declarations)));
        return new FormulaModel(definition, declarations, new Bindings(definition, constants, catalog), steps);
    }

    /** A step such as {@code crack_width_mm} is that quantity, which commands hold to limits and compare with tests. */
    private static Output declare(String step, Declarations declarations) {
        for (Quantity quantity : Quantity.values()) {
            if (step.equals(quantity.word() + quantity.unit().suffix())) {
                return declarations.number(quantity.word(), quantity.unit(), "");
            }
        }
        return declarations.number(step, Unit.NONE, "");
    }

    @Override
    protected Coverage coverage(Section section, Settings settings) {
        return EVERYTHING;
    }

    @Override
    protected Analysis analyse(Section section, Settings settings, Trace trace) {
        return new FormulaAnalysis(this, section, settings, trace);
    }

    @Override
    public List<String> usedModels() {
        return bindings.usedModels();
    }

    @Override
    public Collection<Field> fieldsRead() {
        return bindings.fieldsRead();
    }
}
