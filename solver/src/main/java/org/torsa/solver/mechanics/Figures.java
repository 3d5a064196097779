package org.torsa.solver.mechanics;

import java.util.List;
import java.util.Optional;
import org.torsa.solver.geometry.Core;
import org.torsa.solver.geometry.Figure;
import org.torsa.solver.geometry.HalfPlane;
import org.torsa.solver.geometry.Profile;
import org.torsa.solver.geometry.Region;
import org.torsa.solver.geometry.Ring;
import org.torsa.solver.section.Outline;
import org.torsa.solver.section.Point;

/** The geometry of an outline, in the types that the solver's interface leaves out. */
public final class Figures {
    private Figures() {}

    public static Region region(Outline outline) {
        Region drawn = Figure.of(outline).drawn();
        if (drawn != null) {
            return drawn;
        }
        List<Ring> rings = outline.edges().stream().map(Figures::ring).toList();
        return new Region(rings.get(0), rings.subList(1, rings.size()));
    }

    /** Of a line that ends where it began. */
    public static Ring ring(List<Point> line) {
        double[] coordinates = new double[2 * line.size()];
        for (int i = 0; i < line.size(); i++) {
            coordinates[2 * i] = line.get(i).x();
            coordinates[2 * i + 1] = line.get(i).depth();
        }
        return Ring.of(coordinates);
    }

    public static Profile profile(Outline outline) {
        return Figure.of(outline).profile();
    }

    /** The part round which a torque flows; empty for a polygon whose walls cannot be found. */
    public static Optional<Core> core(Outline outline) {
        if (!outline.isPlain()) {
            return Optional.ofNullable(Figure.of(outline).core());
        }
        double half = outline.width() / 2;
        Ring shell = Ring.rectangle(half, 0, outline.height());
        double solid = Double.POSITIVE_INFINITY;
        double[] walls = outline.isHollow()
                ? new double[] {outline.wall(), outline.bottomFlange(), outline.wall(), outline.topFlange()}
                : new double[] {solid, solid, solid, solid};
        List<Core.Face> faces = List.of(
                new Core.Face(new HalfPlane(1, 0, half), walls[0]),
                new Core.Face(new HalfPlane(0, 1, outline.height()), walls[1]),
                new Core.Face(new HalfPlane(-1, 0, half), walls[2]),
                new Core.Face(new HalfPlane(0, -1, 0), walls[3]));
        double inside = half - outline.wall();
        List<Ring> cells = outline.isHollow()
                ? List.of(Ring.rectangle(inside, outline.topFlange(), outline.height() - outline.bottomFlange()))
                : List.of();
        return Optional.of(new Core(shell, faces, cells, List.of()));
    }
}
