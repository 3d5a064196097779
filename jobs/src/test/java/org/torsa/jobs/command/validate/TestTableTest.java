package org.torsa.jobs.command.validate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.torsa.jobs.FormulaModel;
import org.torsa.jobs.io.input.InputException;
import org.torsa.jobs.io.input.InputFile;
import org.torsa.jobs.io.storage.Location;
import org.torsa.jobs.study.CaseBlock;
import org.torsa.jobs.study.cases.CaseSpace;
import org.torsa.jobs.study.cases.Catalog;
import org.torsa.solver.model.Basis;
import org.torsa.solver.model.Model;

class TestTableTest {
    @TempDir
    Path folder;

    @Test
    void theBasisIsNominalWhateverTheTableSays() throws IOException {
        TestTable tests = read("torque_knm,basis", "20,design", "20,");

        assertThat(tests.specimens()).hasSize(2).allSatisfy(specimen -> {
            assertThat(specimen.built().settings().basis()).isEqualTo(Basis.NOMINAL);
            // EN 1992-1-1, Table 3.1: a mean strength of 38 MPa is C30/37, with fctm = 2.9 MPa.
            assertThat(specimen.built().section().concrete().tensileStrength()).isCloseTo(2.9, within(0.01));
        });
        assertThat(tests.warnings()).singleElement().asString().contains("basis: design is set aside");
    }

    @Test
    void rowsThatAreNoTestsAreNamedWithTheReason() throws IOException {
        TestTable tests = read("id,torque_knm,cover_mm", "good,20,30", "unloaded,0,30", ",20,400");

        assertThat(tests.failures()).extracting(Specimen::name).containsExactly("good");
        assertThat(tests.rejected()).extracting(Omission::name).containsExactly("unloaded", "row 4");
        assertThat(tests.rejected().get(0).reason()).startsWith("no load");
        assertThat(tests.rejected().get(1).reason()).startsWith("invalid: ");
    }

