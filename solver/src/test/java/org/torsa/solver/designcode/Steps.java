package org.torsa.solver.designcode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.torsa.solver.model.Load;
import org.torsa.solver.model.Model;
import org.torsa.solver.model.Result;
import org.torsa.solver.model.Settings;
import org.torsa.solver.model.Trace;
import org.torsa.solver.model.Unit;
import org.torsa.solver.section.Section;

/** The steps of one solve by symbol, in the units shown, so that a table tests the path that users run. */
public final class Steps implements Trace {
    private record Step(double value, String meaning, String source) {}

    private final Map<String, Step> steps = new HashMap<>();
    private Result result;

    public static Steps of(Model model, Section section, Settings settings, Load load) {
        Steps steps = new Steps();
        steps.result = model.prepare(section, settings, steps).solve(load);
        return steps;
    }

    public Result result() {
        return result;
    }

    public double value(String symbol) {
        return find(symbol).value();
    }

    /** Asserts a step to 1e-5 of the expected value, the tolerance of the reference tables. */
    public Steps show(String symbol, double expected) {
        assertThat(value(symbol)).as(symbol).isCloseTo(expected, within(1e-5 * Math.abs(expected)));
        return this;
    }

    /** Asserts a sheet of {@code symbol = value}, parted by semicolons or lines. */
    public Steps show(String sheet) {
        sheet.replace(';', '\n')
                .lines()
                .map(entry -> entry.split("=", 2))
                .forEach(entry -> show(entry[0].strip(), Double.parseDouble(entry[1])));
        return this;
    }

    public Steps cite(String symbol, String source) {
        assertThat(find(symbol).source()).as(symbol).isEqualTo(source);
        return this;
    }

    public Steps say(String symbol, String words) {
        assertThat(find(symbol).meaning()).as(symbol).endsWith(words);
        return this;
    }

    public Steps omit(String... symbols) {
        assertThat(steps).doesNotContainKeys(symbols);
        return this;
    }

    /** Asserts the result's check. The angle is null where no truss governs. */
    public Steps endIn(double utilization, @Nullable Double angle, String mode, String clause) {
        assertThat(result.number("utilization").orElseThrow()).isCloseTo(utilization, withinPercentage(1e-3));
        if (angle == null) {
            assertThat(result.number("strut_angle")).isEmpty();
        } else {
            assertThat(result.number("strut_angle").orElseThrow()).isCloseTo(angle, within(1e-3));
        }
        return endIn(mode, clause);
    }

    public Steps endIn(String mode, String clause) {
        assertThat(result.text("mode")).contains(mode);
        assertThat(result.text("clause")).contains(clause);
        return this;
    }

    /** Asserts the broken rules, and the worst required ÷ provided. */
    public Steps detail(String rules, double utilization) {
        assertThat(result.text("detailing")).contains(rules);
        assertThat(result.number("detailing_utilization").orElseThrow()).isCloseTo(utilization, withinPercentage(1e-3));
        return this;
    }

    private Step find(String symbol) {
        assertThat(steps).containsKey(symbol);
        return steps.get(symbol);
    }

    @Override
    public void heading(String title) {}

    @Override
    public double step(String symbol, double value, Unit unit, String meaning, String source) {
        steps.put(symbol, new Step(unit.fromSolver(value), meaning, source));
        return value;
    }
}
