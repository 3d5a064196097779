package org.torsa.jobs.study.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.torsa.jobs.DuckDb;
import org.torsa.jobs.Studies;
import org.torsa.jobs.command.run.Jobs;
import org.torsa.jobs.command.run.Runner;
import org.torsa.jobs.compute.job.Job;
import org.torsa.jobs.compute.spark.SparkRuntime;
import org.torsa.jobs.io.input.InputFile;
import org.torsa.jobs.io.storage.Location;
import org.torsa.solver.model.Analysis;
import org.torsa.solver.model.Coefficient;
import org.torsa.solver.model.Output;
import org.torsa.solver.model.Settings;
import org.torsa.solver.model.Trace;
import org.torsa.solver.section.Section;
import org.torsa.solver.spi.Declarations;
import org.torsa.solver.spi.DeclaredModel;

/** A model that only a study's catalog knows works in every kind of study, through Spark. */
public class CatalogTest {
    private static final Catalog CATALOG = Catalog.DEFAULT.with(Lever.class);
    private static final String BEAM = "shape: rectangle, width_mm: 300, height_mm: 500, fc_mpa: 30";

    private static final SparkRuntime SPARK = new SparkRuntime(null);

    @TempDir
    Path folder;

    /** Its resistance is the bottom bars at 500 MPa, on a lever of a share of the height. */
    public static final class Lever extends DeclaredModel {
        private static final Declarations MODEL = new Declarations("lever", "bars on a lever");
        private static final Output UTILIZATION = MODEL.utilization();
        private static final Coefficient SHARE = MODEL.coefficient("share", 0.8, 0.1, 1, "lever ÷ height");

        public Lever() {
            super(MODEL);
        }

        @Override
        protected Analysis analyse(Section section, Settings settings, Trace trace) {
            double resistance = 500
                    * section.bottomBars().area()
                    * settings.value(SHARE)
                    * section.outline().height();
            return load ->
                    MODEL.result().set(UTILIZATION, load.moment() / resistance).ok();
        }
    }

    @AfterAll
    static void stopSpark() {
        SPARK.close();
    }

    private InputFile write(String study) throws IOException {
        return InputFile.of(Location.of(Studies.write(folder, study).toString()));
    }

    private List<Map<String, Object>> run(String study, String table) throws Exception {
        Path out = folder.resolve("out");
        try (Job job = Jobs.read(write(study), CATALOG)) {
            Runner.run(job, Location.of(out.toString()), false, SPARK, (done, all, of) -> {});
        }
        return DuckDb.rows(out.resolve(table));
    }

    @Test
    void inASweep() throws Exception {
        String study = "{kind: sweep, models: lever, case: {" + BEAM
                + ", bottom_area_mm2: 1000, lever.share: [0.8, 0.4], moment_knm: 100}}";

        assertThat(run(study, "cases.parquet"))
                .extracting("lever_share", "lever_utilization")
                .containsExactly(tuple(0.8, 0.5), tuple(0.4, 1.0));
        assertThatThrownBy(() -> Jobs.read(write(study), Catalog.DEFAULT)).hasMessageContaining("found 'lever'");
    }

    @Test
    void inAnOptimization() throws Exception {
        String study =
                "{kind: optimize, case: {" + BEAM + ", moment_knm: 150}, choose: {bottom_area_mm2: [700, 800, 900]}, "
                        + "limits: {strength: lever, detailing: none}}";

        assertThat(run(study, "designs.parquet")).extracting("bottom_area_mm2").containsExactly(800.0);
    }

    @Test
    void inACalibration() throws Exception {
        Files.writeString(
                folder.resolve("tests.csv"),
                "bottom_area_mm2,moment_knm\n400,60\n800,120\n1200,180\n1600,240\n2000,300\n");
        String study =
                "{kind: calibrate, model: lever, tests: tests.csv, fit: share, resamples: 100, case: {" + BEAM + "}}";

        assertThat((double) run(study, "coefficients.parquet").get(0).get("value"))
                .isCloseTo(0.6, within(1e-5));
    }
}
