package org.torsa.jobs.cli;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.torsa.jobs.io.results.Product;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The {@code torsa} command. */
@Command(
        name = "torsa",
        description = "Reinforced-concrete sections under torsion with bending, over whole design spaces.",
        footer = {
            "",
            "Exit codes: 0 done, 2 wrong input, 3 no feasible layout, 1 anything else.",
            "The manual is in docs/ and example studies are in configs/; start at README.md."
        },
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        versionProvider = Torsa.Version.class)
public final class Torsa {
    private static final List<Class<?>> COMMANDS = List.of(
            RunCommand.class,
            WatchCommand.class,
            CheckCommand.class,
            CurveCommand.class,
            ValidateCommand.class,
            ReportCommand.class);

    private Torsa() {}

    public static void main(String[] args) {
        int exitCode = execute(writer(FileDescriptor.out), writer(FileDescriptor.err), args);
        // YARN takes any System.exit of a submitted job for a failure, even with 0.
        if (exitCode != Exit.DONE || System.getProperty("spark.submit.deployMode") == null) {
            System.exit(exitCode);
        }
    }

    /** Runs a command in this JVM, and returns its exit code. */
    public static int execute(PrintWriter out, PrintWriter err, String... args) {
        int exitCode = commandLine(args)
                .setOut(out)
                .setErr(err)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setExecutionExceptionHandler((failure, command, parsed) -> Exit.explain(failure, err))
                .execute(args);
        // A PrintWriter keeps quiet about a full disk or a closed pipe until it is asked.
        if (out.checkError() && exitCode == Exit.DONE) {
            err.println("torsa: the output could not be written in full");
            exitCode = Exit.FAILED;
        }
        err.flush();
        return exitCode;
    }

    /** Picocli studies every command that it is given, which a small check would wait for. */
    private static CommandLine commandLine(String... args) {
        String wanted = args.length == 0 ? "" : args[0] + "Command";
        List<Class<?>> named = COMMANDS.stream()
                .filter(command -> command.getSimpleName().equalsIgnoreCase(wanted))
                .toList();
        CommandLine torsa = new CommandLine(new Torsa());
        (named.isEmpty() ? COMMANDS : named).forEach(torsa::addSubcommand);
        return torsa;
    }

    private static PrintWriter writer(FileDescriptor stream) {
        return new PrintWriter(new BufferedWriter(
                new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8), 1 << 16));
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"torsa " + Product.version()};
        }
    }
}
