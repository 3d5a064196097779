package org.torsa.solver.geometry;

import java.util.List;

/**
 * A figure's width at every depth, voids left out, as a stack of trapezoids. Bending about a horizontal axis needs no more.
 *
 * @param slices from the top down, with no gaps
 */
public record Profile(List<Slice> slices) {
    /** Between two depths, over which the width changes evenly. */
    public record Slice(double top, double bottom, double topWidth, double bottomWidth) {
        /** How much the width grows with each unit of depth. */
        public double flare() {
            return topWidth == bottomWidth ? 0 : (bottomWidth - topWidth) / (bottom - top);
        }

        public double widthAt(double depth) {
            return topWidth + flare() * (depth - top);
        }
    }

    public double height() {
        return slices.get(slices.size() - 1).bottom();
    }

    public double areaAbove(double depth) {
        double area = 0;
        for (int i = 0; i < slices.size() && slices.get(i).top() < depth; i++) {
            Slice slice = slices.get(i);
            double end = Math.min(depth, slice.bottom());
            area += slice.widthAt((slice.top() + end) / 2) * (end - slice.top());
        }
        return area;
    }

    /** About the top. */
    public double firstMomentAbove(double depth) {
        double moment = 0;
        for (int i = 0; i < slices.size() && slices.get(i).top() < depth; i++) {
            Slice slice = slices.get(i);
            double thickness = Math.min(depth, slice.bottom()) - slice.top();
            double middle = slice.top() + thickness / 2;
            moment += thickness * (slice.widthAt(middle) * middle + slice.flare() * thickness * thickness / 12);
        }
        return moment;
    }

    /** About the level {@code axis}. */
    public double secondMomentAbove(double depth, double axis) {
        double moment = 0;
        for (int i = 0; i < slices.size() && slices.get(i).top() < depth; i++) {
            Slice slice = slices.get(i);
            double thickness = Math.min(depth, slice.bottom()) - slice.top();
            double middle = slice.top() + thickness / 2;
            double lever = middle - axis;
            double spread = thickness * thickness / 12;
            moment +=
                    thickness * (slice.widthAt(middle) * (lever * lever + spread) + 2 * slice.flare() * lever * spread);
        }
        return moment;
    }

    /** The least width between two depths. */
    public double leastWidth(double from, double to) {
        double least = Double.POSITIVE_INFINITY;
        for (Slice slice : slices) {
            if (slice.bottom() > from && slice.top() < to) {
                least = Math.min(least, slice.widthAt(Math.max(from, slice.top())));
                least = Math.min(least, slice.widthAt(Math.min(to, slice.bottom())));
            }
        }
        return least;
    }
}
