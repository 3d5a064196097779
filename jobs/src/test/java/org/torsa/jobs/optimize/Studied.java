package org.torsa.jobs.optimize;

import java.io.IOException;
import java.nio.file.Path;
import org.torsa.jobs.Studies;
import org.torsa.jobs.cases.CaseSpace;
import org.torsa.jobs.cases.CaseValues;
import org.torsa.jobs.storage.Location;
import org.torsa.jobs.study.StudyFile;
import org.torsa.jobs.workers.Workers;

/** Runs the first search of a study with no Spark, for tests of the search alone. */
final class Studied {
    private Studied() {}

    static OptimizeStudy read(Path folder, String text) throws IOException {
        return OptimizeStudy.read(
                StudyFile.read(Location.of(Studies.write(folder, text).toString())));
    }

    static Design design(Path folder, String text) throws IOException {
        OptimizeStudy study = read(folder, text);
        CaseValues fixed = new CaseValues();
        try (CaseSpace space = study.space();
                CaseSpace.Cursor cursor = space.cursor()) {
            cursor.read(0, fixed);
        }
        return Designer.design(study, fixed, Workers.HERE);
    }
}
