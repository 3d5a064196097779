package org.torsa.jobs.study.cases;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.torsa.solver.section.InvalidSectionException;
import org.torsa.solver.section.Outline;

/** The outlines of the WKT texts met lately, so that the many cases of one polygon read and check it once. */
final class RecentPolygons {
    /** Then all are forgotten, so that memory does not grow with a table of polygons. */
    private static final int MOST_KEPT = 256;

    private static final Map<String, Outline> OUTLINES = new ConcurrentHashMap<>();

    private RecentPolygons() {}

    static Outline outline(String wkt) throws InvalidCaseException {
        if (OUTLINES.size() > MOST_KEPT) {
            OUTLINES.clear();
        }
        try {
            return OUTLINES.computeIfAbsent(wkt, Outline::polygon);
        } catch (InvalidSectionException e) {
            throw new InvalidCaseException(Fields.OUTLINE_WKT + ": " + e.getMessage());
        }
    }
}
