package org.torsa.solver.section;

import static org.torsa.solver.section.InvalidSectionException.plain;
import static org.torsa.solver.section.InvalidSectionException.requirePositive;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.torsa.solver.geometry.Core;
import org.torsa.solver.geometry.Figure;
import org.torsa.solver.geometry.HalfPlane;
import org.torsa.solver.geometry.Polygons;
import org.torsa.solver.geometry.Profile;
import org.torsa.solver.geometry.Region;
import org.torsa.solver.geometry.Ring;

/**
 * The concrete of a cross-section: a polygon with holes, and the sizes by which it was stated. See {@link BoxGirder} for
 * boxes with cells, leaning webs and haunches.
 */
public final class Outline {
    private final Shape shape;
    private final double width;
    private final double height;
    private final double wall;
    private final double topFlange;
    private final double topWidth;
    private final double bottomFlange;
    private final double bottomWidth;
    private final Profile profile;
    private final List<Layer> layers;

    /** Null for a plain outline, which is quicker to make without it, and follows from its sizes. */
    private final @Nullable Region drawn;

    private final @Nullable Core core;

    static {
        Figure.readFrom(Outline.class, outline -> new Figure(outline.profile, outline.drawn, outline.core));
    }

    Outline(
            Shape shape,
            double width,
            double height,
            double wall,
            double topFlange,
            double topWidth,
            double bottomFlange,
            double bottomWidth) {
        this.shape = shape;
        this.width = requirePositive("width", width);
        this.height = requirePositive("height", height);
        this.wall = wall;
        this.topFlange = topFlange;
        this.topWidth = topWidth;
        this.bottomFlange = bottomFlange;
        this.bottomWidth = bottomWidth;
        if (2 * wall >= width) {
            throw new InvalidSectionException(
                    "two walls of " + plain(wall) + " mm leave no void in a width of " + plain(width) + " mm");
        }
        if (topFlange + bottomFlange >= height) {
            throw new InvalidSectionException("flanges of " + plain(topFlange + bottomFlange)
                    + " mm in all leave no web in a height of " + plain(height) + " mm");
        }
        if (Math.min(topWidth, bottomWidth) < width) {
            throw new InvalidSectionException("a flange " + plain(Math.min(topWidth, bottomWidth))
                    + " mm wide is narrower than the section's width of " + plain(width) + " mm");
        }
        List<Layer> stack = new ArrayList<>(3);
        if (topFlange > 0) {
            stack.add(new Layer(0, topFlange, topWidth));
        }
        stack.add(new Layer(topFlange, height - bottomFlange, shape == Shape.BOX ? 2 * wall : width));
        if (bottomFlange > 0) {
            stack.add(new Layer(height - bottomFlange, height, bottomWidth));
        }
        this.layers = List.copyOf(stack);
        Profile.Slice[] slices = new Profile.Slice[stack.size()];
        for (int i = 0; i < slices.length; i++) {
            Layer layer = stack.get(i);
            slices[i] = new Profile.Slice(layer.top(), layer.bottom(), layer.width(), layer.width());
        }
        this.profile = new Profile(List.of(slices));
        this.drawn = null;
        this.core = null;
    }

    private Outline(Shape shape, Region region, double width, double wall, double topFlange, double bottomFlange) {
        this.shape = shape;
        this.width = width;
        this.wall = wall;
        this.topFlange = topFlange;
        this.bottomFlange = bottomFlange;
        drawn = region;
        core = Core.of(region).orElse(null);
        profile = region.profile();
        height = profile.height();
        List<Profile.Slice> slices = profile.slices();
        topWidth = slices.get(0).topWidth();
        bottomWidth = slices.get(slices.size() - 1).bottomWidth();
        layers = slices.stream()
                .map(slice -> new Layer(slice.top(), slice.bottom(), (slice.topWidth() + slice.bottomWidth()) / 2))
                .toList();
    }

    /** A solid rectangle. */
    public static Outline rectangle(double width, double height) {
        return new Outline(Shape.RECTANGLE, width, height, 0, 0, width, 0, width);
    }

    /** A single-cell box whose webs and flanges are all {@code wall} thick. */
    public static Outline box(double width, double height, double wall) {
        return box(width, height, wall, wall, wall);
    }

