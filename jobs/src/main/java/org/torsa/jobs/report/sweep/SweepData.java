package org.torsa.jobs.report.sweep;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.torsa.jobs.io.results.Json;
import org.torsa.jobs.study.rows.Column;

/** The aggregates as {@code sweep.js} reads them. The chief outputs keep their maps when the page is full. */
record SweepData(Scan.Plan plan, Scan scan, Set<String> chief) {
    /** With ECharts and the rest of the page, this stays under 5 MB. */
    private static final int MOST_BYTES = 3_600_000;

    private static final int MOST_BYTES_BESIDE_MAPS = 2_000_000;

    /** Adds the inputs and the outputs to the JSON, as far as the page has room: the chief outputs come first. */
    void addTo(ObjectNode json) {
        addInputs(json);
        json.set("verdicts", scan.verdicts().toJson());
        ObjectNode cases = json.putObject("cases").put("all", scan.cases()[Layout.ALL]);
        cases.put("effects", Packed.of(byBin(cell -> scan.cases()[cell], 0, Double::sum)));
        cases.put("maps", Packed.of(byMapCell(cell -> scan.cases()[cell])));
        ArrayNode outputs = json.putArray("outputs");
        ArrayNode leftOut = json.putArray("leftOut");
        List<Column> present = plan.outputs().stream()
                .filter(output -> hasValues(output) && !overflows(output))
                .sorted(Comparator.comparing(output -> !chief.contains(output.name())))
                .toList();
        plan.outputs().stream().filter(this::overflows).forEach(output -> leftOut.add(output.name()));
        long bytes = json.toString().length();
        for (Column output : present) {
            if (bytes < MOST_BYTES_BESIDE_MAPS) {
                outputs.add(summary(output));
                bytes += outputs.get(outputs.size() - 1).toString().length();
            }
        }
        for (int i = 0; i < present.size(); i++) {
            ObjectNode maps = maps(present.get(i));
            int size = maps.toString().length();
            if (i < outputs.size() && bytes + size <= MOST_BYTES) {
                ((ObjectNode) outputs.get(i)).set("maps", maps);
                bytes += size;
            } else {
                leftOut.add(present.get(i).name());
            }
        }
    }

    /** The planes' cases, with a word as its position among the column's words, counted from 1. */
    ObjectNode planes(Planes planes) {
        ObjectNode json = planes.toJson(scan::rowName);
        ObjectNode columns = json.putObject("columns");
        long[] ids = planes.caseIds();
        for (int i = 0; i < plan.pickedColumns().size(); i++) {
            Column column = plan.pickedColumns().get(i);
            boolean text = column.type() == Column.Type.TEXT;
            List<String> words =
                    text ? List.copyOf(scan.words(column.name()).counts().keySet()) : List.of();
            double[] values = new double[ids.length];
            for (int at = 0; at < ids.length; at++) {
                Object value = Objects.requireNonNull(scan.picked().get(ids[at]))[i];
                if (value instanceof Double number) {
                    values[at] = number;
                } else {
                    values[at] = value instanceof String word ? words.indexOf(word) + 1 : text ? 0 : Double.NaN;
                }
            }
            columns.put(column.name(), Packed.of(values));
        }
        return json;
    }

    private void addInputs(ObjectNode json) {
        Layout layout = plan.layout();
        ArrayNode inputs = json.putArray("inputs");
        for (int i = 0; i < layout.inputs().size(); i++) {
            Input input = layout.inputs().get(i);
            inputs.addObject()
                    .put("name", input.name())
                    .put("swept", input.key() >= 0)
                    .put("mapped", layout.isMapped(i))
                    .put("grouped", input.grouped())
                    .putPOJO("labels", input.labels());
        }
    }

    private boolean overflows(Column output) {
        return output.type() != Column.Type.NUMBER && scan.words(output.name()).overflows();
    }

    private boolean hasValues(Column output) {
        if (output.type() != Column.Type.NUMBER) {
            return scan.words(output.name()).counts().values().stream().anyMatch(counts -> counts[Layout.ALL] > 0);
        }
        NumberCells cells = scan.numbers(output.name());
        return cells.get(Layout.ALL, NumberCells.FINITE) + cells.get(Layout.ALL, NumberCells.INFINITE) > 0;
    }

