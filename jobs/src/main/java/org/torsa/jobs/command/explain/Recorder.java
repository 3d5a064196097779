package org.torsa.jobs.command.explain;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.torsa.jobs.study.cases.CaseValues;
import org.torsa.jobs.study.cases.Field;
import org.torsa.jobs.study.cases.ResultNames;
import org.torsa.jobs.study.rows.ModelColumns;
import org.torsa.solver.model.Model;
import org.torsa.solver.model.Output;
import org.torsa.solver.model.Result;
import org.torsa.solver.model.Trace;
import org.torsa.solver.model.Unit;

/** Keeps the steps of one model, or of the case, in the units in which they are shown. */
final class Recorder implements Trace {
    private final String model;
    private final List<Step> steps = new ArrayList<>();
    private String part = "";

    Recorder(String model) {
        this.model = model;
    }

    List<Step> steps() {
        return steps;
    }

    @Override
    public void heading(String title) {
        part = title;
    }

    @Override
    public double step(String symbol, double value, Unit unit, String meaning, String source) {
        steps.add(new Step(model, part, symbol, unit.fromSolver(value), "", unit.symbol(), meaning, source));
        return value;
    }

    /** A field of the case, which is in its own unit already. */
    void input(Field field, CaseValues values) {
        if (!field.isNumeric()) {
            word(field.name(), StringUtils.normalizeSpace(values.format(field)));
        } else {
            steps.add(new Step(model, part, field.name(), values.getOrDefault(field), "", "", "", ""));
        }
    }

    void word(String symbol, String word) {
        steps.add(new Step(model, part, symbol, Double.NaN, word, "", "", ""));
    }

    /** Ends with the model's columns, so that each can be traced to the steps above it. */
    void result(Model solved, Result result) {
        heading("Result");
        word(ResultNames.status(solved), ModelColumns.word(result.status()));
        for (Output output : solved.outputs()) {
            String column = output.column();
            switch (output.type()) {
                case TEXT -> result.text(output).ifPresent(text -> word(column, text));
                case FLAG -> result.number(output).ifPresent(flag -> word(column, Boolean.toString(flag != 0)));
                case NUMBER ->
                    result.number(output).ifPresent(value -> step(column, value, output.unit(), output.help(), ""));
            }
        }
        result.note().ifPresent(note -> word(ResultNames.note(solved), note));
    }
}
