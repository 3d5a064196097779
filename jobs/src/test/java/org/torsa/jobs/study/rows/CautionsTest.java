package org.torsa.jobs.study.rows;

import static org.assertj.core.api.Assertions.assertThat;
import static org.torsa.jobs.Studies.BEAM;
import static org.torsa.jobs.Studies.STEEL;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.torsa.jobs.Cli;
import org.torsa.jobs.Studies;

/** A model's cautions reach a reader who sees no column of notes. */
class CautionsTest {
    /** TRd,c is 27.4 kN·m, so cases 1 and 2 go uncharged; every torque draws the remark on the crack width. */
    private static final String STUDY = BEAM.replace("karpenko", "ec2") + STEEL
            + "  moment_knm: 350\n  torque_knm: [0, 5, 10, 40, 45, 50, 55, 60]\n";

    private static final String[] NOTES = {
        "ec2, cases 1, 2: by (6.31)", "ec2, 7 cases (1, 2, 3, 4, 5, ...): the crack width is for the moment alone"
    };

    @TempDir
    Path folder;

    @Test
    void theyFollowTheTableOfACheck() throws IOException {
        assertThat(Cli.run("check", Studies.write(folder, STUDY)).assertDone().err())
                .contains(NOTES);
    }

    @Test
    void theyFollowADiagramAndAValidation() throws IOException {
        Path beam = Files.writeString(
                folder.resolve("beam.csv"),
                "shape,width_mm,height_mm,fc_mpa,bottom_bars,torque_knm\nrectangle,300,600,30,3d20,9\n");

        assertThat(Cli.run("curve", beam, "--models=ec2", "--out", folder.resolve("curves"))
                        .assertDone()
                        .err())
                .contains("on ec2's diagram: ", "(6.31)");
        assertThat(Cli.run("validate", beam, "--models=ec2").assertDone().err()).contains("ec2, case 0: ", "(6.31)");
    }

    @Test
    void theyAreInTheSummaryOfASweepAndOfItsRepeat() throws IOException {
        Path study = Studies.write(folder, STUDY);
        for (int run = 0; run < 2; run++) {
            assertThat(Cli.run("run", study, "--out", folder.resolve("out"))
                            .assertDone()
                            .out())
                    .contains(NOTES);
        }
    }

    @Test
    void thePartsOfASweepAddUpInAnyOrder() {
        Caution late = new Caution("ec2", "mind", 40, List.of(70L, 71L, 72L, 73L, 74L));
        Caution early = new Caution("ec2", "mind", 2, List.of(3L, 9L));
        Caution other = new Caution("sp63", "mind", 1, List.of(0L));

        assertThat(Caution.merged(Stream.of(other, late, early)))
                .containsExactly(new Caution("ec2", "mind", 42, List.of(3L, 9L, 70L, 71L, 72L)), other);
    }
}
