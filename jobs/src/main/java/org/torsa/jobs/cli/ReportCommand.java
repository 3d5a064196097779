package org.torsa.jobs.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import org.torsa.jobs.report.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "report", description = "Writes the report.html of a results folder again.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ReportCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "DIR", description = "The results of torsa run, or of torsa validate --out.")
    private String folder;

    @Mixin
    private ConfOption conf;

    @Override
    public Integer call() throws IOException {
        spec.commandLine().getOut().println("Report: " + Report.rewrite(conf.location(folder)));
        return Exit.DONE;
    }
}
