package org.torsa.jobs.study.formulas;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.torsa.jobs.Cli;
import org.torsa.jobs.ManualPage;
import org.torsa.jobs.Studies;

class FormulasPageTest {
    @Test
    void theStudiesOfThePageRunAsPrinted(@TempDir Path folder) throws IOException {
        String[] blocks = StringUtils.substringsBetween(
                Files.readString(Cli.ROOT.resolve("docs/formulas.md")), "```yaml\n", "```");
        Files.copy(Cli.ROOT.resolve("data/torsion_tests.csv"), folder.resolve("beams.csv"));

        assertThat(new Beam(folder).checkWhole(blocks[0]).jsonRows())
                .hasSize(12)
                .extracting("lever_over_ec2")
                .doesNotContainNull();
        assertThat(Cli.run("run", Studies.write(folder, blocks[1]), "--dry-run")
                        .assertDone()
                        .out())
                .contains("100 tests through ec2");
    }

    @Test
    void thePowerLawBesideTheCodesIsCurrent() throws IOException {
        String printed = Cli.run(
                        "validate",
                        Cli.ROOT.resolve("data/torsion_tests.csv"),
                        "--formulas",
                        Cli.ROOT.resolve("configs/power-law.yaml"),
                        "--models",
                        "power_law,ec2,aci318,sp63,mc2010")
                .assertDone()
                .out();
        ManualPage page = new ManualPage("examples/power-law.md");

        page.fill("codes", printed.lines().limit(7).collect(Collectors.joining("\n", "```\n", "\n```")));

        assertThat(page.staleFiles()).isEmpty();
    }
}
