package org.torsa.jobs.study.formulas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.torsa.jobs.study.formulas.Beam.number;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A formula's condition and its signs must hide no load. */
class IgnoredLoadsTest {
    @TempDir
    Path folder;

    @Test
    void aLoadThatOnlyTheConditionNamesIsStillLeftOut() throws IOException {
        List<Map<String, Object>> rows = new Beam(folder).rows("""
                  moment_knm: 5000
                  torque_knm: [0, 10]
                formulas: {f: {applies: moment_knm >= 0, utilization: abs(torque_knm) / 50}}
                models: f
                """);

        assertThat(rows.get(0)).containsEntry("f_status", "not_applicable");
        assertThat(rows.get(1)).containsEntry("f_note", "the formulas take no account of moment_knm");
    }

    @Test
    void aShareNeedsAModelOfTheWholeLoadAndMayLieWhereItsConditionEnds() throws IOException {
        List<Map<String, Object>> rows = new Beam(folder).rows("""
                  torque_knm: 1
                  moment_knm: [0, 30]
                  load_share: 0.3
                  load_share_of: f
                formulas: {f: {applies: torque_knm < 20, utilization: torque_knm / 50}}
                models: elastic
                """);

        assertThat(number(rows.get(0), "torque_knm")).isCloseTo(15, within(1e-9));
        assertThat(String.valueOf(rows.get(1).get("error"))).contains("take no account of moment_knm");
        assertThat(rows.get(1).get("moment_knm")).isNull();
    }

    @Test
    void aFormulaTakesAccountOfNoMoreThanWhatItReads() throws IOException {
        Map<String, Object> row = new Beam(folder).rows("""
                  moment_knm: 100
                  torque_knm: 10
                formulas:
                  inner: {utilization: moment_knm / 200}
                  whole: {utilization: inner_utilization + torque_knm / 50}
                  same: {utilization: 1.1 * inner_utilization}
                  bent: {utilization: abs(elastic_curvature_per_m) / 0.001}
                models: [whole, same, bent]
                """).get(0);

        assertThat(String.valueOf(row.get("whole_note"))).startsWith("inner: ");
        assertThat(String.valueOf(row.get("same_note"))).startsWith("the formulas take no account of torque_knm");
        assertThat(String.valueOf(row.get("bent_note"))).startsWith("the formulas take no account of torque_knm");
    }

    @Test
    void aFormulaThatNeedsMoreOfItsLoadSaysHowMuch() throws IOException {
        // It stands from 200 to 400 kN·m.
        Map<String, Object> row = new Beam(folder).rows("""
                  moment_knm: 125
                  axial_kn: 300
                formulas: {f: {utilization: abs(moment_knm - axial_kn) / 100}}
                models: f
                """).get(0);

        assertThat(number(row, "f_utilization")).isCloseTo(1.6, within(1e-9));
    }

    @Test
    void aModeThatIsNegativeIsRemarkedOn() throws IOException {
        List<Map<String, Object>> rows = new Beam(folder).rows("""
                  torque_knm: -500
                  moment_knm: 20
                formulas: {f: {utilization: {t: torque_knm / 50, m: moment_knm / 200}}}
                models: f
                """);

        assertThat(String.valueOf(rows.get(0).get("f_note"))).contains("utilization t is negative");
    }

    @Test
    void aFieldWhoseFormulaFailsShowsNoDefault() throws IOException {
        Map<String, Object> row = new Beam(folder).rows("""
                  moment_knm: [0, 1]
                  torque_knm: {formula: 1 / moment_knm}
                """).get(0);

        assertThat(row).containsEntry("status", "invalid");
        assertThat(row.get("torque_knm")).isNull();
    }
}
