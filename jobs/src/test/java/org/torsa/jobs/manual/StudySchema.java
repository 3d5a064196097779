package org.torsa.jobs.manual;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.stream.Collectors;
import org.torsa.jobs.io.results.Json;
import org.torsa.jobs.study.cases.Catalog;
import org.torsa.jobs.study.cases.Field;
import org.torsa.jobs.study.cases.LoadShare;
import org.torsa.solver.Models;
import org.torsa.solver.model.Model;
import org.torsa.solver.model.Unit;

/** The JSON Schema of a study: its frame of keys, filled with the declared models, fields and coefficients. */
final class StudySchema {
    private StudySchema() {}

    static String text() throws IOException {
        ObjectNode schema;
        try (InputStream frame = StudySchema.class.getResourceAsStream("study-frame.json")) {
            schema = (ObjectNode) Json.MAPPER.readTree(frame);
        }
        ObjectNode definitions = (ObjectNode) schema.get("definitions");
        ArrayNode models = knownOrOwn(definitions.putObject("model"));
        Models.all().forEach(model -> models.add(model.name()));
        ArrayNode coefficients = knownOrOwn(definitions.putObject("coefficient"));
        ObjectNode fields =
                definitions.putObject("fields").put("type", "object").put("additionalProperties", false);
        for (Field field : Catalog.DEFAULT.fields()) {
            fields.withObjectProperty("properties").set(field.name(), values(field));
            Catalog.DEFAULT.coefficient(field).ifPresent(coefficient -> coefficients.add(coefficient.name()));
            if (field.unit() != Unit.NONE) {
                String stem = field.name().substring(0, field.name().lastIndexOf('_'));
                String anotherUnit = "^(?!" + field + "$)" + stem + "_(?!.*_)";
                fields.withObjectProperty("patternProperties")
                        .putObject(anotherUnit)
                        .put("$ref", "#/definitions/numbers");
            }
        }
        String builtIn = Models.all().stream().map(Model::name).collect(Collectors.joining("|"));
        fields.withObjectProperty("patternProperties")
                .putObject("^(?!(" + builtIn + ")\\.)\\w+\\.")
                .put("$ref", "#/definitions/numbers");
        fields.withObjectProperty("properties")
                .withObjectProperty(LoadShare.MODEL)
                .withArrayProperty("anyOf")
                .addObject()
                .putArray("type")
                .add("string")
                .add("array");
        return schema.toPrettyString() + "\n";
    }

    /** The list of names that an editor offers. A study's own formulas may add any other. */
    private static ArrayNode knownOrOwn(ObjectNode definition) {
        ArrayNode either = definition.putArray("anyOf");
        ArrayNode known = either.addObject().putArray("enum");
        either.addObject().put("type", "string");
        return known;
    }

    private static ObjectNode values(Field field) {
        String otherwise = field.defaultText().isEmpty() ? "" : " [" + field.defaultText() + "]";
        ObjectNode values = Json.MAPPER.createObjectNode().put("description", field.help() + otherwise);
        if (field.isNumeric()) {
            // The bounds act on a single number alone, as in Torsa: in a list, a value outside them makes invalid rows.
            values.put("minimum", plain(field.min())).put("maximum", plain(field.max()));
            values.putArray("allOf").addObject().put("$ref", "#/definitions/numbers");
        } else if (field.choices().isEmpty()) {
            values.putArray("type").add("string").add("array");
        } else {
            ObjectNode word = Json.MAPPER.createObjectNode();
            if (field.isFlag()) {
                word.put("type", "boolean");
            } else {
                field.choices().forEach(word.putArray("enum")::add);
            }
            values.putArray("anyOf")
                    .add(word)
                    .addObject()
                    .put("type", "array")
                    .put("minItems", 1)
                    .set("items", word);
        }
        return values;
    }

    private static BigDecimal plain(double value) {
        return new BigDecimal(BigDecimal.valueOf(value).stripTrailingZeros().toPlainString());
    }
}
