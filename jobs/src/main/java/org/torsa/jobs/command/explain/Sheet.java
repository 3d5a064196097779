package org.torsa.jobs.command.explain;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.torsa.jobs.io.input.Decimals;
import org.torsa.jobs.study.cases.Catalog;
import org.torsa.solver.model.Model;

/** Steps as a calculation sheet: a title for each model, a heading for each part, and aligned lines below it. */
final class Sheet {
    /** Enough that a reader's own arithmetic from one line to the next agrees to four. */
    private static final int DIGITS = 5;

    private Sheet() {}

    /** The picture ends what is said of the case itself. */
    static void print(List<Step> steps, Catalog catalog, List<String> picture, Writer out) throws IOException {
        String model = "";
        String gap = "";
        for (List<Step> part : parts(steps)) {
            Step first = part.get(0);
            if (!first.model().equals(model)) {
                if (model.isEmpty()) {
                    out.write("\nDrawing\n  " + String.join("\n  ", picture) + "\n");
                }
                model = first.model();
                String title = title(catalog.model(model));
                out.write("\n" + title + "\n" + "=".repeat(title.length()) + "\n");
            }
            out.write(gap + (first.part().isEmpty() ? "" : first.part() + "\n"));
            printLines(part, out);
            gap = "\n";
        }
        out.flush();
    }

    private static String title(Model model) {
        return model.name() + ": " + model.edition().orElse(model.summary());
    }

    private static List<List<Step>> parts(List<Step> steps) {
        List<List<Step>> parts = new ArrayList<>();
        int start = 0;
        for (int i = 1; i <= steps.size(); i++) {
            Step first = steps.get(start);
            if (i == steps.size()
                    || !steps.get(i).model().equals(first.model())
                    || !steps.get(i).part().equals(first.part())) {
                parts.add(steps.subList(start, i));
                start = i;
            }
        }
        return parts;
    }

    private static void printLines(List<Step> part, Writer out) throws IOException {
        int symbolWidth = width(part, Step::symbol);
        int quantityWidth = width(part, Sheet::quantity);
        int meaningWidth = width(part, Step::meaning);
        for (Step step : part) {
            String rest = padded(quantity(step), quantityWidth) + "  " + padded(step.meaning(), meaningWidth) + "  "
                    + step.source();
            String line = "  " + padded(step.symbol(), symbolWidth) + " = "
                    + (step.word().isEmpty() ? rest : step.word());
            out.write(line.stripTrailing() + "\n");
        }
    }

    private static String quantity(Step step) {
        if (Double.isNaN(step.value())) {
            return "";
        }
        return Decimals.rounded(step.value(), DIGITS) + (step.unit().isEmpty() ? "" : " " + step.unit());
    }

    private static int width(List<Step> part, Function<Step, String> cell) {
        return part.stream().map(cell).mapToInt(String::length).max().orElse(0);
    }

    private static String padded(String text, int width) {
        return text + " ".repeat(width - text.length());
    }
}
