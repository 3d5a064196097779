package org.torsa.jobs.study.cases;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.torsa.solver.model.Analysis;
import org.torsa.solver.model.Load;
import org.torsa.solver.model.Model;
import org.torsa.solver.model.Unit;

/** Puts a share of a model's resistance in place of the load that a case states, whose direction it keeps. For one thread. */
public final class LoadShare {
    public static final String SHARE = "load_share";
    public static final String MODEL = "load_share_of";
    public static final List<String> NAMES = List.of(SHARE, MODEL);

    private static final String DEFAULT_MODEL = "truss";

    private final Catalog catalog;
    private final Field share;
    private final Field modelName;

    // Neighbouring cases often differ in their share or their direction alone.
    private @Nullable CaseValues solvedFor;
    private @Nullable Function<Load, Resistance> search;
    private @Nullable Resistance found;

    LoadShare(Catalog catalog) {
        this.catalog = catalog;
        share = catalog.field(SHARE).orElseThrow();
        modelName = catalog.field(MODEL).orElseThrow();
    }

    /** Its two fields, which belong to a catalog since one of them names a model. */
    static List<Field> fields(List<Model> models, int firstSlot) {
        List<String> resisting = new ArrayList<>();
        for (Model model : models) {
            if (Quantity.UTILIZATION.isGivenBy(model)) {
                resisting.add(model.name());
            }
        }
        return List.of(
                Declaration.number(SHARE, Unit.NONE, 0, 10)
                        .help("the load as a share of a model's resistance; M, T and V then give only its direction")
                        .otherwise("the load as given")
                        .inSlot(firstSlot, null),
                Declaration.choice(MODEL, resisting)
                        .help("that model, on the case's basis")
                        .otherwise(DEFAULT_MODEL)
                        .inSlot(firstSlot + 1, null));
    }

    public static boolean isStatedIn(Collection<Field> stated) {
        for (Field field : stated) {
            if (field.name().equals(SHARE)) {
                return true;
            }
        }
        return false;
    }

    /** The models of whose resistance some case of a space may take a share. */
    public static List<String> modelsIn(CaseSpace space) {
        Field field = space.catalog().field(MODEL).orElseThrow();
        if (!isStatedIn(space.statedFields())) {
            return List.of();
        }
        if (!space.statedFields().contains(field)) {
            return List.of(DEFAULT_MODEL);
        }
        return space.axes().stream()
                .filter(axis -> axis.field().equals(field))
                .findAny()
                .map(axis -> LongStream.range(0, axis.size())
                        .mapToObj(i -> field.format(axis.value(i)))
                        .toList())
                .orElse(field.choices());
    }

    void apply(CaseValues values) {
        try {
            InvalidCaseException.requireSound(values, share);
            if (values.has(share)) {
                if (!values.has(modelName)) {
                    values.set(modelName, modelName.choices().indexOf(DEFAULT_MODEL));
                }
                state(resistance(values).times(values.get(share)), values);
            }
        } catch (InvalidCaseException e) {
            // The row holds the forces used, and there are none.
            for (Field force : List.of(Fields.MOMENT, Fields.TORQUE, Fields.SHEAR)) {
                values.setFault(force, String.valueOf(e.getMessage()));
            }
        }
    }

    private Load resistance(CaseValues values) throws InvalidCaseException {
        Load direction = Case.load(values);
        if (!direction.hasRay()) {
            throw new InvalidCaseException(
                    SHARE + " needs a direction; give moment_knm, torque_knm or shear_kn, of any size");
        }
        Model model = catalog.model(values.format(modelName));
        CaseValues wanted = values.copy().set(share, Double.NaN);
        CaseValues last = solvedFor;
        if (search == null || last == null || !wanted.sameButForLoads(last)) {
            Case built = Case.of(values);
            Analysis analysis = model.prepare(built.section(), built.settings());
            search = load -> Resistance.of(model, analysis, built.section(), load);
            found = null;
        }
        if (found == null || last == null || !sameLoads(wanted, last)) {
            found = search.apply(direction);
        }
        solvedFor = wanted;
        String objection = found.exists() ? found.ignored().orElse("") : found.reason();
        if (!objection.isEmpty()) {
            throw new InvalidCaseException(SHARE + " needs the resistance by " + model.name() + ": " + objection);
        }
        return direction.times(found.factor());
    }

    private static boolean sameLoads(CaseValues one, CaseValues other) {
        return Fields.LOADS.stream().allMatch(load -> Double.compare(one.get(load), other.get(load)) == 0);
    }

    /** The forces are written as the models take them, and so with no primary prestress in them. */
    private static void state(Load load, CaseValues values) {
        values.set(Fields.MOMENT, Unit.KNM.fromSolver(load.moment()))
                .set(Fields.TORQUE, Unit.KNM.fromSolver(load.torque()))
                .set(Fields.SHEAR, Unit.KN.fromSolver(load.shear()));
        if (values.get(Fields.FORCES_INCLUDE_PRESTRESS) == 1) {
            values.set(Fields.FORCES_INCLUDE_PRESTRESS, 0).set(Fields.TORQUE_TO_MOMENT, Double.NaN);
            if (values.has(Fields.AXIAL)) {
                values.set(Fields.AXIAL, Unit.KN.fromSolver(load.axial()));
            }
        }
    }
}
