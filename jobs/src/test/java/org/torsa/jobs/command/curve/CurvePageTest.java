package org.torsa.jobs.command.curve;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.torsa.jobs.Cli;
import org.torsa.jobs.ManualPage;

/** Runs the example of {@code docs/curves.md}, and holds the page's pictures to it. */
class CurvePageTest {
    @Test
    void thePageIsCurrent(@TempDir Path out) throws IOException {
        Cli.run("curve", Cli.ROOT.resolve("configs/curve.yaml"), "--out", out).assertDone();

        ManualPage page = new ManualPage("curves.md");
        for (String name : List.of("torque_twist.svg", "interaction.svg")) {
            page.picture(name, Files.readString(out.resolve(name)));
        }
        assertThat(page.staleFiles()).as("run scripts/refresh-docs").isEmpty();
    }
}
