package org.torsa.jobs.optimize;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.torsa.jobs.Cli;
import org.torsa.jobs.DuckDb;
import org.torsa.jobs.Studies;
import org.torsa.jobs.study.cases.Catalog;
import org.torsa.jobs.study.cases.Field;

/** Optimizations on Spark, as a user runs them. */
class OptimizationTest {
    private static final String FIXED = """
            case:
              shape: rectangle
              width_mm: 400
              height_mm: 700
              concrete: C30/37
              top_bar_mm: 16
              side_bar_count: 1
              side_bar_mm: 12
            """;
    private static final String CHOSEN = """
              bottom_bar_count: {from: 2, to: 9, step: 1}
              bottom_bar_mm: [16, 20, 25]
              top_bar_count: {from: 2, to: 5, step: 1}
              stirrup_mm: [8, 10, 12]
              stirrup_spacing_mm: {from: 75, to: 275, step: 25}
            """;
    private static final String STUDY = "kind: optimize\n" + FIXED + "choose:\n" + CHOSEN;
    private static final String ULTIMATE = "loads: [{moment_knm: 350, torque_knm: 60, shear_kn: 150}]\n";

    @TempDir
    Path folder;

    @Test
    void theWinnerAndTheFrontAreThoseOfASweep() throws IOException, SQLException {
        Path all = folder.resolve("all");
        run(
                        "kind: sweep\nmodels: [ec2, response]\n" + FIXED + CHOSEN
                                + "  moment_knm: [350, 220]\n  torque_to_moment: 0.15\n  ec2.concrete_torsion: never\n",
                        all)
                .assertDone();
        String passing = """
                with rows as (select *, case_id // 2 as layout from %s), passing as (
                  select u.steel_kg_per_m as steel, s.response_crack_width_mm as width
                  from rows u join rows s on u.layout = s.layout and u.moment_knm = 350 and s.moment_knm = 220
                  where u.ec2_utilization <= 1 and u.ec2_detailing_ok and s.ec2_detailing_ok
                    and s.response_crack_width_mm <= 0.3 and not s.response_yielded)
                """;
        List<Map<String, Object>> front = DuckDb.query(passing + """
                select distinct steel, width from passing a where not exists (select 1 from passing b
                  where b.steel <= a.steel and b.width <= a.width and (b.steel < a.steel or b.width < a.width))
                order by steel""", all.resolve("cases.parquet"));

        Path out = folder.resolve("out");
        Cli run = run(STUDY + """
                loads:
                  - {limit_state: ultimate, moment_knm: 350, torque_to_moment: 0.15}
                  - {limit_state: service, moment_knm: 220, torque_to_moment: 0.15}
                limits: {crack_width_mm: 0.3}
                search: {pareto: true}
                """, out);

        assertThat(run.assertDone().out()).contains("Least steel", "Steel against crack width");
        Map<String, Object> design = DuckDb.rows(out.resolve("designs.parquet")).get(0);
        assertThat(design)
                .containsEntry("feasible", true)
                .containsEntry("status", "ok")
                .containsEntry("stopped", "converged")
                .containsEntry("steel_kg_per_m", front.get(0).get("steel"))
                .containsEntry("crack_width_mm", front.get(0).get("width"));
        assertThat(DuckDb.query(
                        "select steel_kg_per_m as steel, crack_width_mm as width from %s",
                        out.resolve("pareto.parquet")))
                .hasSizeGreaterThan(10)
                .isEqualTo(front);
        assertThat(DuckDb.query("select * from %s order by round desc", out.resolve("history.parquet"))
                        .get(0))
                .containsEntry("steel_kg_per_m", design.get("steel_kg_per_m"))
                .containsEntry("evaluations", design.get("evaluations"));
        assertThat(DuckDb.rows(out.resolve("bars.parquet")))
                .hasSize((int) ((Long) design.get("bottom_bar_count") + (Long) design.get("top_bar_count") + 2));
        assertThat((Double) check(design).get("ec2_utilization"))
                .isCloseTo((Double) design.get("strength_utilization"), within(1e-12));
    }

