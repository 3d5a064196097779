package org.torsa.jobs.published;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.torsa.jobs.Cli;
import org.torsa.jobs.Studies;

/** One entry of {@code published/examples.yaml}, which Torsa works through its command line. */
record Example(
        String source,
        @JsonProperty("quoted_in") @Nullable String quotedIn,
        @Nullable String remark,
        String model,
        @JsonProperty("case") Map<String, Object> fields,
        List<Figure> figures) {

    private static final YAMLMapper YAML = new YAMLMapper();

    /** A result column or a step of the explanation, with its published value and relative tolerance. */
    record Figure(@Nullable String column, @Nullable String step, double published, double within) {
        String name() {
            return String.valueOf(column == null ? step : column);
        }
    }

    static List<Example> all() throws IOException {
        return List.of(YAML.readValue(
                Path.of("src/test/resources/published/examples.yaml").toFile(), Example[].class));
    }

    /** What Torsa gives for one of the figures. */
    double computed(Figure figure, Path folder) throws IOException {
        Path study = Studies.write(
                folder, YAML.writeValueAsString(Map.of("kind", "sweep", "models", List.of(model), "case", fields)));
        if (figure.column() != null) {
            return number(Cli.run("check", study, "--format", "json").jsonRows().get(0), figure.name());
        }
        Map<String, Object> step = Cli.run("check", study, "--explain", "--format", "json").jsonRows().stream()
                .filter(row -> model.equals(row.get("model")) && figure.name().equals(row.get("symbol")))
                .findFirst()
                .orElseThrow();
        return number(step, "value");
    }

    private static double number(Map<String, Object> row, String key) {
        return row.get(key) instanceof Number number ? number.doubleValue() : Double.NaN;
    }
}
