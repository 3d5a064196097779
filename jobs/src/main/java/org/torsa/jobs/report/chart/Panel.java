package org.torsa.jobs.report.chart;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;

/** A chart in its place on a picture: the frame, the grid, and the series in pixels. */
final class Panel {
    static final double LINE_WIDTH = 1.8;
    static final double GUIDE_WIDTH = 0.8;

    private static final double TITLE_SIZE = 13;
    private static final double AXIS_SIZE = 12;
    private static final double TICK_SIZE = 11;
    private static final Style GRID = new Style("#e4e4e4", Style.SOLID, "", false);
    private static final Style ZERO = new Style("#999999", Style.SOLID, "", false);

    private final Chart chart;
    private final Scale horizontal;
    private final Scale vertical;
    private final Box cell;
    private final Box frame;

    /** The places that are drawn, for each series of markers in turn. */
    private final List<List<DataPoint>> markers;

    Panel(Chart chart, Box cell, int mostMarkers) {
        List<DataPoint> data = chart.series().stream()
                .filter(series -> !series.isGuide())
                .flatMap(series -> series.points().stream())
                .toList();
        this.chart = chart;
        this.horizontal = chart.horizontal().scaleFor(data.stream().mapToDouble(DataPoint::x));
        this.vertical = chart.vertical().scaleFor(data.stream().mapToDouble(DataPoint::y));
        this.cell = cell;
        double widestTick = vertical.ticks().stream()
                .mapToDouble(tick -> Lettering.width(Scale.text(tick), TICK_SIZE))
                .reduce(28, Math::max);
        this.frame = new Box(cell.left() + 32 + widestTick, cell.top() + 30, cell.right() - 22, cell.bottom() - 46);
        this.markers = Thinning.of(markerSeries().map(this::places).toList(), frame, mostMarkers);
    }

    int markersGiven() {
        return markerSeries().mapToInt(series -> series.points().size()).sum();
    }

    int markersDrawn() {
        return markers.stream().mapToInt(List::size).sum();
    }

    void draw(Svg svg) {
        drawAxes(svg);
        Labels labels = new Labels(frame);
        Iterator<List<DataPoint>> thinned = markers.iterator();
        for (Series series : chart.series()) {
            List<DataPoint> places = series.kind() == Series.Kind.MARKERS ? thinned.next() : places(series);
            switch (series.kind()) {
                case PROPORTION, LEVEL -> {
                    if (!places.isEmpty()) {
                        series.style().drawLine(svg, places, GUIDE_WIDTH);
                    }
                }
                case LINE -> {
                    if (places.size() == 1) {
                        series.style().drawMarkers(svg, places);
                    } else {
                        series.style().drawLine(svg, places, LINE_WIDTH);
                    }
                    labels.avoidLine(places);
                }
                case MARKERS -> {
                    series.style().drawMarkers(svg, places);
                    labels.avoid(places);
                }
                case LABEL -> labels.add(series.name(), series.style(), places.get(0));
            }
        }
        labels.draw(svg);
    }

    private Stream<Series> markerSeries() {
        return chart.series().stream().filter(series -> series.kind() == Series.Kind.MARKERS);
    }

    private void drawAxes(Svg svg) {
        double free = cell.left();
        for (BigDecimal tick : horizontal.ticks()) {
            double x = x(tick.doubleValue());
            drawGridLine(svg, tick, new DataPoint(x, frame.top()), new DataPoint(x, frame.bottom()));
            // A number that would touch its neighbour is left out.
            double reach = Lettering.width(Scale.text(tick), TICK_SIZE) / 2 + 2;
            if (x - reach >= free) {
                svg.text(Scale.text(tick), x, frame.bottom() + 15, TICK_SIZE, "middle");
                free = x + reach;
            }
        }
        for (BigDecimal tick : vertical.ticks()) {
            double y = y(tick.doubleValue());
            drawGridLine(svg, tick, new DataPoint(frame.left(), y), new DataPoint(frame.right(), y));
            svg.text(Scale.text(tick), frame.left() - 6, y + 4, TICK_SIZE, "end");
        }
        svg.shape("path", "d", Svg.through(frame.corners()) + "z", "fill", "none", "stroke", Style.INK);
        double middle = (frame.left() + frame.right()) / 2;
        double room = 2 * (cell.right() - middle);
        svg.text(Lettering.shortened(chart.title(), TITLE_SIZE, room), middle, frame.top() - 9, TITLE_SIZE, "middle");
        svg.text(chart.horizontal().title(), middle, frame.bottom() + 34, AXIS_SIZE, "middle");
        svg.uprightText(chart.vertical().title(), cell.left() + 18, (frame.top() + frame.bottom()) / 2, AXIS_SIZE);
    }

    private static void drawGridLine(Svg svg, BigDecimal tick, DataPoint from, DataPoint to) {
        (tick.signum() == 0 ? ZERO : GRID).drawLine(svg, List.of(from, to), GUIDE_WIDTH);
    }

    private List<DataPoint> places(Series series) {
        List<DataPoint> places = new ArrayList<>();
        for (DataPoint point : series.isGuide() ? endsInFrame(series) : series.points()) {
            places.add(new DataPoint(x(point.x()), y(point.y())));
        }
        return places;
    }

    private List<DataPoint> endsInFrame(Series guide) {
        double value = guide.points().get(0).y();
        if (guide.kind() == Series.Kind.LEVEL) {
            return value < vertical.least() || value > vertical.greatest()
                    ? List.of()
                    : List.of(new DataPoint(horizontal.least(), value), new DataPoint(horizontal.greatest(), value));
        }
        double from = Math.max(horizontal.least(), vertical.least() / value);
        double to = Math.min(horizontal.greatest(), vertical.greatest() / value);
        return from >= to ? List.of() : List.of(new DataPoint(from, from * value), new DataPoint(to, to * value));
    }

    private double x(double value) {
        return frame.left() + horizontal.fraction(value) * (frame.right() - frame.left());
    }

    private double y(double value) {
        return frame.bottom() - vertical.fraction(value) * (frame.bottom() - frame.top());
    }
}
