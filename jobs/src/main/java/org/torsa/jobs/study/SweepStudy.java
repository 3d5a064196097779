package org.torsa.jobs.study;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.torsa.jobs.io.input.InputFile;
import org.torsa.jobs.io.input.Names;
import org.torsa.jobs.study.cases.CaseSpace;
import org.torsa.jobs.study.cases.Catalog;
import org.torsa.jobs.study.cases.Field;
import org.torsa.jobs.study.cases.Fields;
import org.torsa.jobs.study.cases.Sampling;

/** Cases, and the models to put them through. */
public record SweepStudy(List<String> models, CaseSpace space) implements Closeable {
    /** From a study file of {@code kind: sweep}. */
    public static SweepStudy read(StudyNode root) throws IOException {
        root.find("kind").ifPresent(SweepStudy::requireSweep);
        root.withKeys("kind", "models", "case", "table", "sample");
        root.get("kind");
        List<String> models = root.find("models").map(ModelChoice::read).orElse(ModelChoice.DEFAULT);
        return new SweepStudy(models, CaseBlock.read(root));
    }

    /** From a study file, or from a table of cases, which takes the default models. */
    public static SweepStudy read(InputFile file, Catalog catalog) throws IOException {
        return StudyFile.isStudy(file.location())
                ? read(StudyFile.read(file, catalog))
                : new SweepStudy(ModelChoice.DEFAULT, CaseBlock.ofTable(file, catalog));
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
        return flag.isEmpty() ? this : new SweepStudy(ModelChoice.ofFlag(flag, space.catalog()), space);
    }

    /** The study with its defaults filled in, as the manifest of a command of this kind holds it. */
    public Map<String, Object> toJson(String kind) {
        Map<String, Object> resolved = new LinkedHashMap<>();
        resolved.put("kind", kind);
        resolved.put("models", models);
        resolved.putAll(space.toJson());
        return resolved;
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
                new ArrayList<>(ModelChoice.idleCoefficients(models, space.statedFields(), space.catalog()));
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
