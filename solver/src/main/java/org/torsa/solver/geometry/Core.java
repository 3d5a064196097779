package org.torsa.solver.geometry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * The convex part of a region that a closed stirrup binds, and round which a torque flows: a box without its overhangs,
 * or the web of a tee over the full height.
 *
 * @param faces its edges, in the order of a {@link Ring}
 * @param cells its holes, from left to right
 * @param innerWebs the wall between each two neighbouring cells
 */
public record Core(Ring shell, List<Face> faces, List<Ring> cells, List<InnerWeb> innerWebs) {
    /** A convex core must keep this share of the figure between the outer webs, or it would stand for another one. */
    private static final double LEAST_SHARE_KEPT = 0.9;

    private static final double LEAST_SHARE_OF_HEIGHT = 0.7;

    /** In mm. */
    private static final double ROUNDING = 1e-4;

    /**
     * An outer face.
     *
     * @param thickness to the nearest cell; infinite in a solid core
     */
    public record Face(HalfPlane inside, double thickness) {}

    /**
     * A wall between two cells.
     *
     * @param left what lies to the left of its centre line
     * @param thickness at its thinnest
     */
    public record InnerWeb(HalfPlane left, double thickness) {}

    /**
     * Cuts the overhangs off along the outer faces of the outer webs. Empty where no single tube is left: for a trough or
     * a double tee, or for holes that do not stand side by side within the tube.
     */
    public static Optional<Core> of(Region region) {
        Ring outer = region.shell();
        List<Ring> cells = region.holes().stream()
                .sorted(Comparator.comparingDouble(Ring::left))
                .toList();
        double from = cells.stream().mapToDouble(Ring::top).max().orElse(0);
        double to = cells.stream().mapToDouble(Ring::bottom).min().orElse(outer.bottom());
        double level = cells.isEmpty() ? narrowestLevel(region.profile()) : (from + to) / 2;
        List<Segment> across = new Region(outer, List.of()).edgesAcross(level);
        if (from >= to || across.size() != 2 || region.spansAt(level).size() != cells.size() + 1) {
            return Optional.empty();
        }
        List<HalfPlane> webs = across.stream().map(Segment::inside).toList();
        List<HalfPlane> limits = new ArrayList<>(webs);
        for (int i = 0; i < outer.size(); i++) {
            if (reachesBetween(outer.edge(i), webs)) {
                limits.add(outer.edge(i).inside());
            }
        }
        Clipped convex = Clipped.between(limits, outer);
        if (convex.isEmpty() || convex.edges().stream().anyMatch(edge -> edge.source() == Clipped.OF_THE_RING)) {
            return Optional.empty();
        }
        Ring shell = convex.ring();
        List<Face> faces = convex.edges().stream()
                .map(edge -> limits.get(edge.source()))
                .map(face -> new Face(face, leastClearance(face, cells)))
                .toList();
        boolean isTheTube = shell.area()
                        >= LEAST_SHARE_KEPT * Clipped.of(outer, webs).ring().area()
                && shell.bottom() - shell.top() >= LEAST_SHARE_OF_HEIGHT * outer.bottom()
                && faces.stream().allMatch(face -> face.thickness() > 0);
        return isTheTube
                ? innerWebs(region, cells, from, to).map(inner -> new Core(shell, faces, cells, inner))
                : Optional.empty();
    }

    /** The figure within these distances of the faces. The source of each edge is the position of its face. */
    public Clipped inset(ToDoubleFunction<Face> distance) {
        List<HalfPlane> limits = new ArrayList<>(faces.size());
        for (Face face : faces) {
            limits.add(face.inside().inset(distance.applyAsDouble(face)));
        }
        return Clipped.between(limits, shell);
    }

