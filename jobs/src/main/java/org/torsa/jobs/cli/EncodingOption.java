package org.torsa.jobs.cli;

import org.jspecify.annotations.Nullable;
import org.torsa.jobs.io.input.Encoding;
import org.torsa.jobs.io.input.InputException;
import org.torsa.jobs.io.input.InputFile;
import org.torsa.jobs.io.storage.Location;
import picocli.CommandLine.Option;

/** The {@code --encoding} flag of every command that is given a study or a table. */
final class EncodingOption {
    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "The code page of files that are not Unicode, such as windows-1250. Default: a guess.")
    private @Nullable String name;

    InputFile of(Location file) {
        String stated = name;
        if (stated == null) {
            return InputFile.of(file);
        }
        return new InputFile(
                file,
                Encoding.named(stated).orElseThrow(() -> new InputException("--encoding", Encoding.unknown(stated))));
    }
}
