package org.torsa.jobs.calibrate.safety;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Real ÷ predicted resistance, by the mode in which the model says that the section fails.
 *
 * @param otherwise for the modes that have none of their own
 */
record ModelErrors(ModelError otherwise, Map<String, ModelError> byMode) implements Serializable {
    /** One error, and the number of tests behind it: 0 if the study states it. */
    record ModelError(Scatter scatter, int tests) implements Serializable {}

    ModelError of(String mode) {
        return byMode.getOrDefault(mode, otherwise);
    }

    boolean areFixed() {
        return otherwise.scatter.isFixed() && byMode.values().stream().allMatch(error -> error.scatter.isFixed());
    }

    /** Of the modes that have their own. */
    Map<String, Object> toJson() {
        Map<String, Object> json = new LinkedHashMap<>();
        byMode.forEach((mode, error) -> {
            Map<String, Object> own = error.scatter.toJson();
            own.put("tests", error.tests);
            json.put(mode, own);
        });
        return json;
    }
}
