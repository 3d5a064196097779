package org.torsa.jobs.command.validate;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.torsa.jobs.Cli;
import org.torsa.jobs.report.chart.SvgFile;

class LargeTableTest {
    private static final int TESTS = 16_000;

    @Test
    void picturesAndReportStaySmallAndKeepTheOutliers(@TempDir Path folder) throws Exception {
        Random random = new Random(5);
        StringBuilder table =
                new StringBuilder("id,shape,width_mm,height_mm,fc_mpa,bottom_bars,top_bars,stirrups,torque_knm\n");
        for (int test = 0; test < TESTS; test++) {
            boolean odd = test % 1000 == 500;
            double torque = odd ? (test < TESTS / 2 ? 3 : 900) : 50 + 30 * random.nextDouble();
            table.append((odd ? "odd " : "beam ") + test + ",rectangle," + (280 + random.nextInt(60)) + ",500,"
                    + (25 + random.nextInt(20)) + ",3Ø20,3Ø20,Ø10@100," + torque + "\n");
        }
        Path out = folder.resolve("out");

        Cli.run(
                        "validate",
                        Files.writeString(folder.resolve("tests.csv"), table),
                        "--models",
                        "ec2,aci318",
                        "--out",
                        out)
                .assertDone();

        for (String name : new String[] {"test_against_predicted.svg", "trends.svg"}) {
            assertThat(Files.size(out.resolve(name))).as(name).isLessThan(2_000_000);
            assertThat(SvgFile.parse(Files.readString(out.resolve(name))).texts())
                    .anyMatch(text -> text.contains("Thinned"));
        }
        String report = Files.readString(out.resolve("report.html"));
        assertThat(Files.size(out.resolve("report.html"))).isLessThan(5_000_000);
        for (int test = 500; test < TESTS; test += 1000) {
            assertThat(report.split("\"odd " + test + "\"", -1).length - 1)
                    .as("test %d is in the report once for each model", test)
                    .isEqualTo(2);
        }
    }
}
