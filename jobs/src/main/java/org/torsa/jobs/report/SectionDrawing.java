package org.torsa.jobs.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.torsa.jobs.io.results.Json;
import org.torsa.jobs.study.cases.CaseValues;
import org.torsa.jobs.study.cases.Catalog;
import org.torsa.jobs.study.cases.DrawnTendon;
import org.torsa.jobs.study.cases.Field;
import org.torsa.solver.section.Point;
import org.torsa.solver.section.Section;
import org.torsa.solver.section.Tendon;

/** What {@code section.js} draws a section from, in mm from its axis and below its top. */
final class SectionDrawing {
    private SectionDrawing() {}

    /** The case that a row of results states in these fields. */
    static CaseValues caseOf(JsonNode row, List<Field> fields) {
        CaseValues values = new CaseValues(Catalog.DEFAULT);
        for (Field field : fields) {
            JsonNode cell = row.path(field.column());
            if (cell.isMissingNode()) {
                continue;
            }
            if (field.type() == Field.Type.TEXT) {
                values.set(field, cell.asText());
            } else {
                values.set(field, number(field, cell));
            }
        }
        return values;
    }

    /** A number, or the position of a word. */
    static double number(Field field, JsonNode value) {
        return field.isNumeric()
                ? value.asDouble()
                : field.parse(value.asText()).orElse(Double.NaN);
    }

    /** The edges, the stirrups and any tendons, with no bars yet. */
    static ObjectNode of(Section section) {
        ObjectNode drawing = Json.MAPPER.createObjectNode();
        addLines(section.outline().edges(), drawing.putArray("edges"));
        addLines(section.stirrupLines(), drawing.putArray("stirrups"));
        drawing.put("stirrupDiameter", section.stirrups().diameter());
        drawing.putArray("bars");
        for (DrawnTendon tendon : DrawnTendon.of(section)) {
            drawing.withArrayProperty("tendons")
                    .addArray()
                    .add((float) tendon.x())
                    .add((float) tendon.depth())
                    .add((float) tendon.steel())
                    .add((float) tendon.duct());
        }
        for (Tendon group : section.tendons()) {
            drawing.withArrayProperty("tendonGroups")
                    .addArray()
                    .add((float) group.area())
                    .add((float) group.depth())
                    .add((float) group.stress());
        }
        return drawing;
    }

    static void addBar(double x, double depth, double diameter, JsonNode drawing) {
        drawing.withArrayProperty("bars")
                .addArray()
                .add((float) x)
                .add((float) depth)
                .add((float) diameter);
    }

    private static void addLines(List<List<Point>> lines, ArrayNode into) {
        for (List<Point> line : lines) {
            ArrayNode points = into.addArray();
            line.forEach(point -> points.addArray().add((float) point.x()).add((float) point.depth()));
        }
    }
}
