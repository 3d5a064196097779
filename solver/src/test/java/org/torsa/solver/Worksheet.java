package org.torsa.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.torsa.solver.model.Load;
import org.torsa.solver.model.Model;
import org.torsa.solver.model.Output;
import org.torsa.solver.model.Result;
import org.torsa.solver.model.Settings;
import org.torsa.solver.model.Trace;
import org.torsa.solver.model.Unit;
import org.torsa.solver.section.Section;

/**
 * One explained solve, to be set against a calculation made elsewhere. Expectations are written {@code name=value}, in the
 * units that a user sees, and numbers must agree to 1e-5.
 */
public final class Worksheet {
    private final Model model;
    private final List<String> symbols = new ArrayList<>();
    private final List<Double> values = new ArrayList<>();
    private final Result result;

    /** Solves, and asserts that explaining leaves the result as it is. */
    public Worksheet(Model model, Section section, Settings settings, Load load) {
        this.model = model;
        Trace trace = new Trace() {
            @Override
            public void heading(String title) {}

            @Override
            public double step(String symbol, double value, Unit unit, String meaning, String source) {
                symbols.add(symbol);
                values.add(unit.fromSolver(value));
                return value;
            }
        };
        result = model.prepare(section, settings, trace).solve(load);
        assertThat(result)
                .hasToString(model.prepare(section, settings).solve(load).toString());
    }

    public Result result() {
        return result;
    }

    public List<String> symbols() {
        return symbols;
    }

    /** The last step with this symbol. */
    public double step(String symbol) {
        assertThat(symbols).contains(symbol);
        return values.get(symbols.lastIndexOf(symbol));
    }

    /** Asserts these steps in this order, with any others between them. */
    public Worksheet shows(String steps) {
        int[] next = {0};
        forEachPair(steps, (symbol, expected) -> {
            List<String> rest = symbols.subList(next[0], symbols.size());
            assertThat(rest).contains(symbol);
            next[0] += rest.indexOf(symbol);
            assertClose(symbol, values.get(next[0]++), expected);
        });
        return this;
    }

    /** Asserts these outputs. */
    public Worksheet gives(String outputs) {
        forEachPair(outputs, (name, expected) -> {
            Output output = model.outputs().stream()
                    .filter(candidate -> candidate.name().equals(name))
                    .findFirst()
                    .orElseThrow();
            switch (output.type()) {
                case NUMBER ->
                    assertClose(
                            name, output.unit().fromSolver(result.number(name).orElseThrow()), expected);
                case TEXT -> assertThat(result.text(name)).as(name).contains(expected);
                case FLAG ->
                    assertThat(result.flag(name).map(String::valueOf)).as(name).contains(expected);
            }
        });
        return this;
    }

    private static void forEachPair(String pairs, BiConsumer<String, String> check) {
        for (String pair : pairs.strip().split("\\s+", -1)) {
            int equals = pair.indexOf('=');
            check.accept(pair.substring(0, equals), pair.substring(equals + 1));
        }
    }

    private static void assertClose(String name, double actual, String expected) {
        double value = Double.parseDouble(expected);
        assertThat(actual).as(name).isCloseTo(value, within(1e-5 * Math.abs(value)));
    }
}
