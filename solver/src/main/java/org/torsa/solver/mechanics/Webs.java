package org.torsa.solver.mechanics;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.torsa.solver.geometry.Core;
import org.torsa.solver.geometry.HalfPlane.Side;
import org.torsa.solver.geometry.Region;
import org.torsa.solver.geometry.Ring;
import org.torsa.solver.geometry.Segment;
import org.torsa.solver.section.Outline;
import org.torsa.solver.section.Section;

/**
 * The webs that carry the shear force. They share it by their thickness, so all have the same shear stress. A leaning web
 * has a greater force over a greater length: its flow is that of an upright one, and only its pull on the bars grows.
 *
 * @param webs from left to right; one, unless the section has cells
 * @param width bw: the sum of their least thicknesses
 * @param meanWidth the width on which minimum steel is reckoned, where a small one would not be safe
 * @param depth d for shear
 */
public record Webs(List<Web> webs, double width, double meanWidth, double depth) {
    /**
     * One web.
     *
     * @param thickness square to it, at its thinnest
     * @param legs the stirrup legs in it; one that leans within a solid web counts by its cosine
     * @param cosine of its lean
     */
    public record Web(double thickness, double legs, double cosine) {}

    /** Of a section with its tension face at the bottom, and the core of its outline if it has one. */
    public static Webs of(Section section, @Nullable Core core) {
        Outline outline = section.outline();
        int legs = section.stirrups().legs();
        double height = outline.height();
        double depth = TensionSteel.of(section).depth();
        if (outline.isPlain()) {
            double width = outline.shearWidth();
            return equal(outline.isHollow() ? 2 : 1, width, legs, depth);
        }
        // A kerb or the high edge of a deck lies above the webs, and gives them no depth.
        double top = core != null
                ? core.topAtWebs()
                : Figures.region(outline).webEnds(-1).stream()
                        .mapToDouble(Region.WebEnd::depth)
                        .average()
                        .orElseThrow();
        depth -= top;
        if (core != null) {
            // Where the core is round or pointed, much of it lies nearer to the other chord than the bars' depth says.
            depth = Math.min(depth, core.shell().area() / core.widthAtMidHeight());
            if (outline.isHollow()) {
                return ofCells(core, legs, depth);
            }
        }
        double from = top + 0.1 * (height - top);
        double to = Math.max(top + depth, top + 0.9 * (height - top));
        double least = Figures.profile(outline).leastWidth(from, to);
        if (core != null) {
            least = Math.max(least, Math.min(core.widthBetweenWebs(from), core.widthBetweenWebs(to)));
            double leaning = outerWeb(core, Side.LEFT, 0).cosine + outerWeb(core, Side.RIGHT, 0).cosine;
            double cosine = cosineOfAxis(core.shell());
            Web web = new Web(least * cosine, legs - 2 + leaning, cosine);
            return new Webs(List.of(web), web.thickness, Math.max(least, core.widthAtMidHeight()) * cosine, depth);
        }
        double cosine = leastCosine(outline);
        double mean = (outline.areaAbove(0.6 * height) - outline.areaAbove(0.4 * height)) / (0.2 * height);
        Web web = new Web(least * cosine, legs * cosine, cosine);
        return new Webs(List.of(web), web.thickness, Math.max(web.thickness, mean), depth);
    }

    /** One upright web, or two that are alike, with this width and these legs between them. */
    public static Webs equal(int count, double width, int legs, double depth) {
        Web web = new Web(width / count, (double) legs / count, 1);
        return new Webs(count == 1 ? List.of(web) : List.of(web, web), width, width, depth);
    }

    private static Webs ofCells(Core core, int legs, double depth) {
        double each = (double) legs / (core.cells().size() + 1);
        List<Web> webs = new ArrayList<>();
        webs.add(outerWeb(core, Side.LEFT, each));
        for (Core.InnerWeb inner : core.innerWebs()) {
            webs.add(new Web(inner.thickness(), each, Math.abs(inner.left().normalX())));
        }
        webs.add(outerWeb(core, Side.RIGHT, each));
        double width = webs.stream().mapToDouble(Web::thickness).sum();
        return new Webs(List.copyOf(webs), width, width, depth);
    }

    private static Web outerWeb(Core core, Side side, double legs) {
        double thickness = Double.POSITIVE_INFINITY;
        double rise = 0;
        double length = 0;
        for (int face = 0; face < core.faces().size(); face++) {
            if (core.webSide(face) == side) {
                Segment edge = core.shell().edge(face);
                thickness = Math.min(thickness, core.faces().get(face).thickness());
                rise += Math.abs(edge.depth1() - edge.depth0());
                length += edge.length();
            }
        }
        return new Web(thickness, legs, rise / length);
    }

    /** Of the line midway between the two faces at mid-height, which is upright in any symmetric web. */
    private static double cosineOfAxis(Ring shell) {
        double slope = 0;
        for (int i = 0; i < shell.size(); i++) {
            Segment edge = shell.edge(i);
            if (edge.crosses((shell.top() + shell.bottom()) / 2)) {
                slope += (edge.x1() - edge.x0()) / (edge.depth1() - edge.depth0()) / 2;
            }
        }
        return 1 / Math.sqrt(1 + slope * slope);
    }

    /** With no core the webs are not told apart, so all are taken to lean as the flattest face at mid-height does. */
    private static double leastCosine(Outline outline) {
        Ring shell = Figures.region(outline).shell();
        double least = 1;
        for (int i = 0; i < shell.size(); i++) {
            if (shell.edge(i).crosses(outline.height() / 2)) {
                least = Math.min(least, Math.abs(shell.edge(i).inside().normalX()));
            }
        }
        return least;
    }

    /** These webs with another d. */
    public Webs withDepth(double other) {
        return new Webs(webs, width, meanWidth, other);
    }

    /** The least thickness of any. */
    public double thinnest() {
        return webs.stream().mapToDouble(Web::thickness).min().orElseThrow();
    }

    /** How many there are. */
    public int count() {
        return webs.size();
    }

    /** A web's share of the shear force. */
    public double share(int web) {
        return webs.get(web).thickness / width;
    }

    /** The legs that the whole section would have if every web were as well supplied as this one. */
    public double legsLike(int web) {
        return webs.get(web).legs * width / webs.get(web).thickness;
    }

    /** The legs that count in the whole section: as if every web were like the worst supplied. */
    public double legs() {
        double least = Double.POSITIVE_INFINITY;
        for (int web = 0; web < webs.size(); web++) {
            least = Math.min(least, legsLike(web));
        }
        return least;
    }

    /** The sum of the forces in the webs' own planes, under a shear force. */
    public double forceAlong(double shear) {
        double sum = 0;
        for (int web = 0; web < webs.size(); web++) {
            sum += share(web) / webs.get(web).cosine;
        }
        return shear * sum;
    }
}