    private ObjectNode summary(Column output) {
        ObjectNode json = Json.MAPPER.createObjectNode().put("name", output.name());
        if (output.type() != Column.Type.NUMBER) {
            ArrayNode words = json.putArray("words");
            ArrayNode effects = json.putObject("effects").putArray("words");
            scan.words(output.name()).counts().forEach((word, counts) -> {
                words.add(word);
                effects.add(Packed.of(byBin(cell -> counts[cell], 0, Double::sum)));
            });
            return json;
        }
        NumberCells cells = scan.numbers(output.name());
        json.set("all", figures(output, (figure, start, join) -> new double[] {cells.get(Layout.ALL, figure)}));
        json.set(
                "effects",
                figures(output, (figure, start, join) -> byBin(cell -> cells.get(cell, figure), start, join)));
        SobolIndices indices = new SobolIndices(plan.design(), plan.layout(), scan);
        json.set("sobol", indices.ofValue(cells));
        if (output.name().endsWith(Scan.UTILIZATION)) {
            json.set("sobolOfPassing", indices.ofPassing(cells));
        }
        return json;
    }

    private ObjectNode maps(Column output) {
        if (output.type() == Column.Type.NUMBER) {
            NumberCells cells = scan.numbers(output.name());
            return figures(output, (figure, start, join) -> byMapCell(cell -> cells.get(cell, figure)));
        }
        ObjectNode json = Json.MAPPER.createObjectNode();
        ArrayNode words = json.putArray("words");
        scan.words(output.name()).counts().values().forEach(counts -> words.add(Packed.of(byMapCell(c -> counts[c]))));
        return json;
    }

    /** One figure of {@link NumberCells} over some cells, given how to join those of several levels. */
    @FunctionalInterface
    private interface View {
        double[] of(int figure, double start, DoubleBinaryOperator join);
    }

    /** The extremes are left out where no cell has two values, since the mean then is the value. */
    private static ObjectNode figures(Column output, View view) {
        double[] finite = view.of(NumberCells.FINITE, 0, Double::sum);
        double[] means = view.of(NumberCells.SUM, 0, Double::sum);
        Arrays.setAll(means, cell -> means[cell] / finite[cell]);
        ObjectNode json = Json.MAPPER
                .createObjectNode()
                .put("finite", Packed.of(finite))
                .put("infinite", Packed.of(view.of(NumberCells.INFINITE, 0, Double::sum)))
                .put("mean", Packed.of(means));
        if (Arrays.stream(finite).anyMatch(count -> count > 1)) {
            json.put("min", Packed.of(view.of(NumberCells.MIN, Double.POSITIVE_INFINITY, Math::min)));
            json.put("max", Packed.of(view.of(NumberCells.MAX, Double.NEGATIVE_INFINITY, Math::max)));
        }
        if (output.name().endsWith(Scan.UTILIZATION)) {
            json.put("passing", Packed.of(view.of(NumberCells.AT_MOST_ONE, 0, Double::sum)));
        }
        return json;
    }

    private double[] byMapCell(IntToDoubleFunction figure) {
        return IntStream.range(plan.layout().firstMapCell(), plan.layout().cells())
                .mapToDouble(figure)
                .toArray();
    }

    /** Over the bins of the first input, then of the second, and so on. */
    private double[] byBin(IntToDoubleFunction figure, double start, DoubleBinaryOperator join) {
        List<Input> inputs = plan.layout().inputs();
        double[] bins = new double[inputs.stream().mapToInt(Input::bins).sum()];
        Arrays.fill(bins, start);
        int first = 0;
        for (int i = 0; i < inputs.size(); i++) {
            for (int level = 0; level < inputs.get(i).levels(); level++) {
                int bin = first + inputs.get(i).bin(level);
                bins[bin] = join.applyAsDouble(
                        bins[bin], figure.applyAsDouble(plan.layout().levelCell(i, level)));
            }
            first += inputs.get(i).bins();
        }
        return bins;
    }
}
