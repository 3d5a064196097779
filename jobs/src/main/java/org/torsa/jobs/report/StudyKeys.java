package org.torsa.jobs.report;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.lang3.stream.Streams;
import org.torsa.jobs.study.cases.Catalog;
import org.torsa.jobs.study.cases.Field;

/** The columns of the results that the keys of a manifest's study stand for. */
final class StudyKeys {
    private StudyKeys() {}

    /** Those that may differ between the cases of a block with {@code case} and {@code table}, in a study. */
    static List<String> varying(JsonNode study, JsonNode block) {
        return columns(Stream.concat(
                Streams.of(block.path("table").path("fields")).map(JsonNode::asText),
                Stream.of(study.path("variables"), block.path("case"))
                        .flatMap(keys -> keys.properties().stream())
                        .filter(key ->
                                key.getValue().isArray() || key.getValue().has("from"))
                        .map(Map.Entry::getKey)));
    }

    /** The fields that a study states in any way. A column with a later field's name may be one that its table carried. */
    static List<Field> stated(JsonNode study) {
        Stream<String> keys = Stream.of("case", "choose")
                .flatMap(block -> study.path(block).properties().stream())
                .map(Map.Entry::getKey);
        return fields(Stream.concat(
                        Streams.of(study.path("table").path("fields")).map(JsonNode::asText), keys))
                .toList();
    }

    /** Those that an optimization chooses. */
    static List<String> chosen(JsonNode study) {
        return columns(study.path("choose").properties().stream().map(Map.Entry::getKey));
    }

    /** A variable, or a coefficient of the study's own models, is in no catalog here. */
    private static List<String> columns(Stream<String> keys) {
        return keys.flatMap(key -> Catalog.DEFAULT.field(key).isPresent()
                        ? fields(Stream.of(key)).map(Field::column)
                        : Stream.of(key.replace('.', '_')))
                .distinct()
                .toList();
    }

    /** A key such as {@code bottom_bars} has the columns of its parts. */
    private static Stream<Field> fields(Stream<String> keys) {
        return keys.flatMap(key -> Catalog.DEFAULT.field(key).stream())
                .flatMap(field -> field.parts().stream())
                .distinct();
    }
}
