package org.torsa.solver.geometry;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.distance.DistanceOp;
import org.locationtech.jts.operation.valid.IsValidOp;
import org.locationtech.jts.operation.valid.TopologyValidationError;

/** What is left to JTS: reading a polygon, telling whether it is sound, and offsetting one that is not convex. */
public final class Polygons {
    /** The most vertices that a polygon may have, those of its holes included. */
    public static final int MOST_VERTICES = 1000;

    /** In characters. */
    private static final int LONGEST_TEXT = 100_000;

    private static final GeometryFactory FACTORY = new GeometryFactory();

    private Polygons() {}

    /**
     * From WKT with y upwards, in either winding and with its rings closed or not. The region is centred on its width.
     *
     * @throws IllegalArgumentException with the reason, and the place in the text's own coordinates
     */
    public static Region ofWkt(String text) {
        Polygon polygon = read(text);
        requireValid(polygon);
        Envelope bounds = polygon.getEnvelopeInternal();
        List<Ring> rings = new ArrayList<>();
        for (LinearRing ring : rings(polygon)) {
            rings.add(ring(ring, bounds.centre().x, bounds.getMaxY()));
        }
        return new Region(rings.get(0), List.copyOf(rings.subList(1, rings.size())));
    }

    /** The lines that run at a distance inside a ring, or outside it if that is negative, with sharp corners. */
    public static List<Ring> inset(Ring ring, double distance) {
        BufferParameters sharp = new BufferParameters();
        sharp.setJoinStyle(BufferParameters.JOIN_MITRE);
        sharp.setSimplifyFactor(0);
        Geometry moved = BufferOp.bufferOp(polygon(ring), -distance, sharp);
        List<Ring> rings = new ArrayList<>();
        for (int i = 0; i < moved.getNumGeometries() && !moved.isEmpty(); i++) {
            rings.add(ring(((Polygon) moved.getGeometryN(i)).getExteriorRing(), 0, 0));
        }
        return rings;
    }

    private static Polygon read(String text) {
        if (text.length() > LONGEST_TEXT || text.chars().filter(c -> c == ',').count() > 2L * MOST_VERTICES) {
            throw tooManyVertices();
        }
        // A collection is read by recursion, to any depth.
        if (!text.strip().toUpperCase(Locale.ROOT).matches("(?s)(MULTI)?POLYGON\\b.*\\)")) {
            throw new IllegalArgumentException("expected WKT such as POLYGON ((0 0, 300 0, 300 600, 0 600))");
        }
        WKTReader reader = new WKTReader(FACTORY);
        reader.setFixStructure(true);
        Geometry geometry;
        try {
            geometry = reader.read(text);
        } catch (ParseException e) {
            throw new IllegalArgumentException("not valid WKT: " + e.getMessage(), e);
        }
        // The reader stops at the bracket that closes the first geometry, and would drop a hole written after it.
        int open = 0;
        for (int i = text.indexOf('('); i < text.lastIndexOf(')'); i++) {
            open += text.charAt(i) == '(' ? 1 : text.charAt(i) == ')' ? -1 : 0;
            if (open == 0) {
                throw new IllegalArgumentException("not valid WKT: more follows the bracket that closes the polygon");
            }
        }
        if (geometry.getNumGeometries() != 1 || geometry.isEmpty()) {
            throw new IllegalArgumentException(
                    "found " + geometry.getNumGeometries() + " separate polygons, expected one");
        }
        Polygon polygon = (Polygon) geometry.getGeometryN(0);
        if (polygon.getNumPoints() - polygon.getNumInteriorRing() - 1 > MOST_VERTICES) {
            throw tooManyVertices();
        }
        return polygon;
    }

    private static IllegalArgumentException tooManyVertices() {
        return new IllegalArgumentException("the polygon is past the limit of " + MOST_VERTICES + " vertices");
    }

    private static void requireValid(Polygon polygon) {
        TopologyValidationError error = new IsValidOp(polygon).getValidationError();
        if (error != null) {
            String fault = switch (error.getErrorType()) {
                case TopologyValidationError.HOLE_OUTSIDE_SHELL -> "a hole lies outside the polygon";
                case TopologyValidationError.NESTED_HOLES -> "a hole lies inside another";
                case TopologyValidationError.DISCONNECTED_INTERIOR -> "its holes cut the polygon in two";
                case TopologyValidationError.TOO_FEW_POINTS -> "a ring has fewer than three vertices";
                case TopologyValidationError.INVALID_COORDINATE -> "a coordinate is not a number";
                default -> "the polygon crosses or touches itself";
            };
            throw faultAt(fault, error.getCoordinate());
        }
        // WKT lets a hole touch another ring at a point, where a wall would have no thickness.
        List<LinearRing> rings = rings(polygon);
        for (int i = 0; i < rings.size(); i++) {
            if (rings.get(i).isEmpty()) {
                throw new IllegalArgumentException("a hole has no vertices");
            }
            for (int j = 0; j < i; j++) {
                if (rings.get(i).isWithinDistance(rings.get(j), 0)) {
                    throw faultAt(
                            "a hole touches another edge", DistanceOp.nearestPoints(rings.get(i), rings.get(j))[0]);
                }
            }
        }
    }

    private static IllegalArgumentException faultAt(String fault, Coordinate place) {
        return new IllegalArgumentException(fault + " at (" + plain(place.x) + ", " + plain(place.y) + ")");
    }

    private static String plain(double value) {
        return Double.isFinite(value)
                ? new BigDecimal(value, new MathContext(10))
                        .stripTrailingZeros()
                        .toPlainString()
                : Double.toString(value);
    }

    private static List<LinearRing> rings(Polygon polygon) {
        List<LinearRing> rings = new ArrayList<>(List.of(polygon.getExteriorRing()));
        for (int i = 0; i < polygon.getNumInteriorRing(); i++) {
            rings.add(polygon.getInteriorRingN(i));
        }
        return rings;
    }

    private static Ring ring(LinearRing line, double middle, double top) {
        return Ring.of(Arrays.stream(line.getCoordinates())
                .flatMapToDouble(point -> Arrays.stream(new double[] {point.x - middle, top - point.y}))
                .toArray());
    }

    private static Polygon polygon(Ring ring) {
        Coordinate[] points = new Coordinate[ring.size() + 1];
        Arrays.setAll(points, i -> new Coordinate(ring.x(i), -ring.depth(i)));
        return FACTORY.createPolygon(points);
    }
}
