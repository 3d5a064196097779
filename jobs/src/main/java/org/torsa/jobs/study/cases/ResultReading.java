package org.torsa.jobs.study.cases;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.torsa.jobs.formula.Name;
import org.torsa.jobs.io.input.Names;
import org.torsa.solver.model.Model;
import org.torsa.solver.model.Output;
import org.torsa.solver.model.Result;
import org.torsa.solver.model.Status;

/** What a name in a formula reads of a model's result. */
public final class ResultReading {
    private ResultReading() {}

    /** For a name that is one of the model's columns. The value is in the column's unit, and NaN where that is null. */
    public static ToDoubleFunction<Result> of(Name name, Model model) {
        if (name.text().equals(ResultNames.status(model))) {
            List<String> words = Arrays.stream(Status.values()).map(Names::word).toList();
            Status status = Arrays.stream(Status.values())
                    .filter(each -> Names.word(each).equalsIgnoreCase(name.requireWord()))
                    .findAny()
                    .orElseThrow(() -> name.error("a status is one of " + String.join(", ", words)));
            return result -> result.status() == status ? 1 : 0;
        }
        Output output = model.outputs().stream()
                .filter(each -> each.column().equals(name.text()))
                .findAny()
                .orElseThrow(() -> name.error(name.text() + " is a text that no formula can read"));
        if (output.type() == Output.Type.TEXT) {
            String word = name.requireWord();
            return result -> result.text(output)
                    .map(text -> text.equalsIgnoreCase(word) ? 1.0 : 0.0)
                    .orElse(Double.NaN);
        }
        name.requireNumber();
        return result -> output.unit().fromSolver(result.number(output).orElse(Double.NaN));
    }
}
