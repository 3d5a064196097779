package org.torsa.jobs.study.cases;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.torsa.jobs.io.input.Names;
import org.torsa.solver.Models;
import org.torsa.solver.model.Coefficient;
import org.torsa.solver.model.Model;

/** The models and the fields that one study can name. It travels with the study's cases, to the executors too. */
public final class Catalog implements Serializable {
    /** Torsa's own models. */
    public static final Catalog DEFAULT = new Catalog(List.of());

    private static final long serialVersionUID = 1;

    private final List<Class<? extends Model>> added;
    private final transient Map<String, Model> models = new LinkedHashMap<>();
    private final transient List<Coefficient> coefficients = new ArrayList<>();
    private final transient List<Field> fields;
    private final transient Map<String, Field> fieldsByName = new HashMap<>();

    private Catalog(List<Class<? extends Model>> added) {
        this.added = added;
        List<Model> all = new ArrayList<>(Models.all());
        for (Class<? extends Model> type : added) {
            all.add(instanceOf(type));
        }
        List<Field> declared = new ArrayList<>(Fields.FIXED);
        for (Model model : all) {
            if (models.put(model.name(), model) != null) {
                throw new IllegalArgumentException("two models are named " + model.name());
            }
            for (Coefficient coefficient : model.coefficients()) {
                coefficients.add(coefficient);
                declared.add(Declaration.coefficient(coefficient, declared.size()));
            }
        }
        fields = List.copyOf(declared);
        for (Field field : fields) {
            fieldsByName.put(field.name(), field);
            fieldsByName.put(field.column(), field);
        }
    }

    /** With one more model. Each executor makes its own, by the constructor that takes nothing. */
    public Catalog with(Class<? extends Model> model) {
        return new Catalog(Stream.concat(added.stream(), Stream.<Class<? extends Model>>of(model))
                .toList());
    }

    public List<Model> models() {
        return List.copyOf(models.values());
    }

    /** The model of a name that has been checked. */
    public Model model(String name) {
        return Optional.ofNullable(models.get(name))
                .orElseThrow(() -> new IllegalArgumentException("unknown model " + name));
    }

    /** The models, followed by those whose coefficients act on them. */
    public List<Model> withUsed(List<String> names) {
        Set<String> all = new LinkedHashSet<>(names);
        names.forEach(name -> all.addAll(model(name).usedModels()));
        return all.stream().map(this::model).toList();
    }

    /** Those of {@link Fields}, then every model's coefficients. */
    public List<Field> fields() {
        return fields;
    }

    /** The field of this name or column, in any letter case. */
    public Optional<Field> field(String name) {
        return Optional.ofNullable(fieldsByName.get(Names.normal(name)));
    }

    /** The coefficient that a field stands for, if it is one. */
    public Optional<Coefficient> coefficient(Field field) {
        return field.isCoefficient()
                ? Optional.of(coefficients.get(field.slot() - Fields.FIXED.size()))
                : Optional.empty();
    }

    private static Model instanceOf(Class<? extends Model> type) {
        try {
            return type.getConstructor().newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalArgumentException(type + " needs a public constructor that takes nothing", e);
        }
    }

    private Object readResolve() {
        return added.isEmpty() ? DEFAULT : new Catalog(added);
    }
}
