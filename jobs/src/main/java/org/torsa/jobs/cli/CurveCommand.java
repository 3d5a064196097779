package org.torsa.jobs.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.torsa.jobs.command.curve.Curves;
import org.torsa.jobs.io.storage.Location;
import org.torsa.jobs.study.StudyFile;
import org.torsa.jobs.study.SweepStudy;
import org.torsa.jobs.study.cases.Catalog;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "curve",
        description = "Draws a case's torque-twist and moment-curvature curves and its T-M and N-M interaction.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class CurveCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "FILE", description = "A table or a study of kind sweep, with one case or a few.")
    private String file;

    @Mixin
    private EncodingOption encoding;

    @Mixin
    private FormulasOption formulas;

    @Mixin
    private ModelsOption models;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "The results folder. Default: results/<file name>-curves.")
    private @Nullable String out;

    @Option(names = "--overwrite", description = "Replace the results that the folder holds.")
    private boolean overwrite;

    @Override
    public Integer call() throws IOException {
        PrintWriter results = spec.commandLine().getOut();
        PrintWriter err = spec.commandLine().getErr();
        Location source = Location.of(file);
        Catalog catalog = formulas.catalog(path -> encoding.of(Location.of(path)));
        try (SweepStudy read = SweepStudy.read(encoding.of(source), catalog)) {
            SweepStudy study = read.withModels(models.names);
            study.warnings().forEach(warning -> err.println("warning: " + warning));
            study.unusedColumns().ifPresent(warning -> err.println("warning: " + warning));
            Curves curves = new Curves(study, file);
            Location folder =
                    out == null ? Location.of("results").child(StudyFile.name(source) + "-curves") : Location.of(out);
            curves.write(folder, overwrite);
            curves.print(results);
            results.println("Results: " + folder);
            results.flush();
            curves.remarks().forEach(remark -> err.println("note: " + remark));
        }
        return Exit.DONE;
    }
}
