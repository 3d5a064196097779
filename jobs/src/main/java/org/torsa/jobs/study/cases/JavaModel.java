package org.torsa.jobs.study.cases;

import java.util.stream.Stream;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.torsa.jobs.io.input.InputException;
import org.torsa.solver.model.Model;
import org.torsa.solver.model.Output;

/** A model of the user's own jar. */
record JavaModel(Class<? extends Model> type) implements Catalog.AddedModel {
    @Override
    public Model make(Catalog soFar) {
        Model model;
        try {
            model = type.getConstructor().newInstance();
        } catch (ReflectiveOperationException | LinkageError e) {
            throw refusal("its constructor must be public, take nothing and succeed: "
                    + ExceptionUtils.getRootCauseMessage(e));
        }
        Stream.concat(Stream.of(model.name()), model.outputs().stream().map(Output::name))
                .filter(name -> !name.matches("[a-z][a-z0-9_]*"))
                .findFirst()
                .map(name -> "found the name " + InputException.quote(name)
                        + ", expected small letters, digits and underscores")
                .or(() -> soFar.objectionTo(model))
                .ifPresent(reason -> {
                    throw refusal(reason);
                });
        return model;
    }

    private InputException refusal(String reason) {
        return new InputException("the model " + type.getName(), reason);
    }
}
