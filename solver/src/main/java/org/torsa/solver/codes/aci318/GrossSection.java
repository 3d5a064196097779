package org.torsa.solver.codes.aci318;

import java.util.List;
import org.torsa.solver.geometry.Clipped;
import org.torsa.solver.geometry.Core;
import org.torsa.solver.geometry.HalfPlane;
import org.torsa.solver.geometry.Ring;
import org.torsa.solver.mechanics.Figures;
import org.torsa.solver.section.Outline;

/**
 * The outline that counts in torsion, with as much of the overhangs as 9.2.4.4 takes in.
 *
 * @param enclosed Acp
 * @param concrete Ag
 * @param perimeter pcp
 */
record GrossSection(double enclosed, double concrete, double perimeter) {
    /** For an outline with no core: no torque may be neglected. */
    static final GrossSection NONE = new GrossSection(0, 0, 1);

    /** In mm. */
    private static final double ROUNDING = 1e-3;

    /** Overhangs that would lower the threshold are left out, by 9.2.4.4(b). */
    static GrossSection of(Outline outline, Core core) {
        double voids = 0;
        for (Ring cell : core.cells()) {
            voids += cell.area();
        }
        Ring shell = core.shell();
        GrossSection bare = new GrossSection(shell.area(), shell.area() - voids, shell.perimeter());
        GrossSection flanged =
                outline.isPlain() ? bare.withStatedOverhangs(outline) : bare.withDrawnOverhangs(outline, shell);
        return flanged.thresholdTorque(1) < bare.thresholdTorque(1) ? bare : flanged;
    }

    /** Tth (22.7.4.1) at this stress. */
    double thresholdTorque(double stress) {
        return Clauses.torqueAtStress(stress, concrete, perimeter);
    }

    /** Tcr (22.7.5.1) at this stress. */
    double crackingTorque(double stress) {
        return Clauses.torqueAtStress(stress, enclosed, perimeter);
    }

    private GrossSection withStatedOverhangs(Outline outline) {
        double height = outline.height();
        return with(2, (outline.topWidth() - outline.width()) / 2, outline.topFlange(), height)
                .with(2, (outline.bottomWidth() - outline.width()) / 2, outline.bottomFlange(), height);
    }

    /** What lies beyond each outer web, above and below mid-height, counts as a slab of its mean thickness. */
    private GrossSection withDrawnOverhangs(Outline outline, Ring core) {
        Ring shell = Figures.region(outline).shell();
        double middle = (core.top() + core.bottom()) / 2;
        HalfPlane upper = new HalfPlane(0, 1, middle);
        GrossSection gross = this;
        for (int face = 0; face < core.size(); face++) {
            if (core.edge(face).crosses(middle)) {
                HalfPlane beyond = core.edge(face).inside().opposite();
                for (HalfPlane half : List.of(upper, upper.opposite())) {
                    Clipped overhang = Clipped.of(shell, List.of(beyond, half));
                    double reach = 0;
                    for (Clipped.Edge edge : overhang.edges()) {
                        reach = Math.max(
                                reach,
                                beyond.clearance(edge.line().x0(), edge.line().depth0()));
                    }
                    if (reach > ROUNDING) {
                        gross = gross.with(1, reach, overhang.ring().area() / reach, outline.height());
                    }
                }
            }
        }
        return gross;
    }

    /** An overhang counts no further than the beam projects from it, nor than four times its thickness. */
    private GrossSection with(int count, double reach, double thickness, double height) {
        double length = count * Math.min(reach, Math.min(height - thickness, 4 * thickness));
        return new GrossSection(enclosed + length * thickness, concrete + length * thickness, perimeter + 2 * length);
    }
}
