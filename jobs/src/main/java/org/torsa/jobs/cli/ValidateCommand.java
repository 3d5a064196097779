package org.torsa.jobs.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.torsa.jobs.command.validate.Validate;
import org.torsa.jobs.io.storage.Location;
import org.torsa.jobs.study.SweepStudy;
import org.torsa.jobs.study.cases.Catalog;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "validate", description = "Compares models with laboratory tests, on the nominal basis.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ValidateCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(
            paramLabel = "TESTS",
            description = "A table of cases whose loads are measured failure loads, or a sweep that names one.")
    private String file;

    @Mixin
    private EncodingOption encoding;

    @Mixin
    private FormulasOption formulas;

    @Mixin
    private ModelsOption models;

    @Mixin
    private FormatOption output;

    @Option(
            names = "--group-by",
            paramLabel = "COLUMN",
            description = "The column that names a test's series. Default: series, or else source.")
    private @Nullable String groupBy;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Also write every prediction, and pictures, to this folder.")
    private @Nullable String out;

    @Option(names = "--overwrite", description = "Replace the results that the folder holds.")
    private boolean overwrite;

    @Override
    public Integer call() throws IOException {
        PrintWriter err = spec.commandLine().getErr();
        Catalog catalog = formulas.catalog(path -> encoding.of(Location.of(path)));
        try (SweepStudy study = SweepStudy.read(encoding.of(Location.of(file)), catalog)) {
            Validate validate = new Validate(study.withModels(models.names), Optional.ofNullable(groupBy));
            study.unusedColumns().ifPresent(warning -> err.println("warning: " + warning));
            validate.warnings().forEach(warning -> err.println("warning: " + warning));
            if (out != null) {
                validate.write(Location.of(out), overwrite);
                err.println("Results: " + Location.of(out));
            }
            validate.print(output.format, spec.commandLine().getOut()).forEach(err::println);
        }
        return Exit.DONE;
    }
}