    /** A single-cell box with webs {@code wall} thick and flanges of their own thickness. */
    public static Outline box(double width, double height, double wall, double topFlange, double bottomFlange) {
        return new Outline(
                Shape.BOX,
                width,
                height,
                requirePositive("wall", wall),
                requirePositive("top flange", topFlange),
                width,
                requirePositive("bottom flange", bottomFlange),
                width);
    }

    /** A tee with its flange on top. */
    public static Outline tee(double webWidth, double height, double flangeWidth, double flange) {
        return new Outline(
                Shape.TEE,
                webWidth,
                height,
                0,
                requirePositive("top flange", flange),
                requirePositive("top flange width", flangeWidth),
                0,
                webWidth);
    }

    /** An I with two flanges, which may differ. */
    public static Outline ibeam(
            double webWidth,
            double height,
            double topWidth,
            double topFlange,
            double bottomWidth,
            double bottomFlange) {
        return new Outline(
                Shape.IBEAM,
                webWidth,
                height,
                0,
                requirePositive("top flange", topFlange),
                requirePositive("top flange width", topWidth),
                requirePositive("bottom flange", bottomFlange),
                requirePositive("bottom flange width", bottomWidth));
    }

    /** A web with a flange at its top, to the right; {@code flangeWidth} takes in the web. */
    public static Outline ell(double webWidth, double height, double flangeWidth, double flange) {
        Outline sizes = tee(webWidth, height, flangeWidth, flange);
        double half = webWidth / 2;
        double tip = flangeWidth - half;
        Ring shell = Ring.of(-half, 0, tip, 0, tip, flange, half, flange, half, height, -half, height);
        return sizes.drawnAs(Shape.ELL, new Region(shell, List.of()));
    }

    /** A solid circle, held as a polygon of 128 sides with its height and its area. */
    public static Outline circle(double diameter) {
        double radius = requirePositive("diameter", diameter) / 2;
        return new Outline(Shape.CIRCLE, new Region(Ring.circle(radius, radius), List.of()), diameter, 0, 0, 0);
    }

    /** A hollow circle. */
    public static Outline ring(double diameter, double wall) {
        double radius = requirePositive("diameter", diameter) / 2;
        if (requirePositive("wall", wall) >= radius) {
            throw new InvalidSectionException(
                    "a wall of " + plain(wall) + " mm leaves no void in a diameter of " + plain(diameter) + " mm");
        }
        Region region = new Region(Ring.circle(radius, radius), List.of(Ring.circle(radius, radius - wall)));
        return new Outline(Shape.CIRCLE, region, diameter, wall, 0, 0);
    }

    /**
     * Any polygon with holes, as WKT in mm with y upwards. Its origin and winding are free, and its rings need not be
     * closed. It bends about its horizontal axis.
     */
    public static Outline polygon(String wkt) {
        Region region;
        try {
            region = Polygons.ofWkt(wkt);
        } catch (IllegalArgumentException e) {
            throw new InvalidSectionException(String.valueOf(e.getMessage()));
        }
        return new Outline(
                Shape.POLYGON, region, region.shell().right() - region.shell().left(), 0, 0, 0);
    }

    /** With these sizes, and another figure. */
    Outline drawnAs(Shape kind, Region region) {
        return new Outline(kind, region, width, wall, topFlange, bottomFlange);
    }

    /** This box with flanges that overhang its webs to the given overall widths. */
    public Outline withFlangeWidths(double topWidth, double bottomWidth) {
        if (shape != Shape.BOX || !isPlain()) {
            throw new InvalidSectionException("only a box takes overhangs; other shapes are made with their flanges");
        }
        return new Outline(
                shape,
                width,
                height,
                wall,
                topFlange,
                requirePositive("top flange width", topWidth),
                bottomFlange,
                requirePositive("bottom flange width", bottomWidth));
    }

    /** This outline upside down. A tee stays a {@link Shape#TEE}, with its flange at the bottom. */
    public Outline turnedOver() {
        return drawn == null
                ? new Outline(shape, width, height, wall, bottomFlange, bottomWidth, topFlange, topWidth)
                : new Outline(shape, drawn.turnedOver(), width, wall, bottomFlange, topFlange);
    }

    /** Whether its sizes tell all of it: a rectangle, a tee, an I, or a box of one cell, made of rectangles. */
    public boolean isPlain() {
        return drawn == null;
    }

