package org.torsa.jobs.report.chart;

import java.util.List;

/** The look of a series. Dashes and marker shapes change with the colour, so that a grey print can still be read. */
record Style(String colour, String dashes, String marker, boolean filled) {
    static final String INK = "#222222";
    static final String SOLID = "none";
    static final Style MAIN_GUIDE = new Style("#555555", SOLID, "", false);
    static final Style LESSER_GUIDE = new Style("#777777", "4 3", "", false);
    static final String CIRCLE = "m-3.2 0a3.2 3.2 0 1 0 6.4 0a3.2 3.2 0 1 0-6.4 0z";

    /** Okabe and Ito's colours for colour-blind readers, less their yellow, which fades on white. */
    private static final List<String> COLOURS =
            List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000");

    private static final List<String> DASHES = List.of(SOLID, "8 3", "2 2.5", "9 3 2 3", "4.5 3", "13 3");

    /** Paths that start from the marker's centre. */
    private static final List<String> MARKERS = List.of(
            CIRCLE, "m-2.9-2.9h5.8v5.8h-5.8z", "m0-4l3.7 6.4h-7.4z", "m0-4l4 4l-4 4l-4-4z", "m0 4l3.7-6.4h-7.4z");

    static Style numbered(int number) {
        return new Style(
                COLOURS.get(number % COLOURS.size()),
                DASHES.get(number % DASHES.size()),
                MARKERS.get(number % MARKERS.size()),
                number / COLOURS.size() % 2 == 1);
    }

    void drawLine(Svg svg, List<DataPoint> places, double width) {
        svg.shape(
                "path",
                "d",
                Svg.through(places),
                "fill",
                "none",
                "stroke",
                colour,
                "stroke-width",
                Svg.number(width),
                "stroke-dasharray",
                dashes,
                "stroke-linejoin",
                "round");
    }

    void drawMarkers(Svg svg, List<DataPoint> places) {
        StringBuilder path = new StringBuilder();
        for (DataPoint place : places) {
            path.append(Svg.through(List.of(place))).append(marker);
        }
        svg.shape("path", "d", path.toString(), "fill", filled ? colour : "none", "stroke", colour);
    }
}
