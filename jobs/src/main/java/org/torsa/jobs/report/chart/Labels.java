package org.torsa.jobs.report.chart;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Puts each label of a panel at the nearest spot where it hides no other label and as little data as it can. */
final class Labels {
    private static final double SIZE = 11;
    private static final double[] GAPS = {6, 18, 32};
    private static final int[][] DIRECTIONS = {{1, 1}, {-1, -1}, {0, -1}, {1, 0}, {0, 1}, {1, -1}, {-1, 0}, {-1, 1}};

    private record Label(String text, Style style, DataPoint place) {
        boolean isAlike(Label other) {
            return text.equals(other.text) && Math.hypot(place.x() - other.place.x(), place.y() - other.place.y()) < 14;
        }
    }

    private final Box frame;
    private final List<Label> labels = new ArrayList<>();
    private final List<DataPoint> data = new ArrayList<>();
    private final List<Box> taken = new ArrayList<>();

    Labels(Box frame) {
        this.frame = frame;
    }

    void avoid(List<DataPoint> places) {
        data.addAll(places);
    }

    void avoidLine(List<DataPoint> places) {
        for (int i = 1; i < places.size(); i++) {
            DataPoint from = places.get(i - 1);
            double across = places.get(i).x() - from.x();
            double down = places.get(i).y() - from.y();
            int steps = 1 + (int) ((Math.abs(across) + Math.abs(down)) / 3);
            for (int step = 0; step < steps; step++) {
                data.add(new DataPoint(from.x() + across * step / steps, from.y() + down * step / steps));
            }
        }
    }

    void add(String text, Style style, DataPoint place) {
        labels.add(new Label(Lettering.shortened(text, SIZE, (frame.right() - frame.left()) / 2), style, place));
        taken.add(new Box(place.x() - 4, place.y() - 4, place.x() + 4, place.y() + 4));
    }

    void draw(Svg svg) {
        for (Label label : labels) {
            new Style(label.style().colour(), Style.SOLID, Style.CIRCLE, true).drawMarkers(svg, List.of(label.place()));
            // Neighbours with the same words share them, in neither's colour.
            List<Label> alike = labels.stream().filter(label::isAlike).toList();
            if (alike.get(0).equals(label)) {
                write(svg, label, alike.size() == 1 ? label.style().colour() : Style.INK);
            }
        }
    }

    private void write(Svg svg, Label label, String colour) {
        // Of equal spots the first, and so the nearest, wins.
        Box spot =
                spots(label).stream().min(Comparator.comparingLong(this::harm)).orElseThrow();
        taken.add(spot);
        DataPoint place = label.place();
        DataPoint edge = spot.nearest(place);
        if (Math.max(Math.abs(edge.x() - place.x()), Math.abs(edge.y() - place.y())) > GAPS[0] + 1) {
            new Style(colour, Style.SOLID, "", false).drawLine(svg, List.of(place, edge), 0.6);
            avoidLine(List.of(place, edge));
        }
        // The true width is unknown, so the text is tied to the side that faces its point.
        String anchor = spot.left() > place.x() ? "start" : spot.right() < place.x() ? "end" : "middle";
        svg.text(label.text(), edge.x(), spot.bottom() - 3, SIZE, anchor, colour);
    }

    private static List<Box> spots(Label label) {
        double width = Lettering.width(label.text(), SIZE);
        double height = SIZE + 2;
        List<Box> spots = new ArrayList<>();
        for (double gap : GAPS) {
            for (int[] direction : DIRECTIONS) {
                double left = label.place().x() + direction[0] * (gap + width / 2) - width / 2;
                double top = label.place().y() + direction[1] * (gap + height / 2) - height / 2;
                spots.add(new Box(left, top, left + width, top + height));
            }
        }
        return spots;
    }

    private long harm(Box spot) {
        long cornersOutside = spot.corners().stream()
                .filter(corner -> !frame.contains(corner))
                .count();
        long labelsHidden = taken.stream().filter(spot::overlaps).count();
        return 1000 * (cornersOutside + labelsHidden)
                + data.stream().filter(spot::contains).count();
    }
}
