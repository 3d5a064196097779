package org.torsa.solver.papers.kolchunov;

import java.util.ArrayList;
import java.util.List;
import org.torsa.solver.mechanics.ElasticSection;
import org.torsa.solver.mechanics.Strand;
import org.torsa.solver.section.Outline;
import org.torsa.solver.section.Section;
import org.torsa.solver.section.Tendon;

/** Tendons at one distance from the compressed face. They stay level past yield, and unbonded ones keep their force. */
record Strands(double depth, double area, Strand law) {

    /** With the top face compressed. */
    static List<Strands> fromTop(Section section) {
        if (section.tendons().isEmpty()) {
            return List.of();
        }
        ElasticSection planes = new ElasticSection(section, section.concrete().modulus());
        List<Strands> all = new ArrayList<>();
        for (Tendon tendon : section.tendons()) {
            Strand law = tendon.isBonded()
                    ? Strand.bonded(tendon, planes.decompressionStress(tendon), tendon.yieldStrength())
                    : Strand.unbonded(tendon, tendon.stress());
            all.add(new Strands(tendon.depth(), tendon.areaAlongAxis(), law));
        }
        return all;
    }

    /** With a side face compressed. They lie in the middle of each web. */
    static List<Strands> fromSide(Section section) {
        Outline outline = section.outline();
        double inset = (outline.isHollow() ? outline.wall() : outline.width()) / 2;
        List<Strands> all = new ArrayList<>(0);
        for (Strands both : fromTop(section)) {
            for (double depth : new double[] {inset, outline.width() - inset}) {
                all.add(new Strands(depth, both.area / 2, both.law));
            }
        }
        return all;
    }

    /** Under this strain of the concrete beside them. */
    double force(double strain) {
        return area * law.stress(strain);
    }
}
