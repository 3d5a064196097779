package org.torsa.jobs.study.formulas;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.torsa.jobs.study.formulas.Beam.number;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.torsa.jobs.study.cases.Derived;

/** Variables, fields that follow from formulas, a study's own columns, and a load as a share of a resistance. */
class InputsAndColumnsTest {
    private final Path folder;
    private final Beam beam;

    InputsAndColumnsTest(@TempDir Path folder) {
        this.folder = folder;
        beam = new Beam(folder);
    }

    @Test
    void variablesVarySlowestAndFieldsFollowThemInAnyOrder() throws IOException {
        List<Map<String, Object>> rows = beam.rows("""
                  side_area_mm2: {formula: top_area_mm2 / 2}
                  top_area_mm2: {formula: rho * gross_area_mm2 * fc_mpa / 30}
                  moment_knm: [1, 2]
                variables:
                  rho: {from: 0.0001, to: 0.01, count: 3, scale: log}
                """);

        assertThat(rows)
                .extracting("rho", "moment_knm")
                .containsExactly(
                        tuple(1e-4, 1.0),
                        tuple(1e-4, 2.0),
                        tuple(1e-3, 1.0),
                        tuple(1e-3, 2.0),
                        tuple(0.01, 1.0),
                        tuple(0.01, 2.0));
        rows.forEach(
                row -> assertThat(number(row, "side_area_mm2")).isCloseTo(number(row, "rho") * 90_000, within(1e-9)));
    }

    @Test
    void aLogarithmicSampleFillsEachDecadeAlike() throws IOException {
        List<Map<String, Object>> rows = beam.rows("""
                variables: {x: {from: 1, to: 10000, scale: log}}
                sample: {method: lhs, count: 40}
                """);

        assertThat(rows.stream()
                        .collect(Collectors.groupingBy(
                                row -> (int) Math.log10(number(row, "x")), Collectors.counting())))
                .isEqualTo(Map.of(0, 10L, 1, 10L, 2, 10L, 3, 10L));
    }

    @Test
    void theDerivedSizesAreThoseOfAHandCalculation() throws IOException {
        // The hoop's centre line is 230 × 530, and d = 600 − 30 − 10 − 12.5.
        double leg = Math.PI * 25;
        Map<Derived, Double> expected = new EnumMap<>(Derived.class);
        expected.put(Derived.GROSS_AREA_MM2, 180e3);
        expected.put(Derived.OUTER_AREA_MM2, 180e3);
        expected.put(Derived.OUTER_PERIMETER_MM, 1800.0);
        expected.put(Derived.WEB_WIDTH_MM, 300.0);
        expected.put(Derived.CENTROID_DEPTH_MM, 300.0);
        expected.put(Derived.SECOND_MOMENT_MM4, 5.4e9);
        expected.put(Derived.CONCRETE_M3_PER_M, 0.18);
        expected.put(Derived.EFFECTIVE_DEPTH_MM, 547.5);
        expected.put(Derived.HOOP_AREA_MM2, 230.0 * 530);
        expected.put(Derived.HOOP_PERIMETER_MM, 1520.0);
        expected.put(Derived.BAR_AREA_MM2, Beam.BARS + 400);
        expected.put(Derived.BAR_RATIO, (Beam.BARS + 400) / 180e3);
        expected.put(Derived.BOTTOM_RATIO, Beam.BARS / 300 / 547.5);
        expected.put(Derived.STIRRUP_RATIO, 2 * leg / 100 / 300);
        expected.put(Derived.HOOP_RATIO, leg * 1520 / 100 / 180e3);
        expected.put(Derived.PRESTRESS_KN, 500.0);
        expected.put(Derived.STEEL_KG_PER_M, 7850e-6 * (Beam.BARS + 400 + leg * 15.2));
        expected.put(Derived.TENDON_KG_PER_M, 7850e-6 * 500);
        StringBuilder study = new StringBuilder("""
                  top_area_mm2: 400
                  tendon_area_mm2: 500
                  tendon_depth_mm: 400
                  tendon_stress_mpa: 1000
                columns:
                """);
        expected.keySet().forEach(size -> study.append("  my_%s: %1$s\n".formatted(size.word())));

        Map<String, Object> row = beam.rows(study.toString()).get(0);

        assertThat(expected).containsOnlyKeys(Derived.values());
        expected.forEach((size, value) ->
                assertThat(number(row, "my_" + size.word())).as(size.word()).isCloseTo(value, within(1e-12 * value)));
    }

    @Test
    void whereTheShapeVariesEachHasItsOwnGeometry() throws IOException {
        List<Map<String, Object>> rows = beam.checkWhole("""
                kind: sweep
                case:
                  shape: [rectangle, box, circle]
                  width_mm: 800
                  height_mm: 800
                  top_flange_mm: {formula: 200}
                  wall_mm: {formula: height_mm / 4}
                  fc_mpa: 30
                  stirrups: Ø10@100
                  bottom_area_mm2: {formula: 0.01 * gross_area_mm2}
                columns: {outer_area_mm2: outer_area_mm2, hoop_area_mm2: hoop_area_mm2}
                """).jsonRows();

        double[] gross = {640e3, 480e3, Math.PI * (400 * 400 - 200 * 200)};
        double[] outer = {640e3, 640e3, Math.PI * 400 * 400};
        double[] hoop = {730 * 730, 730 * 730, Math.PI * 365 * 365};
        for (int i = 0; i < 3; i++) {
            assertThat(number(rows.get(i), "bottom_area_mm2")).isCloseTo(gross[i] / 100, within(1.0));
            assertThat(number(rows.get(i), "outer_area_mm2")).isCloseTo(outer[i], within(1.0));
            assertThat(number(rows.get(i), "hoop_area_mm2")).isCloseTo(hoop[i], within(0.001 * hoop[i]));
        }
    }

