package org.torsa.jobs.cli;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The {@code --models} flag of every command that has one. */
final class ModelsOption {
    @Option(
            names = "--models",
            paramLabel = "MODEL",
            split = ",",
            description = "The models to use. Default: the study's, or else response,karpenko,ec2 and your formulas.")
    List<String> names = new ArrayList<>();
}
