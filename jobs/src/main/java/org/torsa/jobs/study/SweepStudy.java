package org.torsa.jobs.study;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.torsa.jobs.cases.CaseSpace;
import org.torsa.jobs.cases.Field;
import org.torsa.jobs.cases.Fields;
import org.torsa.jobs.input.Names;
import org.torsa.jobs.storage.Location;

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
    public static SweepStudy read(Location file) throws IOException {
        return StudyFile.isStudy(file)
                ? read(StudyFile.read(file))
                : new SweepStudy(ModelChoice.DEFAULT, CaseBlock.ofTable(file));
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
        return flag.isEmpty() ? this : new SweepStudy(ModelChoice.ofFlag(flag), space);
    }

    /** What is allowed, but probably not meant. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(ModelChoice.idleCoefficients(models, space.statedFields()));
        warnings.addAll(space.warnings());
        for (Field field : space.statedFields()) {
            if (field.isSafetyFactor() && isAllNominal()) {
                warnings.add(field + " has no effect: on the nominal basis every safety factor is 1");
            }
        }
        return warnings;
    }

    private boolean isAllNominal() {
        return space.constants().get(Fields.BASIS) == Fields.NOMINAL;
    }

    @Override
    public void close() throws IOException {
        space.close();
    }
}
