package org.torsa.jobs.study.cases;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.torsa.jobs.io.input.Names;
import org.torsa.jobs.io.plugins.Plugins;
import org.torsa.solver.Models;
import org.torsa.solver.model.Coefficient;
import org.torsa.solver.model.Model;

/** The models, fields and variables that one study can name. It travels with the study's cases, to the executors too. */
public final class Catalog implements Serializable {
    /** Torsa's own models. */
    public static final Catalog DEFAULT = new Catalog(List.of(), List.of());

    private static final long serialVersionUID = 1;

    private final List<OwnNumber> ownNumbers;
    private final List<AddedModel> added;
    private final transient Map<String, Model> models = new LinkedHashMap<>();
    private final transient List<Coefficient> coefficients = new ArrayList<>();
    private final transient List<Field> fields = new ArrayList<>();
    private final transient Map<String, Field> fieldsByName = new HashMap<>();
    private final transient List<Field> coefficientFields;
    private final transient List<Field> fieldsRead;

    /** A model that is not Torsa's own. Each executor makes it anew. */
    public interface AddedModel extends Serializable {
        /** It may read the models and the fields that the catalog has so far. */
        Model make(Catalog soFar);
    }

    /** A model of formulas. It reads fields by name, through {@link Reading#inModel}, and solves along the ray itself. */
    public interface FieldReader {
        Collection<Field> fieldsRead();
    }

    private Catalog(List<OwnNumber> ownNumbers, List<AddedModel> added) {
        this.ownNumbers = ownNumbers;
        this.added = added;
        Fields.FIXED.forEach(this::add);
        Models.all().forEach(this::add);
        ownNumbers.forEach(this::add);
        Set<Field> read = new LinkedHashSet<>();
        for (AddedModel maker : added) {
            Model model = maker.make(this);
            add(model);
            if (model instanceof FieldReader reader) {
                read.addAll(reader.fieldsRead());
            }
        }
        fieldsRead = List.copyOf(read);
        coefficientFields = List.copyOf(fields.subList(Fields.FIXED.size(), fields.size()));
        LoadShare.fields(models(), fields.size()).forEach(this::add);
    }

    /** Torsa's own models, and those of the user's jars. */
    public static Catalog installed() {
        Catalog catalog = DEFAULT;
        for (Class<? extends Model> type : Plugins.models()) {
            catalog = catalog.with(type);
        }
        return catalog;
    }

    /** With one more model, which has a public constructor that takes nothing. */
    public Catalog with(Class<? extends Model> type) {
        return with(List.of(), List.of(new JavaModel(type)));
    }

    /** With more numbers and models. A model comes after those that it reads. */
    public Catalog with(List<OwnNumber> numbers, List<? extends AddedModel> more) {
        return new Catalog(
                Stream.concat(ownNumbers.stream(), numbers.stream()).distinct().toList(),
                Stream.concat(added.stream(), more.stream()).toList());
    }

    public List<Model> models() {
        return List.copyOf(models.values());
    }

    /** What made the models that are not Torsa's own. */
    public List<AddedModel> added() {
        return added;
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

    /** Those of {@link Fields}, then the coefficients and the study's own numbers, then those of a {@link LoadShare}. */
    public List<Field> fields() {
        return Collections.unmodifiableList(fields);
    }

    /** The field of this name or column, in any letter case. */
    public Optional<Field> field(String name) {
        return Optional.ofNullable(fieldsByName.get(Names.normal(name)));
    }

    /** The coefficient that a field stands for, if it is one. */
    public Optional<Coefficient> coefficient(Field field) {
        return field.isCoefficient() ? Optional.of(keyOf(field)) : Optional.empty();
    }

    /** Whether a field, a coefficient or a result of any model has this column. */
    public boolean hasColumn(String name) {
        return fieldsByName.containsKey(name) || ResultNames.isTaken(name, this);
    }

    List<Field> coefficientFields() {
        return coefficientFields;
    }

    /** The fields, other than coefficients, that some model reads by name. */
    List<Field> fieldsRead() {
        return fieldsRead;
    }

    /** Under what the settings hold a field's value. */
    Coefficient keyOf(Field field) {
        return field.isCoefficient()
                ? coefficients.get(field.slot() - Fields.FIXED.size())
                : new OwnNumber(field.name());
    }

    private void add(Model model) {
        models.put(model.name(), model);
        model.coefficients().forEach(this::add);
    }

    private void add(Coefficient coefficient) {
        coefficients.add(coefficient);
        add(Declaration.coefficient(coefficient, fields.size()));
    }

    private void add(Field field) {
        fields.add(field);
        fieldsByName.put(field.name(), field);
        fieldsByName.put(field.column(), field);
    }

    /** Why a model cannot join the catalog, if it cannot. */
    public Optional<String> objectionTo(Model model) {
        if (models.containsKey(model.name())) {
            return Optional.of("there is a model named " + model.name() + " already");
        }
        return Stream.concat(
                        ResultNames.of(model),
                        model.coefficients().stream().map(each -> each.name().replace('.', '_')))
                .filter(column -> hasColumn(column) || LoadShare.NAMES.contains(column))
                .findFirst()
                .map(column -> "its column " + column + " has the name of another; rename it");
    }

    private Object readResolve() {
        return added.isEmpty() && ownNumbers.isEmpty() ? DEFAULT : new Catalog(ownNumbers, added);
    }
}
