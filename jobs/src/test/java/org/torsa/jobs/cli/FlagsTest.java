package org.torsa.jobs.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.torsa.jobs.Cli;

/** Every flag below is a promise: add flags, and remove none. */
class FlagsTest {
    private static final Pattern FLAG = Pattern.compile("--[a-z-]+");

    @ParameterizedTest
    @CsvSource({
        "run, --conf --dry-run --encoding --formulas --master --out --overwrite",
        "watch, --conf --formulas --master --once --out --settle",
        "check, --case --encoding --explain --format --formulas --models",
        "curve, --encoding --formulas --models --out --overwrite",
        "validate, --encoding --format --formulas --group-by --models --out --overwrite",
        "report, --conf"
    })
    void aCommandHasItsFlagsAndNoOthers(String command, String flags) {
        String usage = Cli.run(command, "--help").assertDone().out().split("\\R(?=\\S)", 2)[0];

        assertThat(usage).startsWith("Usage: torsa " + command);
        assertThat(String.join(
                        " ",
                        FLAG.matcher(usage)
                                .results()
                                .map(MatchResult::group)
                                .sorted()
                                .toList()))
                .isEqualTo(flags);
        assertThat(Cli.run("--help").assertDone().out()).containsPattern("(?m)^  " + command + " ");
    }
}
