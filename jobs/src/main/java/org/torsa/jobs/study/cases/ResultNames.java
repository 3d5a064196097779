package org.torsa.jobs.study.cases;

import java.util.List;
import org.torsa.solver.model.Model;

/** The columns that a result row has besides fields and outputs. They stand here since no table may take their names. */
public final class ResultNames {
    public static final String CASE_ID = "case_id";
    public static final String STATUS = "status";
    public static final String ERROR = "error";
    public static final String STEEL = "steel_kg_per_m";

    /** Those that do not depend on the models. */
    public static final List<String> OF_EVERY_ROW = List.of(CASE_ID, STATUS, ERROR, STEEL);

    private ResultNames() {}

    public static String status(Model model) {
        return model.name() + "_status";
    }

    public static String note(Model model) {
        return model.name() + "_note";
    }

    /** Whether a result of any model has this name. */
    static boolean isTaken(String name, Catalog catalog) {
        for (Model model : catalog.models()) {
            if (name.equals(status(model))
                    || name.equals(note(model))
                    || model.outputs().stream()
                            .anyMatch(output -> output.column().equals(name))) {
                return true;
            }
        }
        return OF_EVERY_ROW.contains(name);
    }
}
