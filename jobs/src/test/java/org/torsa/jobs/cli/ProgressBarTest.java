package org.torsa.jobs.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class ProgressBarTest {
    private static String shown(boolean terminal) {
        StringWriter err = new StringWriter();
        long[] seconds = {0};
        try (ProgressBar bar = new ProgressBar(new PrintWriter(err), terminal, () -> seconds[0] * 1_000_000_000)) {
            bar.report(2000, 10_000, "cases");
            seconds[0] = 1;
            bar.report(2100, 10_000, "cases");
            seconds[0] = 10;
            bar.report(5000, 10_000, "cases");
        }
        return err.toString();
    }

    @Test
    void theRateLeavesOutWhatAnEarlierRunDid() {
        assertThat(shown(false).lines())
                .containsExactly(
                        "[####--------------------]  20 %  2,000 of 10,000 cases",
                        "[############------------]  50 %  5,000 of 10,000 cases  300/s  17 s left");
    }

    @Test
    void aSlowPieceOfWorkIsNoLongSilence() {
        StringWriter err = new StringWriter();
        long[] seconds = {0};
        try (ProgressBar bar = new ProgressBar(new PrintWriter(err), false, () -> seconds[0] * 1_000_000_000)) {
            for (; seconds[0] < 40; seconds[0]++) {
                bar.report(0, 5, "descents");
            }
        }

        assertThat(err.toString().lines().map(line -> line.substring(line.indexOf("0 of"))))
                .containsExactly(
                        "0 of 5 descents",
                        "0 of 5 descents  (at work for 15 s)",
                        "0 of 5 descents  (at work for 30 s)");
    }

    @Test
    void aTerminalGetsEveryChangeOnOneLine() {
        assertThat(shown(true)).contains("\r[#####-------------------]  21 %").containsOnlyOnce("\n");
    }
}
