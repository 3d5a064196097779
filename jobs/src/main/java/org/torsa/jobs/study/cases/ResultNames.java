package org.torsa.jobs.study.cases;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.torsa.solver.model.Model;
import org.torsa.solver.model.Output;

/** The columns that a result row has besides fields and outputs. They stand here since no table may take their names. */
public final class ResultNames {
    public static final String CASE_ID = "case_id";
    public static final String STATUS = "status";
    public static final String ERROR = "error";
    public static final String STEEL = "steel_kg_per_m";

    /** Says why one of a study's own columns has no value. */
    public static final String COLUMNS_NOTE = "columns_note";

    /** Those that do not depend on the models. */
    public static final List<String> OF_EVERY_ROW = List.of(CASE_ID, STATUS, ERROR, STEEL);

    private ResultNames() {}

    public static String status(Model model) {
        return model.name() + "_status";
    }

    public static String note(Model model) {
        return model.name() + "_note";
    }

    /** The columns of a model's results. */
    public static Stream<String> of(Model model) {
        return Stream.concat(
                Stream.of(status(model), note(model)), model.outputs().stream().map(Output::column));
    }

    /** The model that has a result of this name. */
    public static Optional<Model> owner(String name, Catalog catalog) {
        for (Model model : catalog.models()) {
            if (name.startsWith(model.name()) && of(model).anyMatch(name::equals)) {
                return Optional.of(model);
            }
        }
        return Optional.empty();
    }

    /** Whether a result of any model has this name. */
    static boolean isTaken(String name, Catalog catalog) {
        return OF_EVERY_ROW.contains(name)
                || name.equals(COLUMNS_NOTE)
                || owner(name, catalog).isPresent();
    }
}
