package org.torsa.jobs.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.torsa.jobs.io.results.Json;
import org.torsa.jobs.study.cases.Case;
import org.torsa.jobs.study.cases.Field;
import org.torsa.jobs.study.cases.InvalidCaseException;

/** The zones of one layout, each with what it takes to draw its section. A lone section is one zone. */
final class Drawings {
    private static final int MOST_BARS = 20_000;

    private final ArrayNode zones = Json.MAPPER.createArrayNode();
    private final List<Field> stated;
    private int bars;

    /** {@code stated} are the fields that the study states. */
    Drawings(List<Field> stated) {
        this.stated = stated;
    }

    /** Takes a row with its whole polygon. */
    void addZone(ObjectNode row) {
        try {
            row.set(
                    "drawing",
                    SectionDrawing.of(
                            Case.of(SectionDrawing.caseOf(row, stated)).section()));
        } catch (InvalidCaseException e) {
            row.put("notDrawn", e.getMessage());
        }
        zones.add(Records.withShortPolygon(row));
    }

    /** A zone whose bars do not all fit in the page is not drawn at all. */
    void addBar(ObjectNode row) {
        if (zones.path(row.path("zone").asInt() - 1) instanceof ObjectNode zone && zone.has("drawing")) {
            SectionDrawing.addBar(
                    row.path("offset_mm").asDouble(),
                    row.path("depth_mm").asDouble(),
                    row.path("diameter_mm").asDouble(),
                    zone.path("drawing"));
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
