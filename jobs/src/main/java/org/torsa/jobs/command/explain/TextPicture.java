package org.torsa.jobs.command.explain;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.torsa.jobs.io.input.Decimals;
import org.torsa.jobs.study.cases.DrawnTendon;
import org.torsa.solver.section.Bar;
import org.torsa.solver.section.Point;
import org.torsa.solver.section.Section;
import org.torsa.solver.section.Shape;

/** A section to scale in braille characters, whose two by four dots are nearly square in a terminal. */
final class TextPicture {
    private static final int MOST_DOTS_ACROSS = 2 * 76;
    private static final int MOST_DOTS_DOWN = 4 * 24;
    private static final char NO_DOTS = '\u2800';

    /** The bit of each dot of a character, by row and column. */
    private static final int[][] BITS = {{0x01, 0x08}, {0x02, 0x10}, {0x04, 0x20}, {0x40, 0x80}};

    private final double left;
    private final double top;
    private final double dotsPerMm;
    private final int[][] characters;

    private TextPicture(double left, double top, double width, double height) {
        this.left = left;
        this.top = top;
        dotsPerMm = Math.min((MOST_DOTS_ACROSS - 1) / width, (MOST_DOTS_DOWN - 1) / height);
        characters = new int[(int) Math.round(height * dotsPerMm) / 4 + 1][(int) Math.round(width * dotsPerMm) / 2 + 1];
    }

    /** The picture and then its key. */
    static List<String> of(Section section, List<Bar> bars) {
        List<List<Point>> edges = section.outline().edges();
        DoubleSummaryStatistics across =
                edges.get(0).stream().mapToDouble(Point::x).summaryStatistics();
        double width = across.getMax() - across.getMin();
        double height = section.outline().height();
        DoubleSummaryStatistics down = DoubleStream.of(0, height).summaryStatistics();
        // An external tendon may lie outside the outline.
        List<DrawnTendon> tendons = DrawnTendon.of(section);
        for (DrawnTendon tendon : tendons) {
            DoubleStream.of(tendon.x() - tendon.radius(), tendon.x() + tendon.radius())
                    .forEach(across);
            DoubleStream.of(tendon.depth() - tendon.radius(), tendon.depth() + tendon.radius())
                    .forEach(down);
        }
        TextPicture picture = new TextPicture(
                across.getMin(), down.getMin(), across.getMax() - across.getMin(), down.getMax() - down.getMin());
        edges.forEach(edge -> picture.line(edge, 1));
        section.stirrupLines().forEach(stirrup -> picture.line(stirrup, 2));
        bars.forEach(picture::bar);
        tendons.forEach(picture::tendon);
        List<String> lines = picture.lines();
        // The polygon that stands for a circle is a little wider than it.
        double overall = section.outline().shape() == Shape.CIRCLE ? height : width;
        lines.add(Decimals.rounded(overall, 5) + " × " + Decimals.rounded(height, 5)
                + " mm overall. Stirrups are dotted lines, and bars are blots.");
        if (!tendons.isEmpty()) {
            lines.add("Tendons are crosses, in rings where they have ducts; only their depths are given.");
        }
        return lines;
    }

    /** Marks every dot along it, or every second. */
    private void line(List<Point> points, int every) {
        int passed = 0;
        for (int i = 1; i < points.size(); i++) {
            double x = across(points.get(i - 1).x());
            double y = down(points.get(i - 1).depth());
            double run = across(points.get(i).x()) - x;
            double fall = down(points.get(i).depth()) - y;
            double steps = Math.max(Math.abs(run), Math.abs(fall));
            for (int step = 1; step <= steps; step++) {
                if (passed++ % every == 0) {
                    dot(Math.round(x + run * step / steps), Math.round(y + fall * step / steps));
                }
            }
        }
    }

    /** With at least the dots around its centre, to stand out from the lines. */
    private void bar(Bar bar) {
        double radius = bar.diameter() / 2 * dotsPerMm;
        double x = (bar.x() - left) * dotsPerMm;
        double y = (bar.depth() - top) * dotsPerMm;
        for (long column = (long) Math.floor(x - radius); column <= x + radius + 1; column++) {
            for (long row = (long) Math.floor(y - radius); row <= y + radius + 1; row++) {
                boolean isNearest = Math.abs(column - x) < 1 && Math.abs(row - y) < 1;
                if (isNearest || Math.hypot(column - x, row - y) <= radius) {
                    dot(column, row);
                }
            }
        }
    }

    private void tendon(DrawnTendon tendon) {
        double x = across(tendon.x());
        double y = down(tendon.depth());
        for (long reach = 0; reach <= Math.max(1, Math.round(tendon.steel() / 2 * dotsPerMm)); reach++) {
            dot((long) x - reach, (long) y);
            dot((long) x + reach, (long) y);
            dot((long) x, (long) y - reach);
            dot((long) x, (long) y + reach);
        }
        double radius = tendon.duct() / 2 * dotsPerMm;
        for (int step = 0; step < 8 * radius; step++) {
            double angle = Math.PI * step / (4 * radius);
            dot(Math.round(x + radius * StrictMath.cos(angle)), Math.round(y + radius * StrictMath.sin(angle)));
        }
    }

    private double across(double x) {
        return Math.rint((x - left) * dotsPerMm);
    }

    private double down(double depth) {
        return Math.rint((depth - top) * dotsPerMm);
    }

    private void dot(long x, long y) {
        if (x >= 0 && y >= 0 && y / 4 < characters.length && x / 2 < characters[0].length) {
            characters[(int) y / 4][(int) x / 2] |= BITS[(int) y % 4][(int) x % 2];
        }
    }

    private List<String> lines() {
        List<String> lines = new ArrayList<>();
        for (int[] row : characters) {
            StringBuilder line = new StringBuilder();
            for (int bits : row) {
                // A blank of the same script, since a font may give braille a width of its own.
                line.append((char) (NO_DOTS + bits));
            }
            lines.add(line.toString());
        }
        return lines;
    }
}