    /** The thinnest of the walls at one side; infinite in a solid core, or where that side is a point. */
    public double thickness(HalfPlane.Side side) {
        return faces.stream()
                .filter(face -> face.inside().side() == side)
                .mapToDouble(Face::thickness)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** The side of a face, except that a flat slope which reaches the middle half of the height is part of a web. */
    public HalfPlane.Side webSide(int face) {
        HalfPlane inside = faces.get(face).inside();
        if (!inside.side().isLevel() || inside.normalX() == 0) {
            return inside.side();
        }
        Segment edge = shell.edge(face);
        double quarter = (shell.bottom() - shell.top()) / 4;
        boolean reaches = Math.max(edge.depth0(), edge.depth1()) > shell.top() + quarter
                && Math.min(edge.depth0(), edge.depth1()) < shell.bottom() - quarter;
        return !reaches ? inside.side() : inside.normalX() > 0 ? HalfPlane.Side.RIGHT : HalfPlane.Side.LEFT;
    }

    /** Whether its faces are the right, the bottom, the left and the top of a rectangle, in that order. */
    public boolean isRectangle() {
        return faces.size() == 4
                && faces.get(0).inside().normalX() == 1
                && faces.get(1).inside().normalDown() == 1
                && faces.get(2).inside().normalX() == -1
                && faces.get(3).inside().normalDown() == -1;
    }

    /** Over the outer faces. */
    public double widthAtMidHeight() {
        double middle = (shell.top() + shell.bottom()) / 2;
        double width = 0;
        for (int i = 0; i < shell.size(); i++) {
            Segment edge = shell.edge(i);
            width += edge.crosses(middle) ? Math.signum(edge.depth1() - edge.depth0()) * edge.xAt(middle) : 0;
        }
        return width;
    }

    /** What stands for a rectangle's short side: the least size square to any face, or the width at mid-height. */
    public double breadth() {
        if (isRectangle()) {
            return Math.min(shell.x(0) - shell.x(2), shell.depth(2) - shell.depth(0));
        }
        double least = widthAtMidHeight();
        for (Face face : faces) {
            double across = 0;
            for (int i = 0; i < shell.size(); i++) {
                across = Math.max(across, face.inside().clearance(shell.x(i), shell.depth(i)));
            }
            least = Math.min(least, across);
        }
        return least;
    }

    /** The middle of the narrowest slice that reaches into the middle half of the height. */
    private static double narrowestLevel(Profile profile) {
        double height = profile.height();
        Profile.Slice web = profile.slices().stream()
                .filter(slice -> slice.bottom() > height / 4 && slice.top() < 3 * height / 4)
                .min(Comparator.comparingDouble(slice -> slice.topWidth() + slice.bottomWidth()))
                .orElseThrow();
        return (web.top() + web.bottom()) / 2;
    }

    /** Whether some of an edge lies between the faces of the webs, and not merely on them. */
    private static boolean reachesBetween(Segment edge, List<HalfPlane> webs) {
        double from = 0;
        double to = 1;
        for (HalfPlane web : webs) {
            double start = web.clearance(edge.x0(), edge.depth0()) - ROUNDING;
            double end = web.clearance(edge.x1(), edge.depth1()) - ROUNDING;
            if (start <= 0 && end <= 0) {
                return false;
            }
            from = start < 0 ? Math.max(from, start / (start - end)) : from;
            to = end < 0 ? Math.min(to, start / (start - end)) : to;
        }
        return from < to;
    }

    private static double leastClearance(HalfPlane face, List<Ring> cells) {
        double least = Double.POSITIVE_INFINITY;
        for (Ring cell : cells) {
            for (int i = 0; i < cell.size(); i++) {
                least = Math.min(least, face.clearance(cell.x(i), cell.depth(i)));
            }
        }
        return least;
    }

    /** Each centre line runs through the middle of its web at two levels, which lie clear of the usual haunches. */
    private static Optional<List<InnerWeb>> innerWebs(Region region, List<Ring> cells, double from, double to) {
        double upper = from + 0.4 * (to - from);
        double lower = from + 0.6 * (to - from);
        List<Region.Span> above = region.spansAt(upper);
        List<Region.Span> below = region.spansAt(lower);
        List<InnerWeb> webs = new ArrayList<>();
        for (int i = 1; i < cells.size(); i++) {
            if (above.size() != cells.size() + 1 || below.size() != above.size()) {
                return Optional.empty();
            }
            HalfPlane left = new Segment(middle(above.get(i)), upper, middle(below.get(i)), lower).inside();
            double toLeft = leastClearance(left, cells.subList(i - 1, i));
            double toRight = leastClearance(left.opposite(), cells.subList(i, i + 1));
            if (toLeft <= 0 || toRight <= 0) {
                return Optional.empty();
            }
            webs.add(new InnerWeb(left, toLeft + toRight));
        }
        return Optional.of(List.copyOf(webs));
    }

    private static double middle(Region.Span span) {
        return (span.left() + span.right()) / 2;
    }
}
