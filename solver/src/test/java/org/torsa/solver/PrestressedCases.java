package org.torsa.solver;

import java.util.List;
import java.util.SplittableRandom;
import org.torsa.solver.material.Concrete;
import org.torsa.solver.model.Load;
import org.torsa.solver.section.Bars;
import org.torsa.solver.section.BoxGirder;
import org.torsa.solver.section.Duct;
import org.torsa.solver.section.Outline;
import org.torsa.solver.section.Section;
import org.torsa.solver.section.Stirrups;
import org.torsa.solver.section.Tendon;

/** Seeded prestressed beams and girders, and loads of their own order of size. */
public final class PrestressedCases {
    /** A box of two cells with leaning webs and haunches. */
    public static final Outline GIRDER = BoxGirder.from(
                    Outline.box(6000, 2400, 400, 260, 240).withFlangeWidths(11_000, 6000))
            .cells(2, 350)
            .soffitWidth(5000)
            .haunches(500, 150)
            .build();

    private static final List<Outline> OUTLINES = List.of(
            Outline.rectangle(400, 800),
            Outline.tee(350, 1000, 1400, 180),
            Outline.ibeam(260, 1400, 900, 180, 650, 240),
            Outline.box(2400, 1600, 300, 220, 200),
            GIRDER);

    private final SplittableRandom random;

    public PrestressedCases(long seed) {
        random = new SplittableRandom(seed);
    }

    /** Bars and stirrups, to which tendons can be added. */
    public Section.Builder reinforced() {
        return reinforced(outline());
    }

    /** One in four is unbonded, and one in five has no bars. */
    public Section section() {
        Outline outline = outline();
        Section.Builder builder = reinforced(outline);
        if (random.nextInt(5) == 0) {
            builder.bottomBars(Bars.NONE).topBars(Bars.NONE);
        }
        double area = outline.area() * random.nextDouble(1, 7) / 1100;
        return builder.tendon(Tendon.builder(area, outline.height() * random.nextDouble(0.4, 0.85), 1100)
                        .slope(random.nextBoolean() ? 0 : random.nextDouble(0, 5))
                        .bonded(random.nextInt(4) > 0)
                        .duct(random.nextBoolean() ? Duct.NONE : new Duct(Duct.Kind.GROUTED_METAL, 70, 0))
                        .build())
                .build();
    }

    /** M sags four times in five. T and V are each zero one time in three, and N one time in two. */
    public Load load(Section section) {
        Outline outline = section.outline();
        double height = outline.height();
        double moment = outline.area() * height * random.nextDouble(-1.5, 6);
        double torque = random.nextInt(3) == 0 ? 0 : section.hoop().area() * 900 * random.nextDouble(-1, 1);
        double shear = random.nextInt(3) == 0 ? 0 : outline.shearWidth() * height * random.nextDouble(-1, 3);
        return Load.of(moment, torque, shear)
                .withAxial(random.nextBoolean() ? 0 : outline.area() * random.nextDouble(-5, 4));
    }

    private Outline outline() {
        return OUTLINES.get(random.nextInt(OUTLINES.size()));
    }

    private Section.Builder reinforced(Outline outline) {
        return Section.builder(outline, Concrete.ofCharacteristicStrength(random.nextDouble(35, 60)))
                .bottomBars(Bars.ofArea(outline.area() * random.nextDouble(0.002, 0.01), 20))
                .topBars(Bars.ofArea(outline.area() * random.nextDouble(0.002, 0.005), 16))
                .stirrups(Stirrups.ofDiameter(outline.isHollow() ? 20 : 12, random.nextDouble(80, 200)));
    }
}
