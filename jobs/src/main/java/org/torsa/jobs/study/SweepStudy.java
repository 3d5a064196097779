package org.torsa.jobs.study;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.torsa.jobs.formula.Formula;
import org.torsa.jobs.io.input.InputException;
import org.torsa.jobs.io.input.InputFile;
import org.torsa.jobs.io.input.Names;
import org.torsa.jobs.study.cases.CaseSpace;
import org.torsa.jobs.study.cases.Catalog;
import org.torsa.jobs.study.cases.Field;
import org.torsa.jobs.study.cases.Fields;
import org.torsa.jobs.study.cases.LoadShare;
import org.torsa.jobs.study.cases.ResultNames;
import org.torsa.jobs.study.cases.Sampling;
import org.torsa.jobs.study.formulas.Definition;
import org.torsa.jobs.study.rows.Evaluator;
import org.torsa.jobs.study.rows.Preparer;
import org.torsa.solver.model.Model;

/**
 * Cases, and the models to put them through.
 *
 * @param models those asked for, and then any other whose results a column reads
 * @param columns the study's own, in their order
 */
public record SweepStudy(List<String> models, CaseSpace space, Map<String, Formula> columns) implements Closeable {
    public SweepStudy {
        Set<String> all = new LinkedHashSet<>(models);
        for (Formula formula : columns.values()) {
            formula.names()
                    .forEach(name ->
                            ResultNames.owner(name.text(), space.catalog()).ifPresent(model -> all.add(model.name())));
        }
        models = List.copyOf(all);
    }

    public SweepStudy(List<String> models, CaseSpace space) {
        this(models, space, Map.of());
    }

    /** From a study file of {@code kind: sweep}. */
    public static SweepStudy read(StudyNode root) throws IOException {
        root.find("kind").ifPresent(SweepStudy::requireSweep);
        root.withKeys("kind", "models", "case", "table", "sample", OwnNames.VARIABLES, "columns", FormulasBlock.KEY);
        root.get("kind");
        List<String> models = root.find("models").map(ModelChoice::read).orElse(ModelChoice.byDefault(root.catalog()));
        Map<String, Formula> columns =
                root.find("columns").map(FormulasBlock::formulas).orElse(Map.of());
        SweepStudy study = new SweepStudy(models, CaseBlock.read(root), columns);
        try {
            study.requireSoundColumns();
            return study;
        } catch (InputException e) {
            study.close();
            throw e;
        }
    }

    /** From a study file, or from a table of cases, which takes the default models. */
    public static SweepStudy read(InputFile file, Catalog catalog) throws IOException {
        return StudyFile.isStudy(file.location())
                ? read(StudyFile.read(file, catalog))
                : new SweepStudy(ModelChoice.byDefault(catalog), CaseBlock.ofTable(file, catalog));
    }

    /** Makes its rows in the caller's thread. */
    public Evaluator evaluator() {
        return new Evaluator(space, models, columns, Preparer.SOLVING);
    }

    /** Every model that has a part in the results. */
    public List<Model> actingModels() {
        return space.catalog().withUsed(actingNames());
    }

    private List<String> actingNames() {
        return Stream.concat(models.stream(), LoadShare.modelsIn(space).stream())
                .distinct()
                .toList();
    }

    private void requireSoundColumns() throws IOException {
        if (!columns.isEmpty()) {
            OwnNames.requireStated(
                    columns.values().stream().flatMap(formula -> formula.names().stream()),
                    space.catalog(),
                    space.statedFields(),
                    space.carried());
            evaluator().close();
        }
    }

    private static void requireSweep(StudyNode kind) {
        String found = Names.normal(kind.text());
        if (found.equals("optimize") || found.equals("calibrate")) {
            throw kind.error("found '" + found + "', expected sweep; a study of this kind is for torsa run, "
                    + "and torsa run --dry-run checks it");
        }
        kind.word(List.of("sweep"));
    }

    /** This study with the models of a {@code --models} flag, if it names any. */
    public SweepStudy withModels(List<String> flag) {
        return flag.isEmpty() ? this : new SweepStudy(ModelChoice.ofFlag(flag, space.catalog()), space, columns);
    }

    /** The study with its defaults filled in, as the manifest of a command of this kind holds it. */
    public Map<String, Object> toJson(String kind) {
        Map<String, Object> resolved = new LinkedHashMap<>();
        resolved.put("kind", kind);
        resolved.put("models", models);
        resolved.putAll(space.toJson());
        if (!columns.isEmpty()) {
            resolved.put("columns", Definition.texts(columns));
        }
        Definition.addTo(resolved, space.catalog());
        return resolved;
    }

    /** The warning of a command that writes no rows of cases. */
    public Optional<String> unusedColumns() {
        return columns.isEmpty()
                ? Optional.empty()
                : Optional.of("the key columns has no effect here; it is for check and run");
    }

    /** The seed of its sample, if it takes one. */
    public @Nullable Long seed() {
        Sampling sampling = space.sampling();
        return sampling == null ? null : sampling.seed();
    }

    /** What is allowed, but probably not meant. */
    public List<String> warnings() {
        return warnings(space.constants().get(Fields.BASIS) == Fields.NOMINAL);
    }

    /** As {@link #warnings()}, for a caller that knows whether every case is on the nominal basis. */
    public List<String> warnings(boolean allNominal) {
        List<String> warnings =
                new ArrayList<>(ModelChoice.idleCoefficients(actingNames(), space.unreadFields(), space.catalog()));
        warnings.addAll(space.warnings());
        for (Field field : space.statedFields()) {
            if (allNominal && field.isSafetyFactor()) {
                warnings.add(field + " has no effect: on the nominal basis every safety factor is 1");
            }
        }
        return warnings;
    }

    @Override
    public void close() throws IOException {
        space.close();
    }
}