    @Test
    void aTableWithNoUsableRowIsRefused() {
        assertThatThrownBy(() -> read("measured_torque_knm", "20"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("torque_knm");
    }

    @Test
    void aBeamMeasuredAtSeveralLoadsWasReadOnTheWay() throws IOException {
        TestTable tests = read(
                "id,torque_knm,fy_mpa,Measured_Twist_rad_per_m",
                "early,10,500,0.002",
                "later,15,500,0.01",
                "other,20,400,0.03",
                "plain,22,500,");

        assertThat(tests.failures()).extracting(Specimen::name).containsExactly("other", "plain");
        assertThat(tests.measuring(Deformation.TWIST))
                .extracting(Specimen::name)
                .containsExactly("early", "later", "other");
        assertThat(tests.specimens().get(0).measured().get(Deformation.TWIST)).isCloseTo(2e-6, within(1e-15));
        assertThat(tests.warnings()).hasSize(2).allMatch(warning -> warning.contains("measured_at_failure"));
    }

    @Test
    void likeBeamsBrokenUnderDifferentRatiosAreAllFailures() throws IOException {
        TestTable tests =
                read("moment_knm,torque_knm,measured_twist_rad_per_m", "0,30,0.04", "30,28,0.03", "60,20,0.02");

        assertThat(tests.failures()).hasSize(3);
    }

    @Test
    void saggingAndHoggingAreNotLevelsOfOneLoading() throws IOException {
        TestTable tests =
                read("Specimen,moment_knm,torque_knm,measured_twist_rad_per_m", "S,60,30,0.04", "H,-40,20,0.03");

        assertThat(tests.failures()).extracting(Specimen::name).containsExactly("S", "H");
    }

    @Test
    void measurementsMayHaveAnEngineersHeaders() throws IOException {
        Specimen specimen = read("torque_knm,Measured twist (rad/m),Measured curvature [1/m]", "10,0.002,0.004")
                .specimens()
                .get(0);

        assertThat(specimen.measured()).containsOnlyKeys(Deformation.TWIST, Deformation.CURVATURE);
    }

    @Test
    void theTableMaySayWhichLoadsAreFailures() throws IOException {
        TestTable tests = read(
                "id,torque_knm,measured_twist_rad_per_m,measured_at_failure", "early,10,0.002,No", "peak,15,0.03,yes");

        assertThat(tests.failures()).extracting(Specimen::name).containsExactly("peak");
        assertThat(tests.warnings()).isEmpty();
    }

    @Test
    void aMeasurementThatCannotBeUsedIsNeverPassedOverInSilence() throws IOException {
        assertThat(read("torque_knm,measured_twist_deg_per_m", "10,0.5").warnings())
                .singleElement()
                .asString()
                .contains("'measured_twist_deg_per_m'", "measured_twist_rad_per_m");
        assertThatThrownBy(() -> read("torque_knm,measured_twist_rad_per_m", "10,0.01", "12,big"))
                .hasMessageContaining("row 3: measured_twist_rad_per_m: found 'big'");
        assertThatThrownBy(() -> read("torque_knm,measured_at_failure", "10,perhaps"))
                .hasMessageContaining("expected yes or no");
    }

    @Test
    void theSeriesIsTheColumnAskedForOrElseSeriesOrElseSource() throws IOException {
        String header = "torque_knm,source,series";

        assertThat(read("torque_knm,source", "20,Hsu").specimens().get(0).series())
                .isEqualTo("Hsu");
        assertThat(read(header, "20,Hsu,B").specimens().get(0).series()).isEqualTo("B");
        assertThat(read(Optional.of("Source"), header, "20,Hsu,B")
                        .specimens()
                        .get(0)
                        .series())
                .isEqualTo("Hsu");
        assertThat(read(Optional.of("fc_mpa"), header, "20,Hsu,B")
                        .specimens()
                        .get(0)
                        .series())
                .isEqualTo("38");
        assertThatThrownBy(() -> read(Optional.of("lab"), header, "20,Hsu,B"))
                .hasMessageContaining("no column 'lab'")
                .hasMessageContaining("source, series");
    }

    @Test
    void aBeamIsAssessedWheneverItsUtilizationIsFiniteAndPositive() throws IOException {
        double[] utilizations = {0.8, 1.3, Double.NaN, Double.POSITIVE_INFINITY, 0};

        List<Prediction> predictions = read("torque_knm", "1", "2", "3", "4", "5").failures().stream()
                .map(specimen -> {
                    Model model = FormulaModel.of(load -> utilizations[(int) specimen.caseId()]
                            * (load.torque() / specimen.load().torque()));
                    return Prediction.ofStrength(
                            model,
                            specimen,
                            model.prepare(
                                    specimen.built().section(), specimen.built().settings()));
                })
                .toList();

        assertThat(predictions.stream().flatMapToDouble(prediction -> prediction.ratio().stream()))
                .containsExactly(0.8, 1.3);
        assertThat(predictions)
                .extracting(Prediction::reason)
                .containsExactly(
                        "",
                        "",
                        "not_applicable: not this load",
                        "the model finds no resistance at all",
                        "the model sets no limit to this load");
    }

    private TestTable read(String header, String... rows) throws IOException {
        return read(Optional.empty(), header, rows);
    }

    private TestTable read(Optional<String> groupBy, String header, String... rows) throws IOException {
        StringBuilder text = new StringBuilder("shape,width_mm,height_mm,fc_mpa,bottom_area_mm2," + header + "\n");
        for (String row : rows) {
            text.append("rectangle,250,400,38,600,").append(row).append('\n');
        }
        Path file = Files.writeString(folder.resolve("tests.csv"), text);
        try (CaseSpace space = CaseBlock.ofTable(InputFile.of(Location.of(file.toString())), Catalog.DEFAULT)) {
            return TestTable.read(space, groupBy);
        }
    }
}
