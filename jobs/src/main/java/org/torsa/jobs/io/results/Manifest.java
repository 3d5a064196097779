package org.torsa.jobs.io.results;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.torsa.solver.model.Coefficient;
import org.torsa.solver.model.Model;

/**
 * What a results folder says of how it was made. Two runs with equal manifests give the same rows.
 *
 * @param study the study with its defaults filled in, {@code kind} first; maps, lists, numbers and words
 * @param models every model that has a part in the results
 * @param files every single file that the run will write, by its path in the folder
 * @param tables every folder of parts that it will write
 */
public record Manifest(
        Map<String, Object> study,
        List<Model> models,
        @Nullable Long seed,
        List<String> files,
        Map<String, PartNames> tables) {
    /** Raised only with a migration: every earlier folder must still open. */
    public static final int FORMAT_VERSION = 1;

    /** Of a run that writes nothing, until {@link #withFiles} or {@link #withTables} says so. */
    public Manifest(Map<String, Object> study, List<Model> models, @Nullable Long seed) {
        this(study, models, seed, List.of(), Map.of());
    }

    /** With these files too. */
    public Manifest withFiles(Collection<String> more) {
        return new Manifest(
                study,
                models,
                seed,
                Stream.concat(files.stream(), more.stream()).toList(),
                tables);
    }

    /** With these tables, which are all cut alike. */
    public Manifest withTables(Collection<String> names, PartNames parts) {
        return new Manifest(
                study, models, seed, files, names.stream().collect(Collectors.toMap(name -> name, name -> parts)));
    }

    /** What tells one run's results from another's. */
    ObjectNode toJson() {
        ObjectNode json = Json.MAPPER.createObjectNode();
        json.put("format_version", FORMAT_VERSION);
        json.put("product_version", Product.version());
        json.put("product_build", Product.build());
        ObjectNode editions = json.putObject("code_editions");
        models.forEach(model -> model.edition().ifPresent(edition -> editions.put(model.name(), edition)));
        for (Model model : models) {
            Optional<Path> source = Product.foreignSource(model.getClass());
            if (source.isPresent()) {
                json.withObjectProperty("model_builds").put(model.name(), Product.buildOf(source.get()));
            }
        }
        json.set("study", Json.MAPPER.valueToTree(study));
        json.put("seed", seed);
        ObjectNode defaults = json.putObject("coefficient_defaults");
        for (Model model : models) {
            for (Coefficient coefficient : model.coefficients()) {
                if (coefficient.kind() == Coefficient.Kind.CHOICE) {
                    defaults.put(coefficient.name(), coefficient.choices().get(0));
                } else {
                    coefficient.defaultValue().ifPresent(value -> defaults.put(coefficient.name(), value));
                }
            }
        }
        return json;
    }
}
