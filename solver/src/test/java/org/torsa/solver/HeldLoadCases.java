package org.torsa.solver;

import java.util.SplittableRandom;
import org.torsa.solver.material.Concrete;
import org.torsa.solver.model.Load;
import org.torsa.solver.section.Bars;
import org.torsa.solver.section.Duct;
import org.torsa.solver.section.InvalidSectionException;
import org.torsa.solver.section.Outline;
import org.torsa.solver.section.Section;
import org.torsa.solver.section.Stirrups;
import org.torsa.solver.section.Tendon;

/** Seeded sections with tendons anywhere in their height, and loads with an axial force of either sign. */
public final class HeldLoadCases {
    private final SplittableRandom random;
    private final RandomCases plain;

    public HeldLoadCases(long seed) {
        random = new SplittableRandom(seed);
        plain = new RandomCases(seed);
    }

    /** With no tendon yet. One in six lacks each kind of steel. */
    public Section.Builder reinforced(Outline outline) {
        double area = outline.area();
        return Section.builder(outline, Concrete.ofCharacteristicStrength(random.nextDouble(30, 70)))
                .cover(15)
                .bottomBars(sometimes() ? Bars.NONE : Bars.ofArea(area * random.nextDouble(0.002, 0.012)))
                .topBars(sometimes() ? Bars.NONE : Bars.ofArea(area * random.nextDouble(0.001, 0.008)))
                .stirrups(sometimes() ? Stirrups.NONE : Stirrups.ofDiameter(10, random.nextDouble(60, 300)));
    }

    public Outline outline() {
        return plain.section().outline();
    }

    /** With up to two groups of tendons. */
    public Section section() {
        while (true) {
            Outline outline = outline();
            Section.Builder builder = reinforced(outline);
            for (int group = random.nextInt(3); group > 0; group--) {
                builder.tendon(tendon(outline));
            }
            try {
                return builder.build();
            } catch (InvalidSectionException doesNotFit) {
                // Draw again.
            }
        }
    }

    private Tendon tendon(Outline outline) {
        Duct duct = new Duct(
                random.nextBoolean() ? Duct.Kind.GROUTED_METAL : Duct.Kind.GROUTED_PLASTIC,
                outline.shearWidth() * random.nextDouble(0.05, 0.2),
                0);
        return Tendon.builder(
                        outline.area() * random.nextDouble(0.001, 0.008),
                        outline.height() * random.nextDouble(0.1, 0.93),
                        random.nextDouble(700, 1250))
                .slope(random.nextBoolean() ? 0 : random.nextDouble(-8, 8))
                .bonded(!sometimes())
                .duct(random.nextBoolean() ? duct : Duct.NONE)
                .build();
    }

    /** A section with no tendon always gets an axial force. */
    public Load load(Section section) {
        double squash = section.outline().area() * section.concrete().strength();
        double height = section.outline().height();
        Load ray = Load.of(part(0.08 * squash * height), part(0.01 * squash * height), part(0.05 * squash));
        boolean hasNone = !section.tendons().isEmpty() && random.nextBoolean();
        return hasNone ? ray : ray.withAxial(squash * random.nextDouble() * (random.nextBoolean() ? 0.08 : -0.5));
    }

    private double part(double scale) {
        return random.nextInt(4) == 0 ? 0 : scale * random.nextDouble(-1, 1) * random.nextDouble();
    }

    private boolean sometimes() {
        return random.nextInt(6) == 0;
    }
}
