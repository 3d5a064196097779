package org.torsa.jobs.report.chart;

import java.util.List;

/** A rectangle on the picture, in pixels from its top left corner. */
record Box(double left, double top, double right, double bottom) {
    boolean contains(DataPoint place) {
        return place.x() >= left && place.x() <= right && place.y() >= top && place.y() <= bottom;
    }

    boolean overlaps(Box other) {
        return left < other.right && other.left < right && top < other.bottom && other.top < bottom;
    }

    List<DataPoint> corners() {
        return List.of(
                new DataPoint(left, top),
                new DataPoint(right, top),
                new DataPoint(right, bottom),
                new DataPoint(left, bottom));
    }

    /** The point of this box that is closest to a place. */
    DataPoint nearest(DataPoint place) {
        return new DataPoint(Math.max(left, Math.min(right, place.x())), Math.max(top, Math.min(bottom, place.y())));
    }
}
