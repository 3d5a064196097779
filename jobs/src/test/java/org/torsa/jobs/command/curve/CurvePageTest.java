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

/** Runs the examples of {@code docs/curves.md}, and holds the page's pictures to them. */
class CurvePageTest {
    @Test
    void thePageIsCurrent(@TempDir Path folder) throws IOException {
        Path out = folder.resolve("plain");
        Cli.run("curve", Cli.ROOT.resolve("configs/curve.yaml"), "--out", out).assertDone();

        ManualPage page = new ManualPage("curves.md");
        for (String name : List.of("torque_twist.svg", "interaction.svg")) {
            page.picture(name, Files.readString(out.resolve(name)));
        }
        Path prestressed = out.resolveSibling("prestressed");
        Cli.run("curve", Cli.ROOT.resolve("configs/curve-prestressed.yaml"), "--out", prestressed)
                .assertDone();
        page.picture("axial_moment.svg", Files.readString(prestressed.resolve("axial_moment.svg")));
        assertThat(page.staleFiles()).as("run scripts/refresh-docs").isEmpty();
    }
}
