package org.torsa.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.torsa.solver.model.Load;
import org.torsa.solver.model.Model;
import org.torsa.solver.model.Output;
import org.torsa.solver.model.Result;
import org.torsa.solver.model.Settings;
import org.torsa.solver.model.Trace;
import org.torsa.solver.model.Unit;
import org.torsa.solver.section.Section;

/**
 * One explained solve, to be set against a calculation made elsewhere. A sheet is a run of {@code name = value}, in the
 * units that a user sees. Numbers must agree to 1e-5, the tolerance of the reference tables.
 */
public final class Steps implements Trace {
    private static final Pattern ENTRY = Pattern.compile("([^=;\\s][^=;]*?) ?= ?([^;\\s]+)");

    private record Step(double value, String meaning, String source) {}

    private final List<String> symbols = new ArrayList<>();
    private final List<Step> steps = new ArrayList<>();
    private Model model;
    private Result result;

    /** Solves, and asserts that explaining leaves the result as it is. */
    public static Steps of(Model model, Section section, Settings settings, Load load) {
        Steps steps = new Steps();
        steps.model = model;
        steps.result = model.prepare(section, settings, steps).solve(load);
        assertThat(steps.result)
                .hasToString(model.prepare(section, settings).solve(load).toString());
        return steps;
    }

    public Result result() {
        return result;
    }

    public List<String> symbols() {
        return symbols;
    }

    /** Of the last step with this symbol. */
    public double value(String symbol) {
        return find(symbol).value();
    }

    public Steps show(String symbol, double expected) {
        assertClose(symbol, value(symbol), expected);
        return this;
    }

    /** Asserts the last step of each symbol. */
    public Steps show(String sheet) {
        forEachEntry(sheet, (symbol, expected) -> show(symbol, Double.parseDouble(expected)));
        return this;
    }

    /** Asserts these steps in this order, with any others between them. A symbol may come again. */
    public Steps showInOrder(String sheet) {
        int[] next = {0};
        forEachEntry(sheet, (symbol, expected) -> {
            List<String> rest = symbols.subList(next[0], symbols.size());
            assertThat(rest).contains(symbol);
            next[0] += rest.indexOf(symbol);
            assertClose(symbol, steps.get(next[0]++).value(), Double.parseDouble(expected));
        });
        return this;
    }

    /** Asserts these outputs. */
    public Steps give(String sheet) {
        forEachEntry(sheet, (name, expected) -> {
            Output output = model.output(name).orElseThrow();
            switch (output.type()) {
                case NUMBER ->
                    assertClose(
                            name,
                            output.unit().fromSolver(result.number(name).orElseThrow()),
                            Double.parseDouble(expected));
                case TEXT -> assertThat(result.text(name)).as(name).contains(expected);
                case FLAG ->
                    assertThat(result.flag(name).map(String::valueOf)).as(name).contains(expected);
            }
        });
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

    public Steps omit(String... absent) {
        assertThat(symbols).doesNotContain(absent);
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
        assertThat(symbols).contains(symbol);
        return steps.get(symbols.lastIndexOf(symbol));
    }

    private static void forEachEntry(String sheet, BiConsumer<String, String> check) {
        var entries = ENTRY.matcher(sheet).results().toList();
        assertThat(entries).isNotEmpty().hasSize(sheet.split("=", -1).length - 1);
        entries.forEach(entry -> check.accept(entry.group(1), entry.group(2)));
    }

    private static void assertClose(String name, double actual, double expected) {
        assertThat(actual).as(name).isCloseTo(expected, within(1e-5 * Math.abs(expected)));
    }

    @Override
    public void heading(String title) {}

    @Override
    public double step(String symbol, double value, Unit unit, String meaning, String source) {
        symbols.add(symbol);
        steps.add(new Step(unit.fromSolver(value), meaning, source));
        return value;
    }
}
