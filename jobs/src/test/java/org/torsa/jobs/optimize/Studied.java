package org.torsa.jobs.optimize;

import java.io.IOException;
import java.nio.file.Path;
import org.torsa.jobs.Studies;
import org.torsa.jobs.compute.workers.Workers;
import org.torsa.jobs.io.input.InputFile;
import org.torsa.jobs.io.storage.Location;
import org.torsa.jobs.study.StudyFile;
import org.torsa.jobs.study.cases.Catalog;

/** Runs the first search of a study with no Spark, for tests of the search alone. */
final class Studied {
    private Studied() {}

    static OptimizeStudy read(Path folder, String text) throws IOException {
        return OptimizeStudy.read(StudyFile.read(
                InputFile.of(Location.of(Studies.write(folder, text).toString())), Catalog.DEFAULT));
    }

    static Design design(Path folder, String text) throws IOException {
        OptimizeStudy study = read(folder, text);
        try {
            return Designer.design(study, study.fixed(0), Workers.HERE);
        } finally {
            study.space().close();
        }
    }
}
