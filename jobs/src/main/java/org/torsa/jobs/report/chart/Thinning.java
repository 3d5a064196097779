package org.torsa.jobs.report.chart;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;

/**
 * Brings the markers of a panel within a number, by keeping one in each square of a grid. Unlike a random share, that
 * keeps every point that lies apart.
 */
final class Thinning {
    private static final double GROWTH = 1.2;

    private record Marker(int series, DataPoint place) {}

    private Thinning() {}

    /** Of each series of places in the frame, those to draw. Each also keeps its outermost four. */
    static List<List<DataPoint>> of(List<List<DataPoint>> series, Box frame, int most) {
        if (series.stream().mapToInt(List::size).sum() <= most) {
            return series;
        }
        List<Marker> markers = new ArrayList<>();
        for (int i = 0; i < series.size(); i++) {
            for (DataPoint place : series.get(i)) {
                markers.add(new Marker(i, place));
            }
        }
        // The first in a square stays, and that must not always be of the first series.
        Collections.shuffle(markers, new Random(1));
        List<Marker> kept = markers;
        for (double side = 1; kept.size() > Math.max(1, most); side *= GROWTH) {
            kept = firstInEachSquare(markers, frame, side);
        }
        List<List<DataPoint>> drawn = new ArrayList<>();
        series.forEach(places -> drawn.add(outermost(places)));
        kept.forEach(marker -> drawn.get(marker.series).add(marker.place));
        return drawn.stream().map(places -> places.stream().distinct().toList()).toList();
    }

    private static List<Marker> firstInEachSquare(List<Marker> markers, Box frame, double side) {
        int columns = 1 + (int) ((frame.right() - frame.left()) / side);
        BitSet taken = new BitSet();
        List<Marker> first = new ArrayList<>();
        for (Marker marker : markers) {
            DataPoint place = frame.nearest(marker.place);
            int row = (int) ((place.y() - frame.top()) / side);
            int square = row * columns + (int) ((place.x() - frame.left()) / side);
            if (!taken.get(square)) {
                taken.set(square);
                first.add(marker);
            }
        }
        return first;
    }

    private static List<DataPoint> outermost(List<DataPoint> places) {
        List<DataPoint> ends = new ArrayList<>();
        for (Comparator<DataPoint> along :
                List.of(Comparator.comparingDouble(DataPoint::x), Comparator.comparingDouble(DataPoint::y))) {
            ends.add(Collections.min(places, along));
            ends.add(Collections.max(places, along));
        }
        return ends;
    }
}
