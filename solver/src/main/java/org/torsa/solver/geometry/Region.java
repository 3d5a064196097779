package org.torsa.solver.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Stream;

/** A polygon with holes, whose top is at depth 0. {@link Polygons} makes one from input that may be faulty. */
public record Region(Ring shell, List<Ring> holes) {
    /** Vertices whose depths differ by less than this share of the height are level. */
    private static final double LEVEL = 1e-9;

    /** A stretch of the figure along a horizontal line. */
    public record Span(double left, double right) {
        public double width() {
            return right - left;
        }
    }

    /** The shell, then the holes. */
    public List<Ring> rings() {
        return Stream.concat(Stream.of(shell), holes.stream()).toList();
    }

    /** From left to right, just below a depth. */
    public List<Span> spansAt(double depth) {
        List<Double> crossings = new ArrayList<>();
        for (Segment edge : edgesAcross(depth)) {
            crossings.add(edge.xAt(depth));
        }
        crossings.sort(null);
        List<Span> spans = new ArrayList<>();
        for (int i = 0; i + 1 < crossings.size(); i += 2) {
            spans.add(new Span(crossings.get(i), crossings.get(i + 1)));
        }
        return spans;
    }

    /** From a point to the nearest edge: positive within the figure, negative outside it or in a hole. */
    public double clearance(double x, double depth) {
        double least = shell.clearance(x, depth);
        for (Ring hole : holes) {
            least = Math.min(least, -hole.clearance(x, depth));
        }
        return least;
    }

    /**
     * Where a web ends at the top or the bottom.
     *
     * @param x of the web's middle at half the height
     * @param depth of the face there
     * @param slope how much deeper the face lies for each unit to the right
     */
    public record WebEnd(double x, double depth, double slope) {}

    /**
     * Of each web that crosses half the height, from left to right; upwards for −1 and downwards for 1. A web that leans
     * away from the flat face over or under its middle is taken to the figure's own top or bottom.
     */
    public List<WebEnd> webEnds(int direction) {
        double middle = shell.bottom() / 2;
        List<WebEnd> ends = new ArrayList<>();
        for (Span web : shell.spansAt(middle)) {
            double x = (web.left() + web.right()) / 2;
            Segment face = shell.edgeFrom(x, middle, direction);
            ends.add(
                    face.inside().isFlat()
                            ? new WebEnd(x, face.depthAt(x), face.slope())
                            : new WebEnd(x, middle + direction * middle, 0));
        }
        return ends;
    }

    /** With every vertex raised by this much for each unit that it lies to the right, which levels a face of that slope. */
    public Region sheared(double slope) {
        return new Region(
                shell.sheared(slope),
                holes.stream().map(hole -> hole.sheared(slope)).toList());
    }

    /** Cut at the depth of every vertex. */
    public Profile profile() {
        TreeSet<Double> levels = new TreeSet<>();
        for (Ring ring : rings()) {
            for (int i = 0; i < ring.size(); i++) {
                levels.add(ring.depth(i));
            }
        }
        double height = levels.last();
        List<Profile.Slice> slices = new ArrayList<>();
        double top = 0;
        for (double level : levels) {
            double bottom = height - level <= LEVEL * height ? height : level;
            if (bottom - top > LEVEL * height) {
                slices.add(slice(top, bottom));
                top = bottom;
            }
        }
        return new Profile(List.copyOf(slices));
    }

    private Profile.Slice slice(double top, double bottom) {
        double middle = (top + bottom) / 2;
        List<Segment> edges = edgesAcross(middle);
        edges.sort((one, other) -> Double.compare(one.xAt(middle), other.xAt(middle)));
        double topWidth = 0;
        double bottomWidth = 0;
        for (int i = 0; i + 1 < edges.size(); i += 2) {
            topWidth += edges.get(i + 1).xAt(top) - edges.get(i).xAt(top);
            bottomWidth += edges.get(i + 1).xAt(bottom) - edges.get(i).xAt(bottom);
        }
        return new Profile.Slice(top, bottom, topWidth, bottomWidth);
    }

    /** The edges that cross a level just below this depth. */
    List<Segment> edgesAcross(double depth) {
        List<Segment> edges = new ArrayList<>();
        for (int ring = -1; ring < holes.size(); ring++) {
            Ring line = ring < 0 ? shell : holes.get(ring);
            for (int i = 0; i < line.size(); i++) {
                if ((line.depth(i) <= depth) != (line.depth(i + 1) <= depth)) {
                    edges.add(line.edge(i));
                }
            }
        }
        return edges;
    }

    /** The second moments about the centroid that a {@link Profile} cannot give, with y upwards. */
    public record Lateral(double centroidX, double secondMoment, double productMoment) {}

    /** By Green's theorem, edge by edge. */
    public Lateral lateral() {
        double[] sums = new double[5];
        for (Ring ring : rings()) {
            for (int i = 0; i < ring.size(); i++) {
                double x0 = ring.x(i);
                double x1 = ring.x(i + 1);
                double d0 = ring.depth(i);
                double d1 = ring.depth(i + 1);
                double cross = (ring.equals(shell) ? 1 : -1) * (x0 * d1 - x1 * d0);
                sums[0] += cross / 2;
                sums[1] += cross * (x0 + x1) / 6;
                sums[2] += cross * (d0 + d1) / 6;
                sums[3] += cross * (x0 * x0 + x0 * x1 + x1 * x1) / 12;
                sums[4] += cross * (x0 * d1 + 2 * x0 * d0 + 2 * x1 * d1 + x1 * d0) / 24;
            }
        }
        double centroid = sums[1] / sums[0];
        return new Lateral(centroid, sums[3] - centroid * sums[1], centroid * sums[2] - sums[4]);
    }

    /** Mirrored top to bottom. */
    public Region turnedOver() {
        double height = shell.bottom();
        return new Region(
                shell.turnedOver(height),
                holes.stream().map(hole -> hole.turnedOver(height)).toList());
    }
}