    @Test
    void withNoFeasibleLayoutTheNearestIsMarkedAndTheExitCodeIs3() throws IOException, SQLException {
        Path out = folder.resolve("out");

        Cli run = run(STUDY + "loads: [{moment_knm: 2000}]\nlimits: {detailing: none}", out);

        assertThat(run.exitCode()).as(run.err()).isEqualTo(3);
        assertThat(run.out()).contains("No feasible layout", "BROKEN  strength by ec2", "% over the limit");
        Map<String, Object> design = DuckDb.rows(out.resolve("designs.parquet")).get(0);
        assertThat(design)
                .containsEntry("feasible", false)
                .containsEntry("status", "infeasible")
                .containsEntry("governing", "strength")
                .containsEntry("bottom_bar_count", 9L)
                .containsEntry("bottom_bar_mm", 25.0);
        assertThat((Double) design.get("utilization")).isGreaterThan(1.5);
    }

    @Test
    void manySearchesAreRowsAndARunGoesOnWhereItStopped() throws IOException, SQLException {
        Files.writeString(folder.resolve("beams.csv"), "id,height_mm\nlow,250\nflat,50\n=B3,700\nB4,800\nB5,750\n");
        String many = STUDY.replace("  height_mm: 700\n", "") + ULTIMATE + "table: beams.csv\n";
        Path out = folder.resolve("out");
        Path designs = out.resolve("designs.parquet");
        Path history = out.resolve("history.parquet");
        Path alone = folder.resolve("alone");

        assertThat(run(many, out, "--master", "local[2]").assertDone().out())
                .contains("5 searches: 3 feasible, 1 infeasible, 1 invalid");
        List<Map<String, Object>> rows = DuckDb.rows(designs);
        List<Map<String, Object>> rounds = DuckDb.rows(history);
        assertThat(rows).extracting(row -> row.get("id")).containsExactly("low", "flat", "=B3", "B4", "B5");
        assertThat(rows.get(1)).containsEntry("status", "invalid").containsEntry("steel_kg_per_m", null);

        // As a kill leaves it: the second batch has its history, but not yet its designs.
        Path kept = designs.resolve("part-0000000.parquet");
        Files.setLastModifiedTime(kept, FileTime.fromMillis(0));
        Files.delete(designs.resolve("part-0000001.parquet"));
        assertThat(run(many, out, "--master", "local[1]").assertDone().out())
                .contains("3 feasible, 1 infeasible, 1 invalid (3 kept from an earlier run)");
        assertThat(Files.getLastModifiedTime(kept).toMillis()).isZero();
        assertThat(DuckDb.rows(designs)).isEqualTo(rows);
        assertThat(DuckDb.rows(history)).isEqualTo(rounds);

        // A search alone sends its islands to Spark, and goes the same way.
        run(STUDY + ULTIMATE, alone).assertDone();
        assertThat(DuckDb.query("select * exclude (case_id) from %s", alone.resolve("history.parquet")))
                .isEqualTo(DuckDb.query("select * exclude (case_id) from %s where case_id = 2", history));
        run(many.replace("moment_knm: 350", "moment_knm: 351"), out).assertRefused("another study");
    }

    private Cli run(String study, Path out, String... flags) throws IOException {
        List<Object> args = new ArrayList<>(List.of("run", Studies.write(folder, study), "--out", out));
        args.addAll(List.of(flags));
        return Cli.run(args.toArray());
    }

    /** Feeds a row's fields to {@code torsa check}. */
    private Map<String, Object> check(Map<String, Object> row) throws IOException {
        List<String> fields = Catalog.DEFAULT.fields().stream()
                .map(Field::column)
                .filter(row::containsKey)
                .toList();
        String cells = fields.stream()
                .map(field -> Objects.toString(row.get(field), ""))
                .collect(Collectors.joining(","));
        Path table = Files.writeString(folder.resolve("winner.csv"), String.join(",", fields) + "\n" + cells + "\n");
        return Cli.run("check", table, "--models", "ec2", "--format", "json")
                .jsonRows()
                .get(0);
    }
}
