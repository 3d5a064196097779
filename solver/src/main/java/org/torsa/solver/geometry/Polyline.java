package org.torsa.solver.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Segments that follow one another. */
public record Polyline(List<Segment> segments) {
    /** The edges of a convex figure that pass a test; they must be neighbours. */
    public static Polyline along(Clipped figure, Predicate<Clipped.Edge> test) {
        List<Clipped.Edge> edges = figure.edges();
        int size = edges.size();
        int first = 0;
        while (first < size && !(test.test(edges.get(first)) && !test.test(edges.get((first + size - 1) % size)))) {
            first++;
        }
        List<Segment> segments = new ArrayList<>();
        for (int i = 0; i < size && test.test(edges.get((first + i) % size)); i++) {
            segments.add(edges.get((first + i) % size).line());
        }
        return new Polyline(segments);
    }

    public double length() {
        double length = 0;
        for (Segment segment : segments) {
            length += segment.length();
        }
        return length;
    }

    /** The part between two depths, of a line that only rises or only falls. */
    public Polyline between(double upper, double lower) {
        List<Segment> kept = new ArrayList<>();
        for (Segment segment : segments) {
            double start = Math.max(upper, Math.min(lower, segment.depth0()));
            double end = Math.max(upper, Math.min(lower, segment.depth1()));
            if (start != end) {
                kept.add(new Segment(segment.xAt(start), start, segment.xAt(end), end));
            }
        }
        return new Polyline(kept);
    }

    /** The offset and the depth at a distance along it. Beyond its ends it goes straight on. */
    public double[] pointAt(double distance) {
        int index = 0;
        while (index < segments.size() - 1 && distance > segments.get(index).length()) {
            distance -= segments.get(index++).length();
        }
        Segment segment = segments.get(index);
        double share = segment.length() == 0 ? 0 : distance / segment.length();
        return new double[] {
            segment.x0() + share * (segment.x1() - segment.x0()),
            segment.depth0() + share * (segment.depth1() - segment.depth0())
        };
    }
}
