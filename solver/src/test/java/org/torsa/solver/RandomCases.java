package org.torsa.solver;

import java.util.List;
import java.util.SplittableRandom;
import org.torsa.solver.material.Concrete;
import org.torsa.solver.material.Steel;
import org.torsa.solver.model.Load;
import org.torsa.solver.section.Bars;
import org.torsa.solver.section.InvalidSectionException;
import org.torsa.solver.section.Outline;
import org.torsa.solver.section.Section;
import org.torsa.solver.section.Shape;
import org.torsa.solver.section.Stirrups;

/** Seeded buildable sections, from laboratory beams to 4 m boxes, and loads of their own order of size. */
public final class RandomCases {
    private static final List<Shape> SHAPES = List.of(Shape.RECTANGLE, Shape.BOX, Shape.TEE, Shape.IBEAM);
    private static final double[] BAR_SIZES = {10, 12, 16, 20, 25, 32};
    private static final double[] STIRRUP_SIZES = {6, 8, 10, 12, 16};

    private final SplittableRandom random;

    public RandomCases(long seed) {
        random = new SplittableRandom(seed);
    }

    /** Any shape; one in twenty has no stirrups, and one in twenty no top bars. */
    public Section section() {
        return section(SHAPES.get(random.nextInt(SHAPES.size())));
    }

    public Section section(Shape shape) {
        while (true) {
            try {
                return attempt(shape);
            } catch (InvalidSectionException doesNotFit) {
                // Draw again.
            }
        }
    }

    /** The concrete of a section, with no steel and no cover. */
    public static Section plain(Section section) {
        return Section.builder(section.outline(), section.concrete()).cover(0).build();
    }

    /** The seed's box or rectangle, {@code scale} times the size, whose bottom, top and stirrup areas are multiplied. */
    public static Section beam(long seed, double scale, double bottom, double top, double stirrups) {
        SplittableRandom random = new SplittableRandom(seed);
        double width = scale * random.nextDouble(400, 1200);
        double height = scale * random.nextDouble(400, 1200);
        Outline outline = random.nextBoolean()
                ? Outline.rectangle(width, height)
                : Outline.box(width, height, scale * random.nextDouble(90, 180));
        return Section.builder(outline, Concrete.ofCharacteristicStrength(random.nextDouble(20, 60)))
                .cover(30 * scale)
                .bottomBars(Bars.ofArea(bottom * outline.area() * random.nextDouble(0.004, 0.02), 20 * scale))
                .topBars(Bars.ofArea(top * outline.area() * random.nextDouble(0.002, 0.01), 16 * scale))
                .stirrups(Stirrups.ofDiameter(10 * scale, scale * random.nextDouble(80, 250) / stirrups))
                .build();
    }

    /** Each of M, T and V is zero one time in five, and otherwise of either sign and up to about the resistance. */
    public Load load(Section section) {
        Outline outline = section.outline();
        double barForce = section.barArea() * section.steel().barYield();
        double stirrupFlow = Math.max(
                50, section.stirrups().legAreaPerLength() * section.steel().stirrupYield());
        return Load.of(
                part(0.6 * barForce * outline.height()),
                part(2 * section.hoop().area() * stirrupFlow),
                part(2 * outline.height() * stirrupFlow));
    }

    private double part(double scale) {
        return random.nextInt(5) == 0 ? 0 : scale * random.nextDouble(-1, 1) * random.nextDouble();
    }

    private Section attempt(Shape shape) {
        Outline outline = outline(shape);
        double area = outline.area();
        Section.Builder builder = Section.builder(outline, Concrete.ofCharacteristicStrength(random.nextDouble(16, 70)))
                .steel(Steel.of(random.nextDouble(400, 550)).withStirrupYield(random.nextDouble(400, 550)))
                .cover(random.nextDouble(15, 45))
                .bottomBars(bars(area * random.nextDouble(0.002, 0.025), 1));
        if (random.nextInt(20) > 0) {
            builder.topBars(bars(area * random.nextDouble(0.001, 0.012), 1));
        }
        if (random.nextBoolean()) {
            builder.sideBars(bars(area * random.nextDouble(0.001, 0.006), 2));
        }
        if (random.nextInt(20) > 0) {
            builder.stirrups(Stirrups.ofDiameter(pick(STIRRUP_SIZES), random.nextDouble(60, 300))
                    .withLegs(random.nextInt(4) == 0 ? 4 : 2));
        }
        return builder.build();
    }

    private Outline outline(Shape shape) {
        double height = shape == Shape.BOX ? random.nextDouble(400, 4000) : random.nextDouble(200, 1500);
        double flange = height * random.nextDouble(0.1, 0.25);
        double web = height * random.nextDouble(0.2, 0.5);
        return switch (shape) {
            case RECTANGLE -> Outline.rectangle(height * random.nextDouble(0.3, 2), height);
            case TEE -> Outline.tee(web, height, web * random.nextDouble(1.5, 5), flange);
            case IBEAM ->
                Outline.ibeam(
                        web,
                        height,
                        web * random.nextDouble(1.5, 5),
                        flange,
                        web * random.nextDouble(1.5, 3),
                        height * random.nextDouble(0.1, 0.25));
            case ELL, CIRCLE, POLYGON -> throw new IllegalArgumentException(shape + " is not a plain shape");
            case BOX -> {
                double width = Math.min(4000, height * random.nextDouble(0.6, 2));
                double wall = Math.min(width, height) * random.nextDouble(0.08, 0.25);
                Outline box = Outline.box(width, height, wall, wall * random.nextDouble(0.8, 1.3), wall);
                yield random.nextBoolean() ? box : box.withFlangeWidths(width * random.nextDouble(1, 2.2), width);
            }
        };
    }

    private Bars bars(double area, int faces) {
        double diameter = pick(BAR_SIZES);
        if (random.nextInt(4) == 0) {
            return Bars.ofArea(area, diameter);
        }
        return Bars.ofCount(
                (int) Math.max(2 / faces, Math.round(area / faces / (Math.PI * diameter * diameter / 4))), diameter);
    }

    private double pick(double[] sizes) {
        return sizes[random.nextInt(sizes.length)];
    }
}