    /** The outer edge and then that of each void. Each line ends where it began. */
    public List<List<Point>> edges() {
        return region().rings().stream().map(Outline::closedLine).toList();
    }

    Region region() {
        if (drawn != null) {
            return drawn;
        }
        double half = width / 2;
        double slab = height - bottomFlange;
        Ring shell = Ring.mirrored(
                topWidth / 2,
                0,
                topWidth / 2,
                topFlange,
                half,
                topFlange,
                half,
                slab,
                bottomWidth / 2,
                slab,
                bottomWidth / 2,
                height);
        return new Region(
                shell, isHollow() ? List.of(Ring.mirrored(half - wall, topFlange, half - wall, slab)) : List.of());
    }

    /** The cover that would leave no room behind it: the thinnest wall, or half of a solid web. */
    double thinnestForCover() {
        if (!isHollow()) {
            return Math.min(shearWidth(), height) / 2;
        }
        if (drawn == null) {
            return Math.min(wall, Math.min(topFlange, bottomFlange));
        }
        return core == null
                ? 0
                : core.faces().stream().mapToDouble(Core.Face::thickness).min().orElseThrow();
    }

    /** Of an outline that is not plain. */
    Optional<Core> core() {
        return Optional.ofNullable(core);
    }

    static List<Point> closedLine(Ring ring) {
        return IntStream.rangeClosed(0, ring.size())
                .mapToObj(vertex -> new Point(ring.x(vertex), ring.depth(vertex)))
                .toList();
    }

    /** The kind of outline. */
    public Shape shape() {
        return shape;
    }

    /** The width of a rectangle, of a box over its webs, or of the web of a tee, an I or an ell; else the overall width. */
    public double width() {
        return width;
    }

    /** The overall height. */
    public double height() {
        return height;
    }

    /** The thickness of an outer web of a box, or of a ring; 0 for other shapes. */
    public double wall() {
        return wall;
    }

    /** The thickness of the top flange; 0 without one. */
    public double topFlange() {
        return topFlange;
    }

    /** The width of the top face. */
    public double topWidth() {
        return topWidth;
    }

    /** The thickness of the bottom flange; 0 without one. */
    public double bottomFlange() {
        return bottomFlange;
    }

    /** The width of the bottom face. */
    public double bottomWidth() {
        return bottomWidth;
    }

    /** Whether it has a void. */
    public boolean isHollow() {
        return drawn == null ? shape == Shape.BOX : !drawn.holes().isEmpty();
    }

    /**
     * The width of concrete that carries shear, bw: the web, or all the webs of a box, each measured square to it. For a
     * web that tapers, the least width outside the top and bottom tenths of the height.
     */
    public double shearWidth() {
        if (drawn == null) {
            return isHollow() ? 2 * wall : width;
        }
        if (core != null && isHollow()) {
            double outer = core.thickness(HalfPlane.Side.LEFT) + core.thickness(HalfPlane.Side.RIGHT);
            double webs = outer
                    + core.innerWebs().stream()
                            .mapToDouble(Core.InnerWeb::thickness)
                            .sum();
            return Math.min(webs, profile.leastWidth(0.25 * height, 0.75 * height));
        }
        return profile.leastWidth(0.1 * height, 0.9 * height);
    }

    /** Its layers from the top down. Where its sides slope, each has the mean width between two corners. */
    public List<Layer> layers() {
        return layers;
    }

    /** The area of concrete, bars not deducted. */
    public double area() {
        return areaAbove(height);
    }

    /** The depth of the centroid of the concrete, where an axial force acts. */
    public double centroidDepth() {
        return firstMomentAbove(height) / area();
    }

    /** The area of concrete above a depth. */
    public double areaAbove(double depth) {
        return profile.areaAbove(depth);
    }

    /** The first moment, about the top face, of the concrete above a depth. */
    public double firstMomentAbove(double depth) {
        return profile.firstMomentAbove(depth);
    }

    /** The second moment, about the level {@code axis}, of the concrete above a depth. */
    public double secondMomentAbove(double depth, double axis) {
        return profile.secondMomentAbove(depth, axis);
    }

    @Override
    public String toString() {
        return shape + " " + plain(width) + " x " + plain(height) + " " + (isPlain() ? layers : edges());
    }
}
