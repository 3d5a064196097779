package org.torsa.solver.geometry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds the {@link Core} of a region. */
final class CoreSearch {
    /** A convex core must keep this share of the figure between the outer webs, or it would stand for another one. */
    private static final double LEAST_SHARE_KEPT = 0.9;

    private static final double LEAST_SHARE_OF_HEIGHT = 0.7;

    /** In mm. A hole no larger, and under a third of the height, is a duct: nobody builds walls and stirrups round it. */
    private static final double LARGEST_DUCT = 200;

    /** In mm: about a cover. */
    private static final double DEEPEST_CUT = 25;

    /** In mm. */
    private static final double ROUNDING = 1e-4;

    private CoreSearch() {}

    static Optional<Core> in(Region region) {
        double height = region.shell().bottom();
        List<Ring> cells = region.holes().stream()
                .sorted(Comparator.comparingDouble(Ring::left))
                .toList();
        if (cells.isEmpty()) {
            return ofSolid(region);
        }
        double from = cells.stream().mapToDouble(Ring::top).max().orElseThrow();
        double to = cells.stream().mapToDouble(Ring::bottom).min().orElseThrow();
        if (from >= to || cells.stream().anyMatch(hole -> isDuct(hole, height))) {
            return Optional.empty();
        }
        return innerWebs(region, cells, from, to).flatMap(inner -> fromWebsAt((from + to) / 2, region, cells, inner));
    }

    private static boolean isDuct(Ring hole, double height) {
        double size = Math.max(hole.right() - hole.left(), hole.bottom() - hole.top());
        return size <= LARGEST_DUCT && size < height / 3;
    }

    /** The web is the narrowest slice. That may be a short neck, whose faces meet too soon; then it is the tallest. */
    private static Optional<Core> ofSolid(Region region) {
        double height = region.shell().bottom();
        List<Profile.Slice> slices = region.profile().slices().stream()
                .filter(slice -> slice.bottom() > height / 4 && slice.top() < 3 * height / 4)
                .toList();
        Profile.Slice narrowest =
                Collections.min(slices, Comparator.comparingDouble(slice -> slice.topWidth() + slice.bottomWidth()));
        Optional<Core> core = fromWebsAt(middle(narrowest), region, List.of(), List.of());
        double reached = core.map(CoreSearch::height).orElse(0.0);
        if (reached > height - ROUNDING) {
            return core;
        }
        Profile.Slice tallest =
                Collections.max(slices, Comparator.comparingDouble(slice -> slice.bottom() - slice.top()));
        return fromWebsAt(middle(tallest), region, List.of(), List.of())
                .filter(other -> height(other) > reached + ROUNDING)
                .or(() -> core);
    }

    private static Optional<Core> fromWebsAt(
            double level, Region region, List<Ring> cells, List<Core.InnerWeb> innerWebs) {
        Ring outer = region.shell().straightened();
        List<Integer> across = IntStream.range(0, outer.size())
                .filter(edge -> outer.edge(edge).crosses(level))
                .boxed()
                .toList();
        if (across.size() != 2 || region.spansAt(level).size() != cells.size() + 1) {
            return Optional.empty();
        }
        List<HalfPlane> limits = new ArrayList<>();
        across.forEach(edge -> limits.add(outer.edge(edge).inside()));
        for (int edge : across) {
            followKnuckles(outer, edge, 1, limits);
            followKnuckles(outer, edge, -1, limits);
        }
        double betweenWebs = Clipped.of(outer, limits).ring().area();
        // The top and the bottom come first, so that the sides of an upstand are found to lie beyond them.
        for (boolean isLevel : new boolean[] {true, false}) {
            List<HalfPlane> before = List.copyOf(limits);
            for (int i = 0; i < outer.size(); i++) {
                Segment edge = outer.edge(i);
                if (edge.inside().side().isLevel() == isLevel && reachesWithin(edge, before)) {
                    limits.add(edge.inside());
                }
            }
        }
        Clipped convex = Clipped.between(limits, outer);
        if (convex.isEmpty() || convex.edges().stream().anyMatch(edge -> edge.source() == Clipped.OF_THE_RING)) {
            return Optional.empty();
        }
        List<Core.Face> faces = convex.edges().stream()
                .map(edge -> limits.get(edge.source()))
                .map(face -> new Core.Face(face, leastClearance(face, cells)))
                .toList();
        Core core = new Core(convex.ring(), faces, cells, innerWebs);
        boolean isTheTube = core.shell().area() >= LEAST_SHARE_KEPT * betweenWebs
                && height(core) >= LEAST_SHARE_OF_HEIGHT * outer.bottom()
                && faces.stream().allMatch(face -> face.thickness() > 0)
                && !endsWithinTheConcrete(core, outer)
                && convex.edges().stream().noneMatch(edge -> cutsThroughAWall(edge.line(), outer));
        return isTheTube ? Optional.of(core) : Optional.empty();
    }

    /** A web goes on round each corner that turns inwards, until it meets the top or the bottom. */
    private static void followKnuckles(Ring outer, int from, int step, List<HalfPlane> limits) {
        HalfPlane last = outer.edge(from).inside();
        for (int count = 1; count < outer.size(); count++) {
            Segment edge = outer.edge(Math.floorMod(from + step * count, outer.size()));
            if (edge.inside().side() != last.side() || !reachesWithin(edge, List.of(last))) {
                return;
            }
            last = edge.inside();
            limits.add(last);
        }
    }

    /** Whether the faces of the webs meet short of the top or the bottom, where no stirrup would stop. */
    private static boolean endsWithinTheConcrete(Core core, Ring outer) {
        Ring shell = core.shell();
        return IntStream.range(0, shell.size()).anyMatch(vertex -> {
            HalfPlane.Side one = shell.edge(vertex).inside().side();
            HalfPlane.Side next = shell.edge(vertex + 1).inside().side();
            return !one.isLevel()
                    && !next.isLevel()
                    && one != next
                    && outer.clearance(shell.x(vertex + 1), shell.depth(vertex + 1)) > ROUNDING;
        });
    }

    /** The sloping side of a groove, drawn on, would slice a corner off the core. */
    private static boolean cutsThroughAWall(Segment face, Ring outer) {
        return face.inside().side().isLevel()
                && !face.inside().isFlat()
                && outer.clearance((face.x0() + face.x1()) / 2, (face.depth0() + face.depth1()) / 2) > DEEPEST_CUT;
    }

    private static double height(Core core) {
        return core.shell().bottom() - core.shell().top();
    }

    private static double middle(Profile.Slice slice) {
        return (slice.top() + slice.bottom()) / 2;
    }

    /** Whether some of an edge lies within these limits, and not merely on them. */
    private static boolean reachesWithin(Segment edge, List<HalfPlane> limits) {
        double from = 0;
        double to = 1;
        for (HalfPlane limit : limits) {
            double start = limit.clearance(edge.x0(), edge.depth0()) - ROUNDING;
            double end = limit.clearance(edge.x1(), edge.depth1()) - ROUNDING;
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
    private static Optional<List<Core.InnerWeb>> innerWebs(Region region, List<Ring> cells, double from, double to) {
        double upper = from + 0.4 * (to - from);
        double lower = from + 0.6 * (to - from);
        List<Region.Span> above = region.spansAt(upper);
        List<Region.Span> below = region.spansAt(lower);
        List<Core.InnerWeb> webs = new ArrayList<>();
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
            webs.add(new Core.InnerWeb(left, toLeft + toRight));
        }
        return Optional.of(List.copyOf(webs));
    }

    private static double middle(Region.Span span) {
        return (span.left() + span.right()) / 2;
    }
}
