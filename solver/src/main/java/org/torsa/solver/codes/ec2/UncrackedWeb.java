package org.torsa.solver.codes.ec2;

import java.util.ArrayList;
import java.util.List;
import org.torsa.solver.codes.Check;
import org.torsa.solver.geometry.Profile;
import org.torsa.solver.mechanics.Figures;
import org.torsa.solver.mechanics.Prestress;
import org.torsa.solver.section.Outline;
import org.torsa.solver.section.Section;

/**
 * The shear at which the principal tension in a web reaches fctd, where bending has not cracked the section (6.2.2(2)). It
 * works on the outline alone, at its centroid and wherever its width changes.
 */
final class UncrackedWeb {
    private final double fctd;
    private final double height;
    private final double centroid;
    private final double inertia;
    private final double compression;
    private final double prestressMoment;
    private final List<Level> levels = new ArrayList<>();

    /** {@code area} is I·b/S. */
    private record Level(double depth, double area) {}

    /** {@code transferred} is αl. */
    UncrackedWeb(Section section, double axial, double nominalWidth, double fctd, double transferred) {
        Outline outline = section.outline();
        Prestress prestress = Prestress.of(section);
        this.fctd = fctd;
        height = outline.height();
        centroid = outline.centroidDepth();
        inertia = outline.secondMomentAbove(height, centroid);
        compression = (transferred * prestress.force() - axial) / outline.area();
        prestressMoment = transferred * prestress.momentAbout(centroid);

        Profile profile = Figures.profile(outline);
        double narrowest = profile.leastWidth(0.1 * height, 0.9 * height);
        List<Double> depths = new ArrayList<>(List.of(centroid));
        profile.slices().stream().skip(1).forEach(slice -> depths.add(slice.top()));
        for (double depth : depths) {
            double width = profile.leastWidth(depth - 1e-9 * height, depth + 1e-9 * height);
            double firstMoment = centroid * outline.areaAbove(depth) - outline.firstMomentAbove(depth);
            levels.add(new Level(depth, inertia * (nominalWidth + Math.max(0, width - narrowest)) / firstMoment));
        }
    }

    /** (6.4). */
    double atCentroid() {
        return resistance(levels.get(0), 0);
    }

    /** The shear force ÷ the least resistance at any level; infinite if the moment cracks either face. */
    double utilization(double moment, double shear) {
        if (Math.min(compressionAt(0, moment), compressionAt(height, moment)) < -fctd) {
            return Double.POSITIVE_INFINITY;
        }
        double least = Double.POSITIVE_INFINITY;
        for (Level level : levels) {
            least = Math.min(least, resistance(level, moment));
        }
        return Check.ratio(shear, least);
    }

    private double resistance(Level level, double moment) {
        return level.area * Math.sqrt(Math.max(0, fctd * (fctd + compressionAt(level.depth, moment))));
    }

    private double compressionAt(double depth, double moment) {
        return compression + (prestressMoment - moment) * (depth - centroid) / inertia;
    }
}
