package org.torsa.jobs.command.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.torsa.jobs.Cli;

class PrestressSweepTest {
    @Test
    void everyCodeAssessesTheExampleAndFindsThatTendonsStandInForBars() throws IOException {
        List<Map<String, Object>> rows = Cli.run(
                        "check", Cli.ROOT.resolve("configs/prestress-sweep.yaml"), "--format", "json")
                .jsonRows();

        for (String code : List.of("ec2", "aci318", "mc2010")) {
            assertThat(rows.stream().map(row -> row.get(code + "_status")).distinct())
                    .containsExactly("ok");
            assertThat(leastBars(rows, code, 28_500)).as(code).isLessThan(leastBars(rows, code, 11_400) / 2);
        }
    }

    private static double leastBars(List<Map<String, Object>> rows, String code, double tendons) {
        return rows.stream()
                .filter(row -> number(row, "tendon_area_mm2") == tendons)
                .filter(row -> number(row, "moment_knm") == 70_000 && number(row, "torque_knm") == 4000)
                .filter(row -> number(row, code + "_utilization") <= 1)
                .mapToDouble(row -> number(row, "bottom_area_mm2"))
                .min()
                .orElseThrow();
    }

    private static double number(Map<String, Object> row, String column) {
        return ((Number) row.get(column)).doubleValue();
    }
}
