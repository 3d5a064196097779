package org.torsa.jobs.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.torsa.jobs.io.results.Json;
import org.torsa.jobs.study.cases.Case;
import org.torsa.jobs.study.cases.CaseValues;
import org.torsa.jobs.study.cases.Catalog;
import org.torsa.jobs.study.cases.Field;
import org.torsa.jobs.study.cases.Fields;
import org.torsa.jobs.study.cases.InvalidCaseException;
import org.torsa.solver.section.Section;

/** The zones of one layout, each with what it takes to draw its section. A lone section is one zone. */
final class Drawings {
    private static final int MOST_BARS = 20_000;

    private final ArrayNode zones = Json.MAPPER.createArrayNode();
    private int bars;

    void addZone(ObjectNode row) {
        CaseValues values = new CaseValues(Catalog.DEFAULT);
        for (Field field : Fields.OF_A_CASE) {
            JsonNode cell = row.path(field.column());
            if (!cell.isMissingNode()) {
                values.set(
                        field,
                        field.isNumeric()
                                ? cell.asDouble()
                                : field.parse(cell.asText()).orElse(Double.NaN));
            }
        }
        try {
            Section section = Case.of(values).section();
            ObjectNode drawing = row.putObject("drawing");
            drawing.putPOJO("layers", section.outline().layers());
            drawing.putPOJO("hoops", section.stirrups().isPresent() ? section.hoops() : List.of());
            drawing.put("stirrupDiameter", section.stirrups().diameter());
            drawing.putArray("bars");
        } catch (InvalidCaseException e) {
            row.put("notDrawn", e.getMessage());
        }
        zones.add(row);
    }

    /** A zone whose bars do not all fit in the page is not drawn at all. */
    void addBar(ObjectNode row) {
        if (zones.path(row.path("zone").asInt() - 1) instanceof ObjectNode zone
                && zone.path("drawing").path("bars") instanceof ArrayNode list) {
            list.addArray()
                    .add(row.path("offset_mm").floatValue())
                    .add(row.path("depth_mm").floatValue())
                    .add(row.path("diameter_mm").floatValue());
            if (++bars > MOST_BARS) {
                zone.put("notDrawn", "it has more bars than the page has room for; see bars.parquet")
                        .remove("drawing");
            }
        }
    }

    ArrayNode toJson() {
        return zones;
    }
}
