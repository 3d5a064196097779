package org.torsa.solver.mechanics.warping;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.triangulate.polygon.PolygonTriangulator;
import org.locationtech.jts.triangulate.tri.Tri;
import org.torsa.solver.numerics.NotConverged;

/** The first triangles, between the boundary's own vertices, by JTS. */
final class EarClipping {
    private static final GeometryFactory FACTORY = new GeometryFactory();

    private EarClipping() {}

    /** Three vertices for each triangle, in the direction of the boundary. */
    static int[] triangles(Boundary boundary) {
        Map<Coordinate, Integer> vertices = new HashMap<>();
        List<LinearRing> rings = new ArrayList<>();
        CoordinateList ring = new CoordinateList();
        List<Tri> triangles;
        try {
            for (int i = 0; i < boundary.size(); i++) {
                Boundary.Edge edge = boundary.edge(i);
                Coordinate point = new Coordinate(edge.line().x0(), edge.line().depth0());
                vertices.put(point, i);
                ring.add(point, true);
                if (edge.next() <= i) {
                    ring.closeRing();
                    rings.add(FACTORY.createLinearRing(ring.toCoordinateArray()));
                    ring.clear();
                }
            }
            LinearRing[] holes = rings.subList(1, rings.size()).toArray(LinearRing[]::new);
            triangles = new PolygonTriangulator(FACTORY.createPolygon(rings.get(0), holes)).getTriangles();
        } catch (IllegalStateException | IllegalArgumentException e) {
            throw failure();
        }
        int[] corners = new int[3 * triangles.size()];
        for (int i = 0; i < corners.length; i++) {
            // JTS goes round the other way.
            corners[i] =
                    Objects.requireNonNullElse(vertices.get(triangles.get(i / 3).getCoordinate(2 - i % 3)), -1);
            if (corners[i] < 0) {
                throw failure();
            }
        }
        return corners;
    }

    static NotConverged failure() {
        return new NotConverged("the outline could not be divided into triangles for its torsion constant");
    }
}
