package org.torsa.jobs.cli;

import java.io.IOException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.torsa.jobs.io.input.InputFile;
import org.torsa.jobs.study.StudyFile;
import org.torsa.jobs.study.cases.Catalog;
import picocli.CommandLine.Option;

/** The {@code --formulas} flag of every command that is given a study or a table. */
final class FormulasOption {
    @Option(names = "--formulas", paramLabel = "FILE", description = "A file of your own models, written as formulas.")
    private @Nullable String file;

    /** Torsa's models, those of the user's jars, and those of the file. */
    Catalog catalog(Function<String, InputFile> named) throws IOException {
        Catalog installed = Catalog.installed();
        return file == null ? installed : StudyFile.withFormulas(named.apply(file), installed);
    }
}
