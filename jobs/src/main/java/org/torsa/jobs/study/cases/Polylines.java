package org.torsa.jobs.study.cases;

import java.util.List;
import org.torsa.solver.section.Point;

/** Measures the lines that a section's edges and stirrups are given as. */
public final class Polylines {
    private Polylines() {}

    public static double length(List<Point> line) {
        double length = 0;
        for (int i = 1; i < line.size(); i++) {
            length += StrictMath.hypot(
                    line.get(i).x() - line.get(i - 1).x(),
                    line.get(i).depth() - line.get(i - 1).depth());
        }
        return length;
    }

    public static boolean isClosed(List<Point> line) {
        return line.get(0).equals(line.get(line.size() - 1));
    }

    /** Of a closed line. */
    public static double enclosedArea(List<Point> line) {
        double twice = 0;
        for (int i = 1; i < line.size(); i++) {
            twice += line.get(i - 1).x() * line.get(i).depth()
                    - line.get(i).x() * line.get(i - 1).depth();
        }
        return Math.abs(twice) / 2;
    }
}
