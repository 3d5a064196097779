package org.torsa.jobs.study.formulas;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.torsa.jobs.formula.Expression;
import org.torsa.jobs.formula.Formula;
import org.torsa.jobs.formula.Name;
import org.torsa.jobs.study.cases.Catalog;
import org.torsa.jobs.study.cases.Field;
import org.torsa.jobs.study.cases.Fields;
import org.torsa.jobs.study.cases.Reading;
import org.torsa.jobs.study.cases.ResultNames;
import org.torsa.jobs.study.cases.ResultReading;
import org.torsa.solver.model.Coefficient;
import org.torsa.solver.model.Model;
import org.torsa.solver.model.Output;

/** What the names of one definition stand for. Each has a slot, and a step's comes after all that it reads. */
final class Bindings {
    final List<Slot> slots = new ArrayList<>();

    /** Those whose results it reads. */
    final List<Model> models = new ArrayList<>();

    /** The slots of the steps, in their order. */
    final int[] steps;

    /** Those of the utilizations. */
    final int[] modes;

    /** That of the condition; −1 with none. */
    final int applies;

    /** Of its utilization, or with none of all its steps. A condition such as M ≥ 0 takes no account of M. */
    final Actions actions;

    final BlindSpots blindSpots;

    /** The slots that hold the areas of the groups of tendons that it takes account of. */
    final int[] tendonAreas;

    /** The slots that must be worked out anew for each load. */
    final int[] varying;

    private final Definition definition;
    private final Catalog catalog;
    private final Map<String, Coefficient> constants;
    private final Map<String, Integer> slotsByName = new HashMap<>();
    private final Set<Field> fieldsRead = new LinkedHashSet<>();
    private final Set<String> usedModels = new LinkedHashSet<>();

    Bindings(Definition definition, Map<String, Coefficient> constants, Catalog catalog) {
        this.definition = definition;
        this.constants = constants;
        this.catalog = catalog;
        steps = definition.steps().entrySet().stream()
                .mapToInt(step -> {
                    int slot = addStep(step.getKey(), step.getValue());
                    slotsByName.put(step.getKey(), slot);
                    return slot;
                })
                .toArray();
        applies = definition.applies() == null ? -1 : addStep("applies", definition.applies());
        modes = definition.utilizations().entrySet().stream()
                .mapToInt(mode -> addStep(mode.getKey(), mode.getValue()))
                .toArray();
        actions = actionsOf(IntStream.of(modes.length > 0 ? modes : steps));
        tendonAreas = Fields.TENDONS.stream()
                .map(group -> group.area)
                .filter(actions.fields()::contains)
                .mapToInt(area -> add(ofCase("", Reading.OfField.ofNumber(area))))
                .toArray();
        varying = IntStream.range(0, slots.size())
                .filter(slot -> slots.get(slot).actions().varies())
                .toArray();
        blindSpots = new BlindSpots(actions.fields(), modes.length > 0);
    }

    Collection<Field> fieldsRead() {
        return fieldsRead;
    }

    /** The models whose results or coefficients it reads, and those that they use. */
    List<String> usedModels() {
        return List.copyOf(usedModels);
    }

    private int addStep(String name, Formula formula) {
        Expression expression = formula.bind(this::slotOf);
        return add(new Slot(name, new Slot.Step(expression), actionsOf(expression.slots())));
    }

    private Actions actionsOf(IntStream positions) {
        return positions.mapToObj(slot -> slots.get(slot).actions()).reduce(Actions.NONE, Actions::plus);
    }

    private int add(Slot slot) {
        slots.add(slot);
        return slots.size() - 1;
    }

    private int slotOf(Name name) {
        String key = name.word() == null ? name.text() : name.text() + " == '" + name.word() + "'";
        Integer known = slotsByName.get(key);
        if (known == null) {
            known = add(resolve(name, key));
            slotsByName.put(key, known);
        }
        return known;
    }

    /** The model's own names come first, so that no later field of Torsa's can change what a formula means. */
    private Slot resolve(Name name, String key) {
        if (definition.steps().containsKey(name.text())) {
            name.requireNumber();
            throw name.error("the step " + name.text()
                    + " is not worked out yet; steps go in their order, and cannot form a cycle");
        }
        Coefficient own = definition
                .constant(name.text())
                .map(constant -> constants.get(constant.name()))
                .orElse(null);
        if (own != null) {
            name.requireNumber();
            return new Slot(key, new Slot.OfSection((section, settings) -> settings.value(own)), Actions.NONE);
        }
        return Reading.of(name, catalog)
                .map(reading -> ofCase(key, reading))
                .or(() -> ResultNames.owner(name.text(), catalog).map(model -> ofResult(name, key, model)))
                .orElseThrow(() -> name.unknown(knownNames()));
    }

    private Slot ofCase(String key, Reading reading) {
        if (reading instanceof Reading.OfField read) {
            Field field = read.field();
            if (Fields.LOADS.contains(field)) {
                return new Slot(key, new Slot.OfLoad(field), Actions.ofLoad(field));
            }
            if (read.mustBePassed()) {
                fieldsRead.add(field);
            } else if (field.isCoefficient() && !field.isOwnNumber()) {
                usedModels.add(field.name().substring(0, field.name().indexOf('.')));
            }
        }
        return new Slot(key, new Slot.OfSection(reading.inModel(catalog)), Actions.of(reading));
    }

    private Slot ofResult(Name name, String key, Model model) {
        if (!models.contains(model)) {
            models.add(model);
            usedModels.add(model.name());
            usedModels.addAll(model.usedModels());
        }
        Optional<Output> output = model.outputs().stream()
                .filter(each -> each.column().equals(name.text()))
                .findAny();
        return new Slot(
                key,
                new Slot.OfResult(models.indexOf(model), ResultReading.of(name, model)),
                output.map(each -> Actions.of(each, !definition.utilizations().isEmpty()))
                        .map(all -> model instanceof FormulaModel inner ? all.within(inner.bindings.actions) : all)
                        .orElse(new Actions(Set.of(), true)));
    }

    private List<String> knownNames() {
        List<String> known = new ArrayList<>(definition.steps().keySet());
        known.addAll(constants.keySet());
        known.addAll(Reading.names(catalog));
        catalog.models().forEach(model -> ResultNames.of(model).forEach(known::add));
        return known;
    }
}
