package org.torsa.jobs.calibrate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.torsa.jobs.calibrate.Run.number;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.torsa.jobs.DuckDb;

/**
 * One beam whose struts govern, tested three times by each laboratory. Its resistance is in proportion to ν, so a fit
 * predicts the geometric mean of the tests that it saw, and that prediction tells which tests those were.
 */
class FoldsTest {
    private static final String FOLDS = """
            select count(distinct test_series) as labs, count(*) as tests, avg(test / ratio_cross_validated) as predicted,
                   sum(ln(test)) as logs
            from %s group by round(test / ratio_cross_validated, 7)
            """;

    @TempDir
    Path folder;

    @Test
    void manyGroupsAreDealtWholeIntoTwentyFolds() throws Exception {
        Run run = run(60, "group_by: lab");

        assertFolds(run, 20, 3);
        assertThat(run.summary())
                .contains(
                        "resamples of 60 groups",
                        "dealt the 60 groups at random into 20 folds, and left out each fold");
    }

    @Test
    void twentyGroupsAreLeftOutOneByOne() throws Exception {
        Run run = run(20, "group_by: lab");

        assertFolds(run, 20, 1);
        assertThat(run.summary()).contains("left out each of the 20 groups in turn");
    }

    @Test
    void withoutGroupsTheSummarySpeaksOfTests() throws Exception {
        assertThat(run(20, "").summary()).contains("dealt the 60 tests at random into 10 folds");
    }

    private static void assertFolds(Run run, int count, int labsInEach) throws Exception {
        List<Map<String, Object>> folds = DuckDb.query(FOLDS, run.folder().resolve("predictions.parquet"));
        double logs = run.number("sum(ln(test))", "predictions", "");
        assertThat(folds).hasSize(count).allSatisfy(fold -> {
            assertThat(number(fold, "labs")).isEqualTo(labsInEach);
            assertThat(number(fold, "tests")).isEqualTo(3 * labsInEach);
            assertThat(Math.log(number(fold, "predicted")))
                    .isCloseTo((logs - number(fold, "logs")) / (3 * labsInEach * (count - 1)), within(1e-6));
        });
    }

    private Run run(int labs, String grouping) throws IOException {
        Random random = new Random(3);
        StringBuilder table =
                new StringBuilder("lab,shape,width_mm,height_mm,fc_mpa,bottom_bars,top_bars,stirrups,torque_knm\n");
        for (int test = 0; test < 3 * labs; test++) {
            table.append("lab " + test % labs + ",rectangle,300,500,20,5Ø32,5Ø32,Ø16@50,"
                    + 75 * Math.exp(0.1 * random.nextGaussian()) + "\n");
        }
        Files.writeString(folder.resolve("tests.csv"), table);
        return Run.of(folder, "tests: tests.csv\nmodel: ec2\nfit: nu_factor\nresamples: 40\n" + grouping);
    }
}
