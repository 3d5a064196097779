package org.torsa.jobs.command.run;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.torsa.jobs.calibrate.Calibration;
import org.torsa.jobs.compute.job.Job;
import org.torsa.jobs.io.input.InputFile;
import org.torsa.jobs.optimize.Optimization;
import org.torsa.jobs.study.StudyFile;
import org.torsa.jobs.study.StudyNode;
import org.torsa.jobs.study.SweepStudy;
import org.torsa.jobs.study.cases.Catalog;
import org.torsa.jobs.sweep.Sweep;

/** The kinds of study. */
public final class Jobs {
    private static final Map<String, Reader> KINDS = kinds();

    private Jobs() {}

    private static Map<String, Reader> kinds() {
        Map<String, Reader> kinds = new LinkedHashMap<>();
        kinds.put("sweep", root -> new Sweep(SweepStudy.read(root)));
        kinds.put("optimize", Optimization::read);
        kinds.put("calibrate", Calibration::read);
        return kinds;
    }

    /** The job of a study file. A table of cases is a sweep with the default models. */
    public static Job read(InputFile file, Catalog catalog) throws IOException {
        if (!StudyFile.isStudy(file.location())) {
            return new Sweep(SweepStudy.read(file, catalog));
        }
        StudyNode root = StudyFile.read(file, catalog);
        String kind = root.get("kind").word(List.copyOf(KINDS.keySet()));
        return Objects.requireNonNull(KINDS.get(kind)).read(root);
    }

    @FunctionalInterface
    private interface Reader {
        Job read(StudyNode root) throws IOException;
    }
}
