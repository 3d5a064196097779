package org.torsa.jobs.cli;

import org.torsa.jobs.io.print.Format;
import picocli.CommandLine.Option;

/** The {@code --format} flag of every command that has one. */
final class FormatOption {
    @Option(names = "--format", paramLabel = "FORMAT", description = "table (the default), csv or json.")
    Format format = Format.TABLE;
}
