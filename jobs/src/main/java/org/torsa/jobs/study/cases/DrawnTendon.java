package org.torsa.jobs.study.cases;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.torsa.solver.section.Duct;
import org.torsa.solver.section.Outline;
import org.torsa.solver.section.Point;
import org.torsa.solver.section.Section;
import org.torsa.solver.section.Tendon;

/**
 * One tendon in a drawing. A case states only the depth of a group, so its tendons are spread evenly across.
 *
 * @param steel the diameter of a bar of its area; less where that would hide the duct, which then stands for several
 * @param duct the diameter of its duct; 0 if it has none
 */
public record DrawnTendon(double x, double depth, double steel, double duct) {
    public static List<DrawnTendon> of(Section section) {
        List<DrawnTendon> drawn = new ArrayList<>();
        Outline outline = section.outline();
        for (Tendon group : section.tendons()) {
            double[] room = room(outline, group);
            int spans = room.length / 2;
            int webs = crossings(outline, outline.height() / 2).length / 2;
            int count = group.duct().count() > 0 ? group.duct().count() : Math.max(webs, spans);
            double duct = group.duct().diameter();
            double steel =
                    Math.min(Math.sqrt(4 * group.area() / count / Math.PI), duct > 0 ? 0.8 * duct : Double.MAX_VALUE);
            for (int span = 0; span < spans; span++) {
                int here = (count + span) / spans;
                double pitch = (room[2 * span + 1] - room[2 * span]) / Math.max(1, here);
                for (int i = 0; i < here; i++) {
                    drawn.add(new DrawnTendon(room[2 * span] + (i + 0.5) * pitch, group.depth(), steel, duct));
                }
            }
        }
        return drawn;
    }

    /** Of the duct, or else of the steel. */
    public double radius() {
        return Math.max(steel, duct) / 2;
    }

    /** The left and right ends of the stretches in which a group lies: the concrete, or the cells or the sides of it. */
    private static double[] room(Outline outline, Tendon group) {
        double[] concrete = crossings(outline, group.depth());
        if (concrete.length == 0) {
            return crossings(outline, outline.height() / 2);
        }
        if (group.duct().kind() != Duct.Kind.EXTERNAL) {
            return concrete;
        }
        if (concrete.length > 2) {
            return DoubleStream.of(concrete).skip(1).limit(concrete.length - 2L).toArray();
        }
        double reach =
                Math.max(1, group.duct().count()) * Math.max(group.duct().diameter(), Math.sqrt(group.area())) * 1.5;
        return new double[] {concrete[0] - reach, concrete[0], concrete[1], concrete[1] + reach};
    }

    /** Where the edges cross a depth, from left to right. */
    private static double[] crossings(Outline outline, double depth) {
        DoubleStream.Builder crossings = DoubleStream.builder();
        for (List<Point> edge : outline.edges()) {
            for (int i = 1; i < edge.size(); i++) {
                Point from = edge.get(i - 1);
                Point to = edge.get(i);
                if (from.depth() <= depth != to.depth() <= depth) {
                    crossings.add(
                            from.x() + (to.x() - from.x()) * (depth - from.depth()) / (to.depth() - from.depth()));
                }
            }
        }
        return crossings.build().sorted().toArray();
    }
}
