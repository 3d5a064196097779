package org.torsa.jobs.calibrate.safety;

import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.torsa.jobs.calibrate.safety.ModelErrors.ModelError;
import org.torsa.jobs.io.input.InputException;
import org.torsa.jobs.io.input.Names;
import org.torsa.jobs.io.print.Format;
import org.torsa.jobs.io.print.Listing;

/** The safety that each stage reaches in each mode of failure, beside that mode's model error. */
record SafetyByMode(List<SafetyReached> stages, ModelErrors errors) {
    private record Line(String mode, SafetyReached reached, ModelError error, boolean hasOwnError) {
        double bias() {
            return error.scatter().mean(1);
        }

        double cov() {
            Scatter scatter = error.scatter();
            return Double.isNaN(scatter.cov()) ? scatter.deviation() / bias() : scatter.cov();
        }

        String source() {
            return (error.tests() == 0 ? "stated" : error.tests() + " tests") + (hasOwnError ? "" : ", for any mode");
        }
    }

    List<String> lines() throws IOException {
        StringWriter table = new StringWriter();
        new Listing<Line>()
                .text("", line -> line.reached.name())
                .text("mode", line -> line.mode.isEmpty() ? "not named" : line.mode)
                .whole("assessed", line -> line.reached.found().size())
                .fixed("mean", 2, line -> line.reached.mean(Safety::index))
                .fixed("least", 2, line -> line.reached.least())
                .fixed("reserve", 2, line -> line.reached.mean(Safety::reserve))
                .fixed("bias", 3, Line::bias)
                .fixed("cov", 3, Line::cov)
                .text("model error from", Line::source)
                .print(all(), Format.TABLE, table);
        List<String> lines = new ArrayList<>(List.of("", "The index by mode, the least safe first"));
        lines.addAll(table.toString().lines().toList());
        List<String> met = stages.stream()
                .flatMap(stage -> stage.found().stream())
                .flatMap(safety -> Stream.of(safety.errorMode(), safety.failureMode()))
                .filter(mode -> !mode.isEmpty())
                .distinct()
                .toList();
        // A model does not list its modes, so this is what shows a misspelt one.
        errors.byMode().forEach((mode, error) -> {
            if (error.tests() == 0 && !met.contains(mode)) {
                lines.add("No index rests on the error stated for " + InputException.quote(mode)
                        + Names.suggestion(mode, met));
            }
        });
        return lines;
    }

    List<Map<String, Object>> toJson() {
        List<Map<String, Object>> rows = new ArrayList<>();
        for (Line line : all()) {
            Map<String, Object> json = new LinkedHashMap<>();
            json.put("stage", line.reached.name());
            json.put("mode", line.mode);
            json.put("assessed", line.reached.found().size());
            json.put("beta_mean", line.reached.mean(Safety::index));
            json.put("beta_min", line.reached.least());
            json.put("reserve", line.reached.mean(Safety::reserve));
            json.put("bias", line.bias());
            json.put("cov", line.cov());
            json.put("source", line.source());
            json.values().removeIf(Double.valueOf(Double.NaN)::equals);
            rows.add(json);
        }
        return rows;
    }

    private List<Line> all() {
        return stages.stream()
                .flatMap(stage -> stage.ranked().stream()
                        .map(i -> stage.of(i).errorMode())
                        .distinct()
                        .map(mode -> new Line(
                                mode,
                                stage.ofMode(mode),
                                errors.of(mode),
                                errors.byMode().containsKey(mode))))
                .toList();
    }
}
