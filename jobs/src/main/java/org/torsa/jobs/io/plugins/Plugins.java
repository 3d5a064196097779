package org.torsa.jobs.io.plugins;

import java.util.ArrayList;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import org.torsa.jobs.io.input.InputException;
import org.torsa.solver.model.Model;

/** Finds the models that jars list in {@code META-INF/services/org.torsa.solver.model.Model}. */
public final class Plugins {
    /** Set by the launcher when it added no jar, since the search would open every one of Spark's. */
    private static final String NONE = "torsa.noPlugins";

    private Plugins() {}

    public static List<Class<? extends Model>> models() {
        List<Class<? extends Model>> models = new ArrayList<>();
        if (!Boolean.getBoolean(NONE)) {
            try {
                ServiceLoader.load(Model.class).stream().forEach(provider -> models.add(provider.type()));
            } catch (ServiceConfigurationError | LinkageError e) {
                throw new InputException("a model on the class path cannot be loaded: " + e.getMessage());
            }
        }
        return models;
    }
}