    @Test
    void aLoadMayFollowTheWholeSectionAndACountIsRounded() throws IOException {
        List<Map<String, Object>> rows = beam.rows("""
                  top_bar_mm: 12
                  top_bar_count: {formula: bottom_bar_count * 0.7}
                  fy_mpa: [400, 500]
                  moment_knm: {formula: bottom_area_mm2 * fyw_mpa * 0.9 * effective_depth_mm / 1e6}
                """);

        assertThat(rows).extracting("top_bar_count").containsOnly(3);
        rows.forEach(row -> assertThat(number(row, "moment_knm"))
                .isCloseTo(Beam.BARS * number(row, "fy_mpa") * 0.9 * 547.5 / 1e6, within(1e-9)));
    }

    @Test
    void aCoefficientsFormulaActsAsItsValueWould() throws IOException {
        String load = "  top_bars: 4Ø25\n  side_bars: 2Ø25\n  torque_knm: 60\n  ec2.nu_factor: ";

        Map<String, Object> byFormula =
                beam.rows(load + "{formula: 7.5 / fc_mpa}").get(0);

        assertThat(byFormula).isEqualTo(beam.rows(load + "0.25").get(0));
        assertThat(byFormula.get("ec2_utilization"))
                .isNotEqualTo(beam.rows(load + "0.6").get(0).get("ec2_utilization"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"fy_mpa", "moment_knm", "ec2.nu_factor"})
    void noDefaultStandsInForAFormulaThatHasNoValue(String field) throws IOException {
        String value = field.equals("fy_mpa") ? "400" : "0.5";
        List<Map<String, Object>> rows =
                beam.rows("  " + field + ": {formula: " + value + " / x}\nvariables: {x: [1, 0, 1]}");

        assertThat(rows).extracting("status").containsExactly("ok", "invalid", "ok");
        assertThat(rows.get(1)).containsEntry("error", "the formula of " + field + ": a division by zero");
    }

    @Test
    void aColumnReadsInputsResultsWordsAndATablesOwnNumbers() throws IOException {
        Files.writeString(
                folder.resolve("t.csv"), "User Span,user_kind,measured_x,moment_knm\n4000,deep,2,100\n,slab,3,0\n");

        List<Map<String, Object>> rows = beam.rows("""
                table: t.csv
                models: [karpenko]
                columns:
                  slenderness: user_span / height_mm
                  twice: 2 * slenderness + measured_x + ec2.gamma_c
                  reserve: 1 / ec2_utilization
                  words: (user_kind == 'deep') + 2 * (shape != 'box') + 4 * (ec2_status == 'ok')
                """);

        assertThat(rows)
                .extracting("user_span", "slenderness", "words")
                .containsExactly(tuple(4000.0, 4000 / 600.0, 7.0), tuple(null, null, 6.0));
        assertThat(number(rows.get(0), "twice")).isCloseTo(4000 / 300.0 + 3.5, within(1e-12));
        assertThat(number(rows.get(0), "reserve")).isEqualTo(1 / number(rows.get(0), "ec2_utilization"));
        assertThat(rows)
                .extracting("columns_note")
                .containsExactly(
                        null,
                        "slenderness: user_span has no value | twice: slenderness has no value | reserve: a division by zero");
    }

    @Test
    void aLoadShareKeepsTheDirectionAndGivesTheRowOfThoseForces() throws IOException {
        String steel = "  top_bars: 2Ø16\n";
        List<Map<String, Object>> rows = beam.rows(steel + """
                  load_share_of: [truss, aci318]
                  load_share: [0.6, 0.3]
                  moment_knm: [4, 4000]
                  torque_to_moment: 0.25
                  shear_kn: {of: moment_knm, times: 0.5}
                models: [truss, aci318, response]
                """);

        assertThat(rows).hasSize(8).allSatisfy(row -> {
            assertThat(number(row, row.get("load_share_of") + "_utilization"))
                    .isCloseTo(number(row, "load_share"), within(1e-6));
            assertThat(number(row, "torque_knm") / number(row, "moment_knm")).isCloseTo(0.25, within(1e-12));
            assertThat(number(row, "shear_kn") / number(row, "moment_knm")).isCloseTo(0.5, within(1e-12));
        });
        Map<String, Object> first = rows.get(0);
        String forces = Stream.of("moment_knm", "torque_knm", "shear_kn")
                .map(load -> "  " + load + ": " + first.get(load) + "\n")
                .collect(Collectors.joining());
        assertThat(beam.rows(steel + forces).get(0).get("response_crack_width_mm"))
                .isNotNull()
                .isEqualTo(first.get("response_crack_width_mm"));
    }

    @Test
    void aLoadShareHoldsTheAxialForceAndNeedsAResistance() throws IOException {
        // Under 800 kN of the 1000 the formula resists 40 kN·m, though its utilization at half of that is 0.8.
        List<Map<String, Object>> rows = beam.rows("""
                  axial_kn: [-800, -2000]
                  moment_knm: [1, 0]
                  load_share: 0.5
                  load_share_of: line
                formulas: {line: {utilization: abs(axial_kn) / 1000 + abs(moment_knm) / 200}}
                models: line
                """);

        assertThat(number(rows.get(0), "moment_knm")).isCloseTo(20, within(1e-6));
        assertThat(rows.get(0)).containsEntry("axial_kn", -800.0);
        assertThat(rows)
                .extracting("error")
                .containsExactly(
                        null,
                        "load_share needs a direction; give moment_knm, torque_knm or shear_kn, of any size",
                        "load_share needs the resistance by line: the model finds no resistance at all",
                        "load_share needs a direction; give moment_knm, torque_knm or shear_kn, of any size");
    }
}
