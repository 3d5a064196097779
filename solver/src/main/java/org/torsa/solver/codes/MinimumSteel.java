package org.torsa.solver.codes;

import org.torsa.solver.material.Concrete;
import org.torsa.solver.mechanics.Prestress;
import org.torsa.solver.mechanics.TensionSteel;
import org.torsa.solver.section.BarRow;
import org.torsa.solver.section.Outline;
import org.torsa.solver.section.Section;
import org.torsa.solver.section.Tendon;

/** What rules on minimum steel compare: the steel at the bottom face, and the outline alone as that face cracks. */
public final class MinimumSteel {
    private final Section section;
    private final double tensileStrength;
    private final double sectionModulus;
    private final double meanTension;
    private final double prestressMoment;

    public MinimumSteel(Section section, double axial, Concrete concrete) {
        Outline outline = section.outline();
        Prestress prestress = Prestress.of(section);
        double centroid = outline.centroidDepth();
        this.section = section;
        tensileStrength = concrete.tensileStrength();
        sectionModulus = outline.secondMomentAbove(outline.height(), centroid) / (outline.height() - centroid);
        meanTension = (axial - prestress.force()) / outline.area();
        prestressMoment = prestress.momentAbout(centroid);
    }

    /** The bottom bars, and the tendons near them that count as bars. */
    public static double provided(Section section) {
        double area = section.bottomBars().area();
        for (Tendon tendon : section.tendons()) {
            area += TensionSteel.share(section, tendon) * asBars(section, tendon);
        }
        return area;
    }

    /** Only a tendon cast into the concrete counts, since one in a duct may corrode unseen; and only by its reserve. */
    private static double asBars(Section section, Tendon tendon) {
        double reserve =
                (tendon.yieldStrength() - tendon.stress()) / section.steel().barYield();
        return tendon.isBonded() && tendon.duct().diameter() == 0 ? tendon.area() * Math.min(1, reserve) : 0;
    }

    /** Of the bottom bars; with none, of the tendons. */
    public static double depth(Section section) {
        return section.bottomBars().isEmpty()
                ? TensionSteel.of(section).depth()
                : section.bottomBars().depth();
    }

    /** With no axial force and no prestress. */
    public double plainCrackingMoment() {
        return tensileStrength * sectionModulus;
    }

    public double crackingMoment() {
        return (tensileStrength - meanTension) * sectionModulus + prestressMoment;
    }

    /** Of the axial force and the prestress together. */
    public double meanTension() {
        return meanTension;
    }

    /** Whether it is a tie: one whose top face this moment leaves stretched. */
    public boolean isTie(double moment) {
        Outline outline = section.outline();
        double centroid = outline.centroidDepth();
        return meanTension > 0
                && meanTension * sectionModulus * (outline.height() - centroid) / centroid > moment - prestressMoment;
    }

    /** Act: the concrete in tension just before the face cracks, which is all of a tie. */
    public double tensionZone(double moment) {
        return section.outline().area() - section.outline().areaAbove(axisDepth(moment));
    }

    /** The steel in that zone. */
    public double inTensionZone(double moment) {
        double axis = axisDepth(moment);
        double area = 0;
        for (BarRow row : section.barRows()) {
            area += row.depth() > axis ? row.area() : 0;
        }
        for (Tendon tendon : section.tendons()) {
            area += tendon.depth() > axis ? asBars(section, tendon) : 0;
        }
        return area;
    }

    private double axisDepth(double moment) {
        double height = section.outline().height();
        double below = height - section.outline().centroidDepth();
        return meanTension >= tensileStrength || isTie(moment)
                ? 0
                : Math.max(0, height - below * tensileStrength / (tensileStrength - meanTension));
    }
}
