package org.torsa.jobs.report.chart;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.torsa.jobs.report.chart.Series.Kind;

/** One chart, or a grid of them, above one legend and a caption. Immutable. */
public final class Picture {
    private static final double TEXT_SIZE = 11;
    private static final double LINE_HEIGHT = 17;
    private static final double MARGIN = 16;
    private static final double KEY_WIDTH = 34;
    private static final double WIDEST_NAME = 260;

    /** Shared among the panels. A marker takes up to 60 bytes. */
    private static final int MOST_MARKERS = 30_000;

    private final String title;
    private final List<Chart> charts;
    private final int columns;
    private final double cellWidth;
    private final double cellHeight;
    private final String caption;

    private Picture(
            String title, List<Chart> charts, int columns, double cellWidth, double cellHeight, String caption) {
        this.title = title;
        this.charts = List.copyOf(charts);
        this.columns = columns;
        this.cellWidth = cellWidth;
        this.cellHeight = cellHeight;
        this.caption = caption;
    }

    /** One chart, about as wide as the text of a page. */
    public static Picture of(Chart chart) {
        return new Picture(chart.title(), List.of(chart), 1, 620, 420, "");
    }

    /** Square panels, row by row. The title names the file to a screen reader, and is not drawn. */
    public static Picture grid(String title, List<Chart> charts, int columns) {
        if (charts.isEmpty() || columns < 1) {
            throw new IllegalArgumentException("a grid needs a chart and a column");
        }
        int used = Math.min(columns, charts.size());
        double side = used == 1 ? 460 : 330;
        return new Picture(title, charts, used, side + 6, side, "");
    }

    /** This picture with a few sentences under it. */
    public Picture withCaption(String caption) {
        return new Picture(title, charts, columns, cellWidth, cellHeight, caption);
    }

    /** The text of an SVG file, to be saved as UTF-8. It can also stand inside an HTML page. */
    public String svg() {
        double width = columns * cellWidth;
        double room = width - 2 * MARGIN;
        int rows = (charts.size() + columns - 1) / columns;
        double legendTop = rows * cellHeight;
        List<Series> keys = keys();
        double keyWidth = KEY_WIDTH
                + MARGIN
                + keys.stream()
                        .mapToDouble(key -> Lettering.width(key.name(), TEXT_SIZE))
                        .reduce(0, Math::max);
        int keysInRow = Math.max(1, (int) (room / keyWidth));
        int keyRows = (keys.size() + keysInRow - 1) / keysInRow;
        double captionTop = legendTop + keyRows * LINE_HEIGHT + 4;
        List<Panel> panels =
                IntStream.range(0, charts.size()).mapToObj(this::panel).toList();
        String words = (caption + thinningNote(panels)).strip();
        List<String> captionLines = words.isEmpty() ? List.of() : Lettering.wrapped(words, TEXT_SIZE, room);

        Svg svg = new Svg(width, captionTop + captionLines.size() * LINE_HEIGHT + 8, title);
        panels.forEach(panel -> panel.draw(svg));
        double legendLeft = (width - Math.min(keysInRow, keys.size()) * keyWidth + MARGIN) / 2;
        for (int i = 0; i < keys.size(); i++) {
            int row = i / keysInRow;
            drawKey(svg, keys.get(i), legendLeft + (i % keysInRow) * keyWidth, legendTop + (row + 0.5) * LINE_HEIGHT);
        }
        for (int i = 0; i < captionLines.size(); i++) {
            svg.text(captionLines.get(i), MARGIN, captionTop + i * LINE_HEIGHT + 12, TEXT_SIZE, "start");
        }
        return svg.finish();
    }

    private Panel panel(int number) {
        int row = number / columns;
        double left = (number % columns) * cellWidth;
        double top = row * cellHeight;
        Box cell = new Box(left, top, left + cellWidth, top + cellHeight);
        return new Panel(charts.get(number), cell, MOST_MARKERS / charts.size());
    }

    private static String thinningNote(List<Panel> panels) {
        int given = panels.stream().mapToInt(Panel::markersGiven).sum();
        int drawn = panels.stream().mapToInt(Panel::markersDrawn).sum();
        return drawn == given
                ? ""
                : String.format(
                        Locale.ROOT,
                        " Thinned: %,d of %,d points are drawn. One marker stands for its close neighbours, so outliers"
                                + " all show, and density does not. The figures are of all the points.",
                        drawn,
                        given);
    }

    /** The entries of the legend, the guides last. */
    private List<Series> keys() {
        List<Series> keys = new ArrayList<>();
        for (Chart chart : charts) {
            for (Series series : chart.series()) {
                if (series.kind() != Kind.LABEL && !series.name().isEmpty()) {
                    String name = Lettering.shortened(series.name(), TEXT_SIZE, WIDEST_NAME);
                    keys.add(new Series(series.kind(), name, series.style(), List.of()));
                }
            }
        }
        return keys.stream()
                .distinct()
                .sorted(Comparator.comparing(Series::isGuide))
                .toList();
    }

    private static void drawKey(Svg svg, Series key, double left, double y) {
        double right = left + KEY_WIDTH - 6;
        if (key.kind() == Kind.MARKERS) {
            key.style().drawMarkers(svg, List.of(new DataPoint((left + right) / 2, y)));
        } else {
            List<DataPoint> ends = List.of(new DataPoint(left, y), new DataPoint(right, y));
            key.style().drawLine(svg, ends, key.isGuide() ? Panel.GUIDE_WIDTH : Panel.LINE_WIDTH);
        }
        svg.text(key.name(), left + KEY_WIDTH, y + 4, TEXT_SIZE, "start");
    }
}
