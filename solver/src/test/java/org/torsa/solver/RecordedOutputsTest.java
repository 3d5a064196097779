package org.torsa.solver;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;
import org.torsa.solver.model.Basis;
import org.torsa.solver.model.Load;
import org.torsa.solver.model.Model;
import org.torsa.solver.model.Output;
import org.torsa.solver.model.Result;
import org.torsa.solver.model.Settings;
import org.torsa.solver.section.Section;

/**
 * A regression test: the outputs of every model on seeded cases stay as they were recorded. It shows that a change left
 * the results alone, and says nothing of whether they are right.
 */
class RecordedOutputsTest {
    private static final Path RECORD =
            Path.of(System.getProperty("torsa.record", "src/test/resources/recorded-outputs.tsv"));
    private static final int CASES = Integer.getInteger("torsa.cases", 40);

    @Test
    void everyModelGivesWhatWasRecorded() throws IOException {
        List<String> lines = outputs();
        if (Boolean.getBoolean("torsa.rerecord")) {
            Files.write(RECORD, lines);
        }
        List<String> recorded = Files.readAllLines(RECORD);
        List<String> changes = new ArrayList<>();
        for (String line : recorded) {
            String[] was = line.split("\t", -1);
            Model model = Models.named(was[1]);
            String[] is = lines.get(Integer.parseInt(was[0]) * Models.all().size()
                            + Models.all().indexOf(model))
                    .split("\t", -1);
            // The strength of truss is the flat peak of a curve, and the state there is found less closely than its
            // load.
            double tolerance = was[1].equals("truss") ? 1e-5 : 1e-8;
            for (int i = 2; i < was.length; i++) {
                if (!agree(was[i], is[i], tolerance)) {
                    String name = i == 2 ? "status" : model.outputs().get(i - 3).name();
                    changes.add("case %s, %s %s: was %s, is %s".formatted(was[0], model, name, was[i], is[i]));
                }
            }
        }

        assertThat(recorded).hasSizeGreaterThanOrEqualTo(12 * CASES);
        assertThat(changes).isEmpty();
    }

    /** A line for each case and model: the case's number, the model, its status, and its outputs in their order. */
    private static List<String> outputs() {
        RandomCases cases = new RandomCases(2026);
        List<String> lines = new ArrayList<>();
        for (int i = 0; i < CASES; i++) {
            Section section = cases.section();
            Load load = cases.load(section).times(i % 3 == 0 ? 0.3 : 1);
            Settings settings = Settings.DEFAULT.withBasis(i % 2 == 0 ? Basis.DESIGN : Basis.NOMINAL);
            for (Model model : Models.all()) {
                Result result = model.prepare(section, settings).solve(load);
                StringJoiner line = new StringJoiner("\t").add(i + "\t" + model + "\t" + result.status());
                model.outputs().forEach(output -> line.add(cell(result, output)));
                lines.add(line.toString());
            }
        }
        return lines;
    }

    private static String cell(Result result, Output output) {
        return output.type() == Output.Type.TEXT
                ? result.text(output).orElse("")
                : result.number(output).stream()
                        .mapToObj(value -> value % 1 == 0 && Math.abs(value) < 1e9
                                ? Long.toString((long) value)
                                : String.format(Locale.ROOT, "%.10g", value))
                        .findAny()
                        .orElse("");
    }

    private static boolean agree(String was, String is, double tolerance) {
        String number = "-?\\d[\\d.e+-]*";
        return was.equals(is)
                || (was.matches(number)
                        && is.matches(number)
                        && Math.abs(Double.parseDouble(is) - Double.parseDouble(was))
                                <= tolerance * Math.abs(Double.parseDouble(was)));
    }
}
