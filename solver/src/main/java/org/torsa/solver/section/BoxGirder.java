package org.torsa.solver.section;

import static org.torsa.solver.section.InvalidSectionException.plain;
import static org.torsa.solver.section.InvalidSectionException.requireNotNegative;
import static org.torsa.solver.section.InvalidSectionException.requirePositive;

import java.util.ArrayList;
import java.util.List;
import org.torsa.solver.geometry.Region;
import org.torsa.solver.geometry.Ring;

/**
 * Adds cells, leaning webs, haunches and tapered overhangs to a box.
 *
 * <pre>{@code
 * Outline box = Outline.box(6000, 2400, 400, 250, 220).withFlangeWidths(11_000, 6000);
 * Outline girder = BoxGirder.from(box).cells(2, 300).soffitWidth(5000).haunches(600, 200).overhangTip(180).build();
 * }</pre>
 */
public final class BoxGirder {
    private static final int MOST_CELLS = 20;

    /** The run of a web over its rise. Beyond 45° it would be a sloping soffit, and be reinforced as one. */
    private static final double GREATEST_LEAN = 1;

    private final Outline box;
    private int cells = 1;
    private double innerWall;
    private double soffitWidth;
    private double haunchWidth;
    private double haunchHeight;
    private double tip;

    private BoxGirder(Outline box) {
        this.box = box;
        soffitWidth = box.width();
        tip = box.topFlange();
    }

    /** Starts from a plain box, whose width becomes that under the deck. */
    public static BoxGirder from(Outline box) {
        if (box.shape() != Shape.BOX || !box.isPlain()) {
            throw new InvalidSectionException("a box girder starts from a plain box");
        }
        return new BoxGirder(box);
    }

    /** Divides the void by upright webs, into cells that are equally wide at half their height. */
    public BoxGirder cells(int cells, double innerWall) {
        if (cells < 1 || cells > MOST_CELLS) {
            throw new InvalidSectionException("a box has 1 to " + MOST_CELLS + " cells, not " + cells);
        }
        this.cells = cells;
        this.innerWall = requirePositive("inner wall", innerWall);
        return this;
    }

    /** Leans the outer webs, to this width over them at the soffit. Their thickness is measured square to them. */
    public BoxGirder soffitWidth(double width) {
        soffitWidth = requirePositive("bottom width", width);
        return this;
    }

    /** Fills every corner of every cell with a triangle that reaches so far along the slab and so far up or down the web. */
    public BoxGirder haunches(double width, double height) {
        haunchWidth = requireNotNegative("haunch width", width);
        haunchHeight = requireNotNegative("haunch height", height);
        if ((width == 0) != (height == 0)) {
            throw new InvalidSectionException("a haunch needs both its width and its height");
        }
        return this;
    }

    /** Tapers the deck's overhangs, from the top flange's thickness at the webs to this at their edges. */
    public BoxGirder overhangTip(double thickness) {
        tip = requirePositive("overhang tip", thickness);
        return this;
    }

    /** The outline, which is the plain box itself if nothing was added. */
    public Outline build() {
        if (cells == 1 && soffitWidth == box.width() && haunchWidth == 0 && tip == box.topFlange()) {
            return box;
        }
        if (Math.abs(lean()) >= GREATEST_LEAN) {
            throw new InvalidSectionException(
                    "widths of " + plain(box.width()) + " mm under the deck and " + plain(soffitWidth)
                            + " mm at the soffit lean the webs by 45° or more; draw such a box as a polygon");
        }
        if (tip != box.topFlange() && box.topWidth() == box.width()) {
            throw new InvalidSectionException("an overhang's tip is given, but the deck does not overhang");
        }
        if (tip > box.topFlange()) {
            throw new InvalidSectionException("an overhang's tip of " + plain(tip)
                    + " mm is thicker than the top flange of " + plain(box.topFlange()) + " mm");
        }
        return box.drawnAs(Shape.BOX, new Region(shell(), holes()));
    }

    /** How much further out the right web lies with each unit of depth. */
    private double lean() {
        return (soffitWidth - box.width()) / 2 / (box.height() - box.topFlange());
    }

    private double outerFace(double depth) {
        return box.width() / 2 + lean() * (depth - box.topFlange());
    }

    private double innerFace(double depth) {
        return outerFace(depth) - box.wall() * Math.sqrt(1 + lean() * lean());
    }

    private Ring shell() {
        double height = box.height();
        double slab = height - box.bottomFlange();
        List<Double> right = new ArrayList<>(List.of(box.topWidth() / 2, 0.0));
        if (box.topWidth() > box.width()) {
            right.addAll(List.of(box.topWidth() / 2, tip));
        }
        right.addAll(List.of(box.width() / 2, box.topFlange()));
        if (box.bottomWidth() == box.width()) {
            right.addAll(List.of(soffitWidth / 2, height));
        } else if (box.bottomWidth() > soffitWidth) {
            right.addAll(List.of(outerFace(slab), slab, box.bottomWidth() / 2, slab, box.bottomWidth() / 2, height));
        } else {
            throw new InvalidSectionException("a bottom flange " + plain(box.bottomWidth())
                    + " mm wide does not reach beyond the webs, which are " + plain(soffitWidth) + " mm over all");
        }
        return Ring.mirrored(right.stream().mapToDouble(Double::doubleValue).toArray());
    }

    private List<Ring> holes() {
        double top = box.topFlange();
        double bottom = box.height() - box.bottomFlange();
        double pitch = (2 * innerFace((top + bottom) / 2) + innerWall) / cells;
        double[] depths = {top, top + haunchHeight, bottom - haunchHeight, bottom};
        if (2 * haunchHeight > bottom - top) {
            throw new InvalidSectionException("two haunches " + plain(haunchHeight) + " mm high do not fit in a cell "
                    + plain(bottom - top) + " mm high");
        }
        List<Ring> holes = new ArrayList<>();
        for (int cell = 0; cell < cells; cell++) {
            double[] coordinates = new double[16];
            for (int i = 0; i < depths.length; i++) {
                double haunch = i % 3 == 0 ? haunchWidth : 0;
                double left = cell == 0 ? -innerFace(depths[i]) : (cell - cells / 2.0) * pitch + innerWall / 2;
                double right =
                        cell == cells - 1 ? innerFace(depths[i]) : (cell + 1 - cells / 2.0) * pitch - innerWall / 2;
                if (right - left <= 2 * haunch) {
                    throw new InvalidSectionException("the webs" + (right > left ? " and haunches" : "")
                            + " leave cell " + (cell + 1) + " no width at a depth of " + plain(depths[i]) + " mm");
                }
                coordinates[2 * i] = right - haunch;
                coordinates[14 - 2 * i] = left + haunch;
                coordinates[2 * i + 1] = coordinates[15 - 2 * i] = depths[i];
            }
            holes.add(Ring.of(coordinates));
        }
        return List.copyOf(holes);
    }
}
